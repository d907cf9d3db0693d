import { existsSync } from "node:fs";
import { createFileHasher } from "../../files/file-hash.js";
import type { Warning } from "../../warnings.js";

/** A notebook, as the type check needs it. */
export interface TypeJob {
  /** The notebook's folder, as an absolute path. */
  folder: string;
  /** The notebook's file, as messages name it. */
  file: string;
  cells: { source: string; line: number }[];
  parameters: string[];
}

/** What the compiler asked of the disk, with the answers. While these hold, so does its verdict. */
export interface DiskFacts {
  /** The SHA-256 of each file that it read. */
  read: Record<string, string>;
  /** Whether each path that it looked for existed. */
  probed: Record<string, boolean>;
}

export interface TypeResult {
  warnings: Warning[];
  facts: DiskFacts;
}

/** Gives a test of whether some facts still hold, which looks at each file only once. */
export function createFactChecker(): (facts: DiskFacts) => boolean {
  const presentHash = createFileHasher();
  return ({ read, probed }) =>
    Object.entries(read).every(([file, hash]) => presentHash(file) === hash) &&
    Object.entries(probed).every(([place, existed]) => existsSync(place) === existed);
}

/** Messages name helpers from the working folder, so that is part of the key. */
export const keyOfJob = (job: TypeJob): string => `types ${JSON.stringify([job, process.cwd()])}`;
