import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { recoverFolder } from "../files/folder-update.js";
import { InputError, messageOf, suggest } from "../errors.js";
import { loadNotebook } from "../notebook/node/load.js";
import type { NotebookLocation } from "../notebook/node/location.js";
import { runNotebook, type RunNotebookOptions } from "../notebook/node/run-in-process.js";
import { listParameters } from "../notebook/parameters.js";
import type { ExecutedOnDisk } from "../notebook/node/process-messages.js";
import { warnAgain } from "../warnings.js";

export interface NotebookRun {
  location: NotebookLocation;
  executed: ExecutedOnDisk;
  /** The data folder that it read, as an absolute path. */
  dataFolder: string;
}

export interface RunAllOptions extends Omit<RunNotebookOptions, "onProgress"> {
  /** Hears of each cell that a notebook finishes. */
  onProgress?: (name: string, done: number, total: number) => void;
  /** Hears of each notebook that ran to its end. */
  onDone?: (run: NotebookRun) => void;
}

/** Gives each notebook the values that it has parameters for. Each value must suit one of them. */
async function shareParameters(
  locations: readonly NotebookLocation[],
  given: Readonly<Record<string, string>>,
): Promise<Record<string, string>[]> {
  const entries = Object.entries(given);
  if (entries.length === 0) return locations.map(() => ({}));
  const notebooks = await Promise.all(locations.map(loadNotebook));
  const names = notebooks.map((notebook) => listParameters(notebook).map(({ name }) => name));
  for (const [name] of entries) {
    if (names.flat().includes(name)) continue;
    const file = notebooks.length === 1 ? notebooks[0].file : undefined;
    const hint = suggest(name, names.flat());
    throw new InputError(`There is no parameter "${name}".`, { file, hint });
  }
  return names.map((own) => Object.fromEntries(entries.filter(([name]) => own.includes(name))));
}

/** Runs notebooks, one on each core. If any fail, the error tells of them all. */
export async function runAll(
  locations: readonly NotebookLocation[],
  { parameters = {}, onProgress, onDone, ...options }: RunAllOptions,
): Promise<NotebookRun[]> {
  const shares = await shareParameters(locations, parameters);
  const read = [options.dataFolder, ...locations.map(({ recorded }) => path.dirname(recorded))];
  for (const folder of new Set(read)) await recoverFolder(folder);

  const runs: NotebookRun[] = [];
  const failed = new Map<number, unknown>();
  // The longest first, going by their text, so that no core is left to run one alone at the end.
  const sizeOf = ({ file }: NotebookLocation): number =>
    statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const waiting = [...locations.entries()].sort(([, a], [, b]) => sizeOf(b) - sizeOf(a)).values();
  async function work(): Promise<void> {
    for (const [index, location] of waiting) {
      try {
        const executed = await runNotebook(location, {
          ...options,
          parameters: shares[index],
          onProgress: (done, total) => onProgress?.(location.name, done, total),
        });
        runs[index] = { location, executed, dataFolder: path.resolve(options.dataFolder) };
        onDone?.(runs[index]);
      } catch (error) {
        failed.set(index, error);
      }
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  warnAgain(runs.flatMap(({ executed }) => executed.warnings));
  const failures = [...failed].sort(([a], [b]) => a - b).map(([, error]) => error);
  if (failures.length === 1) throw failures[0];
  if (failures.length > 1) throw new AggregateError(failures, failures.map(messageOf).join("\n\n"));
  return runs;
}
