/** One output in several formats, keyed by MIME type, as in Jupyter's `display_data`. */
export type MimeBundle = Record<string, unknown>;

/** An analysis table as it is stored: `<name>.csv` and `<name>.json`. */
export interface TableFiles {
  csv: string;
  json: string;
}

/** One variable's share of a fingerprint. */
export interface FingerprintPart {
  hash: string;
  /** Whether there is more to it than the code of functions. */
  holdsData: boolean;
  /** Whether all of it could be seen. */
  isComplete: boolean;
}

/** All that a step can reach, by the names of the variables. */
export interface Fingerprint {
  parts: Map<string, FingerprintPart>;
  /** The variables that were left out, because an earlier step has changed them. */
  skipped: string[];
  /** A hash of the whole, with every digit of each number. */
  exactHash: string;
  /** Whether it reaches a package that does not come with the library. */
  usesOtherPackages: boolean;
}

/** Gives what to hash in place of a value, which `owner` holds, or undefined to hash the value. */
export type StandIn = (value: object, owner?: object) => unknown;

/** A view into the running notebook, for the step of an analysis table. */
export interface StepInspector {
  /** False under tslab and in a plain script, whose code we do not compile. */
  seesClosures: boolean;
  /** Variables that steps have changed, and that so differ with and without the raw data. */
  changedBySteps: Set<string>;
  fingerprint(roots: Record<string, unknown>, standIn: StandIn): Fingerprint;
  /** The methods that the notebook has put on the built-in classes. */
  patchedBuiltIns(): unknown[];
  /** The value of a top-level name of the cells, if it has one. */
  lookUp(name: string): { value: unknown } | undefined;
  /** Notes the code and the text files so far, and gives a function that hashes them. */
  hashOfAllAbove(): () => string;
}

/** Analysis tables of earlier runs of this same library. */
export interface TableCache {
  read(key: string): TableFiles | undefined;
  write(key: string, files: TableFiles): void;
  /** The SHA-256 of a raw file without its bytes, where that is quicker. Default: from `readData`. */
  hashData?(path: string): string | null;
  /** How often the notebook has printed or warned so far. */
  countOutputs(): number;
}

/** The files that cells read for themselves, as through `node:fs`. */
export interface OwnFiles {
  /** Those read so far, by their paths from the notebook's folder. */
  read: () => readonly string[];
  /** The SHA-256 of one as it is now, or null if it is absent. */
  hash: (path: string) => Promise<string | null>;
}

/** All that the library needs of its surroundings. The build, the kernels and the page supply one. */
export interface Host {
  /** Shows an output under the running cell. */
  display(bundle: MimeBundle): void;
  /** A file of the data folder, such as `hmd/SWE/Deaths_1x1.txt`, or undefined if it is absent. */
  readData(path: string): Promise<Uint8Array | undefined>;
  /** The names in a folder of the data folder, sorted. Empty if there is no such folder. */
  listData?(folder: string): Promise<string[]>;
  /** A file, at once, by its path from the notebook's folder, or undefined if it is absent. */
  readNow?(path: string, encoding: "utf8" | "base64"): string | undefined;
  /** A text file, by its path from the notebook's folder, or undefined if it is absent. */
  readText(path: string): Promise<string | undefined>;
  /** The recorded copy of one of this notebook's analysis tables, if there is one. */
  readRecorded(table: string): Promise<TableFiles | undefined>;
  /** Hands over an analysis table, recomputed or loaded, for `--record`, `check` and the page. */
  keepTable(table: string, files: TableFiles): void;
  /** A hash of the source text of the step behind an analysis table, and of its local helpers. */
  stepHash(table: string): Promise<string>;
  stepInspector(): Promise<StepInspector>;
  /** How often `display` has been called so far, and the path of each call of `readText`. */
  activity: { readonly displays: number; readonly textsRead: readonly string[] };
  tableCache?: TableCache;
  ownFiles?: OwnFiles;
  /** How this run departs from the published notebook, in words. Any entry withholds verdicts. */
  departures(): readonly string[];
}

// On the global object, so that two copies of the library still share one host.
const slot = Symbol.for("modal-age.host");
const slots = globalThis as { [slot]?: Host };

export function setHost(host: Host | undefined): void {
  slots[slot] = host;
}

let createFallback: (() => Host) | undefined;

/** Names the host to use where nobody set one: under stock tslab, or in a plain script. */
export function setFallbackHost(create: () => Host): void {
  createFallback = create;
}

export function currentHost(): Host {
  slots[slot] ??= createFallback?.();
  const host = slots[slot];
  if (!host) throw new Error("This function works only inside a notebook.");
  return host;
}
