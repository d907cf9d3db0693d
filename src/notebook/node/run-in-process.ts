import path from "node:path";
import type { CachePlace } from "../../files/cache.js";
import { warnAgain } from "../../warnings.js";
import { CellError } from "../code/cell-error.js";
import { resolveParameters } from "../parameters.js";
import type { Notebook } from "../notebook-types.js";
import { loadNotebook } from "./load.js";
import type { NotebookLocation } from "./location.js";
import {
  outOfTime,
  toDelay,
  type ExecutedOnDisk,
  type Job,
  type Report,
} from "./process-messages.js";
import { takeProcess } from "./start-process.js";

export interface RunNotebookOptions {
  dataFolder: string;
  /** Other values for parameters, as text. Default: none. */
  parameters?: Readonly<Record<string, string>>;
  /** Default: 600. */
  timeoutSeconds?: number;
  /** Default: none, so that everything is computed. */
  cache?: CachePlace;
  /** Hears how many cells are done, from none to all. */
  onProgress?: (done: number, total: number) => void;
  /** Ends the run, which then fails with the signal's reason. */
  signal?: AbortSignal;
}

/** Time for the process to start, and to say by itself on which line its time ran out. */
const GRACE_SECONDS = 5;

/** An error at the first line of a cell, for when its process can no longer tell us more. */
function errorInCell({ file, cells }: Notebook, index: number, problem: string): CellError {
  const cell = cells.at(Math.min(index, cells.length - 1));
  const frames = cell ? [{ within: { ...cell, file }, line: cell.line }] : [];
  return new CellError(problem, frames);
}

function describeDeath(how: string | number | null, stderr: string): string {
  if (stderr.includes("out of memory")) return "The notebook ran out of memory in this cell.";
  return `The notebook's process ended in this cell (${String(how)}).\n${stderr}`.trimEnd();
}

/**
 * Runs a notebook in a process of its own, in the notebook's folder, as Jupyter would. Fails with
 * an `InputError` if its format or a parameter is wrong, and with a `CellError` if its code fails.
 */
export async function runNotebook(
  location: NotebookLocation,
  options: RunNotebookOptions,
): Promise<ExecutedOnDisk> {
  const { timeoutSeconds = 600, onProgress, signal } = options;
  const notebook = await loadNotebook(location);
  const parameters = resolveParameters(notebook, options.parameters);
  const dataFolder = path.resolve(options.dataFolder);
  const job: Job = {
    notebook,
    location,
    dataFolder,
    parameters,
    timeoutSeconds,
    cache: options.cache,
    parent: process.pid,
  };
  signal?.throwIfAborted();

  const child = takeProcess();
  let done = 0;
  let stderr = "";
  let timer: NodeJS.Timeout | undefined;
  let abort = (): void => undefined;
  try {
    return await new Promise((resolve, reject) => {
      const stop = (problem: string): void => reject(errorInCell(notebook, done, problem));
      timer = setTimeout(stop, toDelay(timeoutSeconds + GRACE_SECONDS), outOfTime(timeoutSeconds));
      abort = () => reject(signal?.reason as Error);
      signal?.addEventListener("abort", abort);
      child.stderr?.on("data", (chunk: Buffer) => {
        stderr = (stderr + String(chunk)).slice(-4000);
      });
      child.on("error", reject);
      child.on("close", (code, killedBy) => stop(describeDeath(killedBy ?? code, stderr)));
      child.on("message", (report: Report) => {
        if (child.killed) return;
        if (report.kind === "progress") {
          done = report.done;
          onProgress?.(done, notebook.cells.length);
        } else if (report.kind === "done") {
          resolve(report.executed);
        } else {
          warnAgain(report.warnings);
          reject(new CellError(report.error.problem, report.error.frames, report.error.kind));
        }
      });
      // A process that dies before it can be told is reported when it closes.
      child.send(job, () => undefined);
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
    child.kill("SIGKILL");
  }
}
