// Finds the raw files in whatever a user downloaded, for `data import` and for a live page.
import { InputError } from "../errors.js";
import { joinCounts } from "./hmd/join-counts.js";
import { openHmd } from "./hmd/parse-hmd.js";
import { placeHmdFile } from "./hmd/place-hmd-file.js";
import { knownTables, olderDownloads } from "./known-sources.js";
import { isZip, openZip } from "./zip.js";

export interface Download {
  /** Its path or name, as messages give it. */
  name: string;
  read: () => Uint8Array;
}

export interface UnpackOptions {
  /** The subfolder for HMD's files. Default: the older download that the path names, or "hmd". */
  source?: string;
  /** The population, for files that do not tell. */
  code?: string;
  /** Paths in the data folder that notebooks read. Other files are placed by their names among them. */
  known?: readonly string[];
  /** A file that the data folder already has. */
  existing?: (path: string) => Uint8Array | undefined;
}

/** The files found so far, by their paths in the data folder, and where each came from. */
type Found = Map<string, { bytes: Uint8Array; from: string }>;

export const isCountsFile = (name: string): boolean =>
  /(^|[./\\])(deaths|exposures)_1x1[^/\\]*\.txt$/i.test(name);
export const isRatesFile = (name: string): boolean => /(^|[./\\])mx_1x1[^/\\]*\.txt$/i.test(name);
export const isHmdFile = (name: string): boolean => isCountsFile(name) || isRatesFile(name);
const baseName = (path: string): string => path.replace(/^.*[/\\]/, "");

function sourceOf(name: string, given: string | undefined): string {
  const folders = name.split(/[/\\]/).map((part) => part.replace(/\.zip$/i, ""));
  const named = folders.filter((folder) => folder === "hmd" || olderDownloads.includes(folder));
  return given ?? named.at(-1) ?? "hmd";
}

/**
 * Whether to take one of HMD's files from a folder or an archive. Its current downloads have rates
 * beside the counts, and nothing needs those.
 */
export function isWantedHmdFile(name: string, source: string | undefined): boolean {
  return isCountsFile(name) || (isRatesFile(name) && sourceOf(name, source) !== "hmd");
}

function entriesOf({ name, read }: Download, source: string | undefined): Download[] {
  const bytes = read();
  if (!isZip(bytes)) return [{ name, read: () => bytes }];
  const entries = openZip(bytes, name)
    .map((entry) => ({ name: `${name}/${entry.name}`, read: () => entry.read() }))
    .filter((entry) => isWantedHmdFile(entry.name, source));
  if (entries.length > 0) return entries;
  throw new InputError("The archive holds no Deaths_1x1.txt or Exposures_1x1.txt.", {
    file: name,
    hint: "To import death rates alone (Mx_1x1.txt), name their download, as in --source hmd-2017.",
  });
}

/** Checks each population's deaths against its exposures, whether these are new or already there. */
function checkPairs(found: Found, { existing }: UnpackOptions): void {
  const folders = new Set(
    [...found.keys()].filter(isCountsFile).map((path) => path.replace(/\/[^/]*$/, "")),
  );
  for (const folder of folders) {
    const [deaths, exposures] = ["Deaths", "Exposures"].map((item) => {
      const path = `${folder}/${item}_1x1.txt`;
      const bytes = found.get(path)?.bytes ?? existing?.(path);
      return bytes && openHmd(bytes, found.get(path)?.from ?? path)[0];
    });
    if (deaths && exposures) joinCounts(baseName(folder), deaths, exposures);
  }
}

const sameBytes = (one: Uint8Array, other: Uint8Array): boolean =>
  one.length === other.length && one.every((byte, at) => byte === other[at]);

function add(found: Found, path: string, bytes: Uint8Array, from: string): void {
  const twin = found.get(path);
  if (twin && !sameBytes(twin.bytes, bytes)) {
    throw new InputError(`This and ${twin.from} are different versions of ${path}.`, {
      file: from,
      hint: "Import one of them.",
    });
  }
  found.set(path, { bytes, from });
}

/** The place of a file that is not one of HMD's text files, by its name alone. */
function placeByName(name: string, known: readonly string[]): string | undefined {
  const places = [...known, ...knownTables.map(({ path }) => path)];
  return places.find((path) => !isHmdFile(path) && baseName(path) === baseName(name));
}

/** The files that these downloads hold, by their paths in the data folder. Known kinds are validated. */
export function unpack(
  downloads: readonly Download[],
  options: UnpackOptions = {},
): Map<string, Uint8Array> {
  const { source, code, known = [] } = options;
  const found: Found = new Map();
  for (const download of downloads) {
    const place = placeByName(download.name, known);
    if (place !== undefined) {
      const bytes = download.read();
      knownTables.find(({ path }) => path === place)?.inspect(bytes, download.name);
      add(found, place, bytes, download.name);
      continue;
    }
    for (const { name, read } of entriesOf(download, source)) {
      const placed = placeHmdFile(read(), name, { source: sourceOf(name, source), code });
      for (const [path, bytes] of placed) add(found, path, bytes, name);
    }
  }
  checkPairs(found, options);
  return new Map([...found].map(([path, { bytes }]) => [path, bytes]));
}
