import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import path from "node:path";
import { InputError, messageOf } from "../../errors.js";
import { CHUNK_BYTES, chunksOf, fileOf, topOf, type InputFile } from "../input-file.js";
import { checkFileSize } from "../limits.js";

function reading<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === "ENOENT";
    const problem = isAbsent
      ? "There is no such file or folder."
      : `Cannot read it: ${messageOf(error)}`;
    throw new InputError(problem, { file });
  }
}

/** A user's file, refused unread if it is beyond the limit. */
export function readWithinLimit(file: string): Uint8Array {
  checkFileSize(
    reading(file, () => statSync(file).size),
    file,
  );
  return reading(file, () => readFileSync(file));
}

/** Each piece opens the file anew, so that a reader that stops early leaves nothing open. */
function readPiece(file: string, position: number): Uint8Array {
  const piece = new Uint8Array(position === 0 ? CHUNK_BYTES : 16 * CHUNK_BYTES);
  const descriptor = openSync(file, "r");
  try {
    return piece.subarray(0, readSync(descriptor, piece, 0, piece.length, position));
  } finally {
    closeSync(descriptor);
  }
}

/** A user's file, to be read in pieces. A pipe can be read only once, and so is held whole. */
export function fileOnDisk(name: string): InputFile {
  const stats = reading(name, () => statSync(name));
  if (!stats.isFile()) return fileOf(name, readWithinLimit(name));
  function* chunks(): Generator<Uint8Array> {
    for (let position = 0; position < stats.size;) {
      const piece = reading(name, () => readPiece(name, position));
      if (piece.length === 0) return;
      position += piece.length;
      yield* chunksOf(piece);
    }
  }
  return { name, size: stats.size, chunks };
}

/** Enough of a file to hold its header. */
export const readTop = (file: string): Uint8Array => topOf(fileOnDisk(file));

export const isFolder = (file: string): boolean =>
  reading(file, () => statSync(file).isDirectory());

/** The files below a folder, in order, without hidden ones. `above` guards against loops of links. */
export function filesBelow(folder: string, above: string[] = []): string[] {
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  return readdirSync(folder)
    .filter((name) => !/^(\.|~\$|node_modules$|__MACOSX$)/.test(name))
    .sort()
    .map((name) => path.join(folder, name))
    .flatMap((entry) => {
      const stats = statSync(entry, { throwIfNoEntry: false });
      return stats?.isDirectory()
        ? filesBelow(entry, [...above, real])
        : stats?.isFile()
          ? entry
          : [];
    });
}
