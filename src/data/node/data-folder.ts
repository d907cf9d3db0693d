import { existsSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../errors.js";
import { sha256 } from "../../hash.js";
import { openHmd } from "../hmd/parse-hmd.js";
import { readTableSources } from "../tables/read.js";
import { isCountsFile, unpack, type Download, type UnpackOptions } from "../unpack.js";
import { updateFolder } from "../../files/folder-update.js";
import { filesBelow, readWithinLimit } from "./read-file.js";

/** A file that reads as life tables may be replaced only by another that does. */
async function checkReplacement(old: Uint8Array, fresh: Uint8Array, name: string): Promise<void> {
  const read = (bytes: Uint8Array) => readTableSources(bytes, name, { onWarning: () => undefined });
  if (await read(old).catch(() => undefined)) await read(fresh);
}

/** Validates downloads, and only then puts them in the data folder. Gives their paths there. */
export async function importInto(
  folder: string,
  downloads: readonly Download[],
  options: UnpackOptions,
): Promise<string[]> {
  const existing = (name: string): Uint8Array | undefined =>
    existsSync(path.join(folder, name)) ? readWithinLimit(path.join(folder, name)) : undefined;
  const write = unpack(downloads, { ...options, existing });
  for (const [name, bytes] of write) {
    const old = isCountsFile(name) ? undefined : existing(name);
    if (old) await checkReplacement(old, bytes, name);
  }
  await updateFolder(folder, () => ({ write }));
  return [...write.keys()].sort();
}

export interface HeldFile {
  path: string;
  population: string;
  years: string;
  date: string;
  sha256: string;
}

function describeHmd(
  bytes: Uint8Array,
  name: string,
): Pick<HeldFile, "population" | "years" | "date"> {
  try {
    const [part] = openHmd(bytes, name);
    const years = part.read().map(({ year }) => year);
    return {
      population: part.header.name,
      years: `${Math.min(...years)}-${Math.max(...years)}`,
      date: part.header.date ?? "",
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      population: `DAMAGED${error.line ? ` at line ${error.line}` : ""}: ${error.problem}`,
      years: "",
      date: "",
    };
  }
}

/** Every file in a data folder. */
export async function listFolder(folder: string): Promise<HeldFile[]> {
  const held: HeldFile[] = [];
  for (const file of existsSync(folder) ? filesBelow(folder) : []) {
    const name = path.relative(folder, file).replaceAll(path.sep, "/");
    const bytes = readWithinLimit(file);
    const about = isCountsFile(name)
      ? describeHmd(bytes, name)
      : { population: "", years: "", date: "" };
    held.push({ path: name, ...about, sha256: await sha256(bytes) });
  }
  return held;
}
