/** One output in several formats, keyed by MIME type, as in Jupyter's `display_data`. */
export type MimeBundle = Record<string, unknown>;

/** An analysis table as it is stored: `<name>.csv` and `<name>.json`. */
export interface TableFiles {
  csv: string;
  json: string;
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
  const host = (slots[slot] ??= createFallback?.());
  if (!host) throw new Error("This function works only inside a notebook.");
  return host;
}
