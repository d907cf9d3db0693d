import { existsSync } from "node:fs";
import path from "node:path";
import { extent } from "d3-array";
import { InputError } from "../../errors.js";
import { updateFolder } from "../../files/folder-update.js";
import { sha256 } from "../../hash.js";
import { warn } from "../../warnings.js";
import { findLayout } from "../hmd/header.js";
import { openHmd } from "../hmd/parse-hmd.js";
import { knownTables } from "../known-sources.js";
import { readTableSources } from "../tables/read.js";
import { isHmdFile, unpack, type Download, type UnpackOptions } from "../unpack.js";
import { filesBelow, readWithinLimit } from "./read-file.js";

const knownTableAt = (name: string) => knownTables.find((table) => table.path === name);

/** A file that reads as life tables may be replaced only by another that does. */
async function checkReplacement(old: Uint8Array, fresh: Uint8Array, name: string): Promise<void> {
  const read = (bytes: Uint8Array) => readTableSources(bytes, name, { onWarning: () => undefined });
  if (await read(old).catch(() => undefined)) await read(fresh);
}

/** Going back to an older download is allowed, but it is more often a forgotten --source. */
function warnIfOlder(old: Uint8Array, fresh: Uint8Array, name: string): void {
  const oldDate = findLayout(old)?.header.date;
  const freshDate = findLayout(fresh)?.header.date;
  if (oldDate === undefined || freshDate === undefined || freshDate >= oldDate) return;
  warn(`The file of ${oldDate} is replaced by an older one, of ${freshDate}.`, {
    file: name,
    hint: "To keep two downloads apart, give each a subfolder of its own with --source.",
  });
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
    const old = existing(name);
    if (!old || knownTableAt(name)) continue;
    if (isHmdFile(name)) warnIfOlder(old, bytes, name);
    else await checkReplacement(old, bytes, name);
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

type Description = Pick<HeldFile, "population" | "years" | "date">;

const UNDESCRIBED: Description = { population: "", years: "", date: "" };

function describeHmd(bytes: Uint8Array, name: string): Description {
  const [part] = openHmd(bytes, name);
  const years = extent(part.read(), ({ year }) => year).join("-");
  return { population: part.header.name, years, date: part.header.date ?? "" };
}

function describeFile(bytes: Uint8Array, name: string): Description {
  try {
    if (isHmdFile(name)) return describeHmd(bytes, name);
    return { ...UNDESCRIBED, ...knownTableAt(name)?.inspect(bytes, name) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = error.line ? ` at line ${error.line}` : "";
    return { ...UNDESCRIBED, population: `DAMAGED${place}: ${error.problem}` };
  }
}

/** Every file in a data folder. */
export async function listFolder(folder: string): Promise<HeldFile[]> {
  const held: HeldFile[] = [];
  for (const file of existsSync(folder) ? filesBelow(folder) : []) {
    const name = path.relative(folder, file).replaceAll(path.sep, "/");
    const bytes = readWithinLimit(file);
    held.push({ path: name, ...describeFile(bytes, name), sha256: await sha256(bytes) });
  }
  return held;
}
