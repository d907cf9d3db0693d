import { sortKeys } from "./format/json.js";
import { withValues } from "./parameter-text.js";
import { isOverridden, listParameters } from "./parameters.js";
import { startRun, type Run, type RunOptions } from "./cell-runner.js";
import type { ExecutedCell, ExecutedNotebook, Notebook, Parameter } from "./notebook-types.js";

export interface ExecuteOptions extends Omit<RunOptions, "parameters"> {
  /** Default: the published values. */
  parameters?: readonly Parameter[];
  /** Receives the run before its first cell, so as to pass it stray errors. */
  onStart?: (run: Run) => void;
  /** Hears how many cells are done, from none to all. */
  onProgress?: (done: number, total: number) => void;
  /** Waits after the last cell for work that the cells left behind. Default: does not wait. */
  linger?: () => Promise<void>;
}

/** Runs a notebook from top to bottom in this realm. Fails with a `CellError`. */
export async function executeNotebook(
  notebook: Notebook,
  options: ExecuteOptions,
): Promise<ExecutedNotebook> {
  const { parameters = listParameters(notebook), onStart, onProgress, linger } = options;
  const run = startRun(notebook.file, { ...options, parameters: () => parameters });
  try {
    onStart?.(run);
    const cells: ExecutedCell[] = [];
    onProgress?.(0, notebook.cells.length);
    for (const cell of notebook.cells) {
      cells.push(await run.runCell(withValues(cell, parameters.filter(isOverridden))));
      onProgress?.(cells.length, notebook.cells.length);
    }
    const frontMatterValues = await run.evaluateFrontMatter(notebook);
    if (linger) await run.settle(linger());
    // Reads and steps may finish in any order, and two builds must give the same bytes.
    const tables = sortKeys(run.tables);
    const localFiles = sortKeys(run.localFiles);
    return {
      ...notebook,
      cells,
      frontMatterValues,
      parameters,
      tables,
      localFiles,
      warnings: run.warnings,
    };
  } finally {
    run.dispose();
  }
}
