import { readFileSync } from "node:fs";
import path from "node:path";
import type { Host } from "../../host.js";
import type { Source } from "../../notebook/code/cell-error.js";
import { createHost, type HostFiles } from "../../notebook/notebook-host.js";
import { nodeFiles } from "../../notebook/node/disk-host.js";
import { parseNotebook } from "../../notebook/node/load.js";
import { dataFolder, locateNotebook } from "../../notebook/node/location.js";
import { departuresOf, listParameters } from "../../notebook/parameters.js";
import type { Notebook, Parameter, ParameterValue } from "../../notebook/notebook-types.js";
import { findOpenNotebook } from "./open-notebook.js";

export interface LiveHostOptions {
  /** The folder in which Jupyter started the kernel. */
  folder: string;
  display: Host["display"];
  /** The cells that have run, oldest first. */
  cells: () => readonly Source[];
  /** Whether `cells` lacks those up to the one that imported the library. Default: false. */
  startedLate?: boolean;
  /** The value of a variable of the session. It may throw if there is none. */
  readVariable: (name: string) => unknown;
}

/** The host of a kernel, which learns from the folder and the cells which notebook it serves. */
export function createLiveHost(options: LiveHostOptions): Host {
  const { folder, display, cells, readVariable, startedLate = false } = options;
  let found: string | undefined;

  function notebookFile(): string | undefined {
    found ??= findOpenNotebook(
      folder,
      cells().map(({ source }) => source),
    );
    return found;
  }

  function files(): HostFiles {
    const location = locateNotebook(notebookFile() ?? path.join(folder, "notebook.ts"));
    return nodeFiles(location, dataFolder(undefined, location.project));
  }

  function lookUp(name: string): { value: unknown } | undefined {
    try {
      const value = readVariable(name);
      return value === undefined ? undefined : { value };
    } catch {
      // Its cell has not run yet.
      return undefined;
    }
  }

  function currentValue({ name, published }: Parameter): ParameterValue {
    const variable = lookUp(name);
    return variable ? (variable.value as ParameterValue) : published;
  }

  function saved(): Notebook {
    const file = notebookFile();
    if (file === undefined) return { file: "", frontMatter: {}, cells: [] };
    return parseNotebook(readFileSync(file, "utf8"), file);
  }

  /** The notebook's file stands in for the cells that ran unseen. */
  function missedCells(): Source[] {
    const { file, cells: all } = saved();
    const code = all.filter(({ kind }) => kind === "code");
    const first = code.findIndex(({ source }) => /["']modal-age["']/.test(source));
    return code.slice(0, first + 1).map(({ source, line }) => ({ source, file, line }));
  }

  function parameters(): Parameter[] {
    return listParameters(saved()).map((parameter) => ({
      ...parameter,
      value: currentValue(parameter),
    }));
  }

  return createHost({
    display,
    lookUp,
    sources: () => [...(startedLate ? missedCells() : []), ...cells()],
    files: {
      readData: (name) => files().readData(name),
      listData: (below) => files().listData?.(below) ?? Promise.resolve([]),
      readText: (name) => files().readText(name),
      readNow: (name, encoding) => files().readNow?.(name, encoding),
      readRecorded: (table) => files().readRecorded(table),
    },
    parameters: () => parameters().map(({ name }) => name),
    departures: () => departuresOf(parameters()),
  });
}
