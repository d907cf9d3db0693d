// Keeps the worker's state in step with the cells, rerunning from the first that has changed.
import { VEGA_LITE } from "../../display/mime.js";
import { messageOf } from "../../errors.js";
import type { Cell, PublishedNotebook } from "../../notebook/notebook-types.js";
import type { Requests } from "./worker-messages.js";
import { startWorker, Stopped, type NotebookWorker } from "./worker-client.js";

export type RunState = "running" | "done" | "failed" | "stopped";

export interface RunnerOptions {
  notebook: PublishedNotebook;
  /** The cells as they now stand, and whether they depart from the published analysis. */
  current: () => { cells: readonly Cell[]; edited: boolean };
  onResult: (index: number, result: Requests["run"]["answer"]) => void;
  onError: (index: number, message: string) => void;
  /** `from` is the first cell whose output is out of date. */
  onState: (state: RunState, from: number) => void;
  onNames: (names: string[]) => void;
  onFiles: (result: { paths: string[] } | { error: string }) => void;
}

export interface Runner {
  /** `quick` stops at the first chart and goes on after a pause, so that a slider stays fluid. */
  run(from: number, options?: { quick?: boolean }): void;
  addFiles(files: File[]): void;
  /** Ends the worker. The next run starts a new one, from the top. */
  stop(): void;
}

const PAUSE_MS = 300;

export function createRunner({ notebook, current, ...page }: RunnerOptions): Runner {
  const { file, tables, localFiles, parameters } = notebook;
  const accepted: File[][] = [];
  let waiting: File[][] = [];
  let worker: NotebookWorker | undefined;
  let next = 0;
  let busy = false;
  let isQuick = false;
  let hasVerdicts = true;
  let resume: ReturnType<typeof setTimeout> | undefined;

  async function prepare(): Promise<NotebookWorker> {
    const isNew = !worker;
    const ready = (worker ??= startWorker());
    if (isNew) {
      waiting = [...accepted.splice(0), ...waiting];
      page.onNames(await ready.ask("open", { file, tables, localFiles, parameters }));
    }
    for (let files = waiting.at(0); files; waiting.shift(), files = waiting.at(0)) {
      try {
        page.onFiles({ paths: await ready.ask("addFiles", files) });
        accepted.push(files);
      } catch (error) {
        if (error instanceof Stopped) throw error;
        page.onFiles({ error: messageOf(error) });
      }
    }
    return ready;
  }

  /** Runs one cell, and tells whether to go on at once. */
  async function step(): Promise<boolean> {
    const ready = await prepare();
    const { cells, edited } = current();
    // Verdicts above the edit must go, or come back, too.
    if (!isQuick && hasVerdicts === edited) [next, hasVerdicts] = [0, !edited];
    if (next >= cells.length) return false;
    const index = next++;
    try {
      const result = await ready.ask("run", { cell: cells[index], edited });
      page.onResult(index, result);
      const drew = result.outputs.some((output) => "data" in output && VEGA_LITE in output.data);
      return !(isQuick && drew && next > index);
    } catch (error) {
      if (error instanceof Stopped) throw error;
      page.onError(index, messageOf(error));
      if (next <= index) return true;
      next = index;
      throw error;
    }
  }

  async function work(): Promise<void> {
    busy = true;
    try {
      while (await step());
      if (isQuick) resume = setTimeout(run, PAUSE_MS, next);
      else page.onState("done", next);
    } catch (error) {
      page.onState(error instanceof Stopped ? "stopped" : "failed", next);
      if (error instanceof Stopped) next = 0;
    } finally {
      busy = false;
    }
  }

  function run(from: number, { quick = false } = {}): void {
    clearTimeout(resume);
    [next, isQuick] = [worker ? Math.min(next, from) : 0, quick];
    page.onState("running", next);
    if (!busy) void work();
  }

  return {
    run,
    addFiles(files) {
      waiting.push(files);
      run(0);
    },
    stop() {
      clearTimeout(resume);
      worker?.stop();
      worker = undefined;
      if (!busy) page.onState("stopped", next);
    },
  };
}
