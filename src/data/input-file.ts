/** A user's file, which can be read in pieces so that a long one is never held whole. */
export interface InputFile {
  /** Its path or name, as messages give it. */
  readonly name: string;
  /** Its size in bytes. */
  readonly size: number;
  /** Reads it from the start. It may be called again. */
  chunks(): Iterable<Uint8Array>;
}

/** Small enough that the text of one piece is garbage before it grows old. */
export const CHUNK_BYTES = 1 << 16;

export function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}

/** A file that is already in memory. */
export function fileOf(name: string, bytes: Uint8Array): InputFile {
  return { name, size: bytes.length, chunks: () => chunksOf(bytes) };
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((total, { length }) => total + length, 0));
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}

/** The whole of a file. */
export const contentOf = (file: InputFile): Uint8Array => joinBytes([...file.chunks()]);

/** The first bytes of a file. */
export function topOf(file: InputFile, length = 8192): Uint8Array {
  const pieces: Uint8Array[] = [];
  let taken = 0;
  for (const chunk of file.chunks()) {
    pieces.push(chunk.subarray(0, length - taken));
    taken += chunk.length;
    if (taken >= length) break;
  }
  return joinBytes(pieces);
}

/** The last part of a path, with either kind of slash. */
export const baseNameOf = (path: string): string => path.replace(/^.*[/\\]/, "");

/** A path without its last part. */
export const folderOf = (path: string): string => path.replace(/[/\\]?[^/\\]*$/, "") || ".";

/** A file's name without its folder and its ending. */
export const stemOf = (path: string): string =>
  baseNameOf(path).replace(/(?<=.)\.\w+(\.gz)?$/i, "");
