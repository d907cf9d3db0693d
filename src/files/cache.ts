// Results of pure functions, one file each. Whatever goes wrong here costs only a recomputation.
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** Where a cache lies. Plain data, so that it can be sent to a notebook's process. */
export interface CachePlace {
  folder: string;
  /** Identifies the code that fills it, so that an entry of another version is never found. */
  version: string;
}

export interface Cache {
  /** The value that was written under a key, unless it is absent or damaged. */
  read(key: string): unknown;
  /** Keeps a JSON value, if the disk allows. */
  write(key: string, value: unknown): void;
}

export const CACHE_FOLDER = ".modal-age-cache";
const MOST_BYTES = 200 * 2 ** 20;
const BLOCK_BYTES = 4096;
const ENTRY_NAME = /^[\da-f]{64}(\.[\da-f-]+)?$/;

export const hashOfContent = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex");

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The seal covers the entry's name too, so that an entry under another's name counts as damaged. */
const sealOf = (name: string, body: string): string => hashOfContent(name + body);

function readEntry(folder: string, name: string): unknown {
  const file = path.join(folder, name);
  const text = fs.readFileSync(file, "utf8");
  const body = text.slice(text.indexOf("\n") + 1);
  if (!text.startsWith(`${sealOf(name, body)}\n`)) return undefined;
  // Pruning goes by the time of last use.
  attempt(() => fs.utimesSync(file, new Date(), new Date()));
  return JSON.parse(body);
}

function writeEntry(folder: string, name: string, value: unknown): void {
  if (fs.mkdirSync(folder, { recursive: true }) !== undefined) {
    fs.writeFileSync(path.join(folder, ".gitignore"), "*\n");
  }
  const body = JSON.stringify(value);
  const draft = path.join(folder, `${name}.${randomUUID()}`);
  try {
    fs.writeFileSync(draft, `${sealOf(name, body)}\n${body}`);
    fs.renameSync(draft, path.join(folder, name));
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

export function openCache({ folder, version }: CachePlace): Cache {
  const nameOf = (key: string): string => hashOfContent(`${version}\n${key}`);
  return {
    read: (key) => attempt(() => readEntry(folder, nameOf(key))),
    write: (key, value) => attempt(() => writeEntry(folder, nameOf(key), value)),
  };
}

/** Removes the entries that were used longest ago, until the rest fit. */
export function pruneCache(folder: string, mostBytes = MOST_BYTES): void {
  const names = attempt(() => fs.readdirSync(folder)) ?? [];
  const entries = names
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => path.join(folder, name))
    .flatMap((file) => attempt(() => ({ file, stats: fs.lstatSync(file) })) ?? [])
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let bytes = 0;
  for (const { file, stats } of entries) {
    bytes += Math.max(stats.size, BLOCK_BYTES);
    if (bytes > mostBytes) attempt(() => fs.rmSync(file));
  }
}
