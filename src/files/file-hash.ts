import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, statSync } from "node:fs";

// One buffer for all files: fresh memory for each costs more than the hashing.
const buffer = Buffer.allocUnsafe(2 ** 18);

function hashOfOpenFile(descriptor: number): string {
  const hash = createHash("sha256");
  for (;;) {
    const length = readSync(descriptor, buffer);
    if (length === 0) return hash.digest("hex");
    hash.update(buffer.subarray(0, length));
  }
}

/** The SHA-256 of a file as it is now, or null if it is absent, unreadable or no plain file. */
export function hashOfFile(file: string): string | null {
  let descriptor: number | undefined;
  try {
    if (!statSync(file).isFile()) return null;
    descriptor = openSync(file, "r");
    return hashOfOpenFile(descriptor);
  } catch {
    return null;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** As `hashOfFile`, but it reads each file once. It serves one run, and is then thrown away. */
export function createFileHasher(): (file: string) => string | null {
  const hashes = new Map<string, string | null>();
  return (file) => {
    if (!hashes.has(file)) hashes.set(file, hashOfFile(file));
    return hashes.get(file) ?? null;
  };
}
