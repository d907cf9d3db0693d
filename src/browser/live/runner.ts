// Runs the page's cells. A run starts from the top in a new worker, because a worker that has run
// a cell keeps its names, its changes to earlier values, its modules' state and its timers.
import { VEGA_LITE } from "../../display/mime.js";
import { messageOf } from "../../errors.js";
import type { TableFiles } from "../../host.js";
import type { Cell, PublishedNotebook } from "../../notebook/notebook-types.js";
import { Stopped, type NotebookWorker } from "./worker-client.js";
import type { CellResult, RawFiles, RunEnd, Standing } from "./worker-messages.js";

export type RunState = "running" | "done" | "failed" | "stopped";

export interface RunnerOptions {
  notebook: PublishedNotebook;
  startWorker: () => NotebookWorker;
  /** The cells as they now stand. */
  current: () => Standing & { cells: readonly Cell[] };
  onResult: (index: number, result: CellResult) => void;
  onEnd: (end: RunEnd) => void;
  /** Hears of an error that belongs to no cell. */
  onError: (message: string) => void;
  /** `from` is the first cell whose output is out of date. */
  onState: (state: RunState, from: number) => void;
  onNames: (names: string[]) => void;
  onFiles: (result: { paths: string[] } | { error: string }) => void;
}

export interface Runner {
  /** Runs every cell afresh, in place of any run that is under way. */
  run(): void;
  /**
   * Keeps a slider fluid: runs from its cell to the next chart in the worker of the last run, and
   * runs every cell afresh once the slider rests.
   */
  preview(from: number): void;
  addFiles(files: File[]): void;
  stop(): void;
}

export const PAUSE_MS = 300;

const hasChart = ({ outputs }: CellResult): boolean =>
  outputs.some((output) => "data" in output && VEGA_LITE in output.data);

/** A worker whose run has ended, which now serves previews. */
interface UsedWorker {
  worker: NotebookWorker;
  /** How many cells it ran without an error. */
  reached: number;
  isBusy: boolean;
}

export function createRunner({ notebook, startWorker, current, ...page }: RunnerOptions): Runner {
  let rawFiles: RawFiles = new Map();
  const cachedTables = new Map<string, TableFiles>();
  const dropped: File[][] = [];
  let fresh: NotebookWorker | undefined;
  let used: UsedWorker | undefined;
  let nextPreview: number | undefined;
  let firstStale = 0;
  let pause: ReturnType<typeof setTimeout> | undefined;

  async function takeDroppedFiles(worker: NotebookWorker): Promise<void> {
    while (dropped.length > 0) {
      try {
        rawFiles = await worker.ask("addFiles", dropped[0]);
        page.onFiles({ paths: [...rawFiles.keys()].sort() });
      } catch (error) {
        if (error instanceof Stopped) throw error;
        page.onFiles({ error: messageOf(error) });
      }
      dropped.shift();
    }
  }

  async function runEveryCell(worker: NotebookWorker): Promise<RunState> {
    const { cells, ...standing } = current();
    page.onNames(await worker.ask("open", { notebook, rawFiles, cachedTables }));
    await takeDroppedFiles(worker);
    for (const [index, cell] of cells.entries()) {
      const result = await worker.ask("run", { ...standing, index, cell });
      for (const [key, table] of result.computed ?? []) cachedTables.set(key, table);
      page.onResult(index, result);
      if (result.error !== undefined) return "failed";
      firstStale = index + 1;
    }
    page.onEnd(await worker.ask("finish", null));
    return "done";
  }

  async function runAfresh(worker: NotebookWorker): Promise<void> {
    const state = await runEveryCell(worker).catch((error: unknown): RunState => {
      if (!(error instanceof Stopped)) page.onError(messageOf(error));
      return "failed";
    });
    if (fresh !== worker) return;
    fresh = undefined;
    used?.worker.stop();
    used = { worker, reached: firstStale, isBusy: false };
    page.onState(state, firstStale);
  }

  async function previewOnce({ worker }: UsedWorker, from: number): Promise<void> {
    const { cells, ...standing } = current();
    for (let index = from; index < cells.length; index++) {
      const result = await worker.ask("run", { ...standing, index, cell: cells[index] });
      // An error may be due to what the worker ran before, so it is left to the fresh run.
      if (result.error !== undefined) return;
      const isOvertaken = fresh !== undefined && index < firstStale;
      if (isOvertaken) return;
      page.onResult(index, result);
      if (hasChart(result)) return;
    }
  }

  async function servePreviews(server: UsedWorker): Promise<void> {
    server.isBusy = true;
    while (nextPreview !== undefined && server === used) {
      const from = nextPreview;
      nextPreview = undefined;
      // It fails only when its worker is stopped.
      await previewOnce(server, from).catch(() => undefined);
    }
    server.isBusy = false;
  }

  function cancelFreshRun(): void {
    clearTimeout(pause);
    fresh?.stop();
    fresh = undefined;
  }

  function run(): void {
    cancelFreshRun();
    nextPreview = undefined;
    firstStale = 0;
    fresh = startWorker();
    page.onState("running", firstStale);
    void runAfresh(fresh);
  }

  return {
    run,
    preview(from) {
      cancelFreshRun();
      firstStale = 0;
      page.onState("running", firstStale);
      pause = setTimeout(run, PAUSE_MS);
      if (!used || used.reached < from) return;
      nextPreview = Math.min(from, nextPreview ?? from);
      if (!used.isBusy) void servePreviews(used);
    },
    addFiles(files) {
      dropped.push(files);
      run();
    },
    stop() {
      cancelFreshRun();
      used?.worker.stop();
      used = undefined;
      page.onState("stopped", firstStale);
    },
  };
}
