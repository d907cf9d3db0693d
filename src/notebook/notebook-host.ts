import type { Host } from "../host.js";
import type { Source } from "./code/cell-error.js";

export type HostFiles = Pick<
  Host,
  "readData" | "listData" | "readNow" | "readText" | "readRecorded"
>;

export interface HostOptions {
  files: HostFiles;
  display: Host["display"];
  /** The code cells that have run, oldest first, with the one that is running. */
  sources: () => readonly Source[] | Promise<readonly Source[]>;
  /** The names of the notebook's parameters. Default: none. */
  parameters?: () => readonly string[] | Promise<readonly string[]>;
  /** The value of a top-level name of the cells, if it has one. Default: finds none. */
  lookUp?: (name: string, modulePath: string) => { value: unknown } | undefined;
  /** Default: none. */
  departures?: Host["departures"];
  /** Default: keeps nothing. */
  keepTable?: Host["keepTable"];
}

export function createHost(options: HostOptions): Host {
  const { files, display, sources, parameters = () => [] } = options;
  const { departures = () => [], keepTable = () => undefined } = options;
  return {
    ...files,
    display,
    departures,
    keepTable,
    async stepHash(table) {
      // Loaded on demand, since a kernel's first result should not wait for it.
      const { stepHash } = await import("./step/source-hash.js");
      const context = { sources: await sources(), parameters: await parameters() };
      return stepHash(table, { ...context, readText: files.readText });
    },
  };
}
