import type { Host } from "../host.js";
import type { Source } from "./code/cell-error.js";
import { normalisePath } from "./code/module-paths.js";

export type HostFiles = Pick<
  Host,
  "readData" | "listData" | "readNow" | "readText" | "readRecorded" | "tableCache" | "ownFiles"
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
  const { files, display, sources, parameters = () => [], lookUp } = options;
  const { departures = () => [], keepTable = () => undefined } = options;
  const texts = new Map<string, string | undefined>();
  const changedBySteps = new Set<string>();
  const activity = { displays: 0, textsRead: [] as string[] };
  return {
    ...files,
    departures,
    keepTable,
    activity,
    display(bundle) {
      activity.displays++;
      display(bundle);
    },
    async readText(path) {
      const text = await files.readText(path);
      texts.set(normalisePath(path), text);
      activity.textsRead.push(normalisePath(path));
      return text;
    },
    // These two load their code on demand, since a kernel's first result should not wait for it.
    async stepHash(table) {
      const { stepHash } = await import("./step/source-hash.js");
      const context = { sources: await sources(), parameters: await parameters() };
      return stepHash(table, { ...context, readText: files.readText });
    },
    async stepInspector() {
      const { createStepInspector } = await import("./step/step-inspector.js");
      const context = { sources: await sources(), texts, changedBySteps };
      return createStepInspector({ ...context, lookUp: (name) => lookUp?.(name, "") });
    },
  };
}
