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

/** Enough of a file to hold its header. */
export function readTop(file: string): Uint8Array {
  return reading(file, () => {
    const top = new Uint8Array(8192);
    const descriptor = openSync(file, "r");
    try {
      return top.subarray(0, readSync(descriptor, top));
    } finally {
      closeSync(descriptor);
    }
  });
}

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
