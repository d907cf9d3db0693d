import { TEXT } from "../display/mime.js";
import { skipBundle } from "../display/skip-cell.js";
import { describeValue } from "../display/value.js";
import { setHost, type MimeBundle, type TableFiles } from "../host.js";
import { warn, type Warning } from "../warnings.js";
import { hintBundle } from "./advice/r-slips.js";
import { warnOfUnhonoured } from "./unhonoured.js";
import { listenAtCaller } from "./caller-warnings.js";
import { createJupyterGlobal } from "./jupyter-global.js";
import { isSkip, type CellError, type Source } from "./code/cell-error.js";
import { readImportedModules } from "./code/imports.js";
import { localFileKey, normalisePath } from "./code/module-paths.js";
import { createModuleLoader, type ModuleOptions } from "./code/module-loader.js";
import { captureConsole, type Write } from "./console.js";
import { createHost, type HostFiles } from "./notebook-host.js";
import {
  blankValues,
  evaluateExhibitText,
  evaluateFrontMatter,
  evaluateInline,
} from "./inline-values.js";
import { createCollector } from "./output-collector.js";
import { departuresOf, isOverridden } from "./parameters.js";
import { isOmitted, isRunnable } from "./runnable.js";
import { createSession } from "./session.js";
import { inspectValue } from "./value-text.js";
import type {
  Cell,
  ExecutedCell,
  FrontMatterValues,
  Notebook,
  Parameter,
} from "./notebook-types.js";

export interface RunOptions extends Omit<ModuleOptions, "readText"> {
  files: HostFiles;
  /** The parameters and the values that their cells give them, asked anew for each cell. */
  parameters: () => readonly Parameter[];
  /** How the run departs from the published notebook, besides its parameters. Default: none. */
  departures?: () => readonly string[];
  /** Completes a bundle before its cell ends, as by drawing a chart. Default: leaves it. */
  completeBundle?: (bundle: MimeBundle) => MimeBundle | Promise<MimeBundle>;
  /** Redirects printed text, and gives a way to undo that. Default: that of `console`. */
  capture?: (write: Write) => () => void;
  /** The text of a last expression that has no richer form. Default: as Node prints it. */
  inspect?: (value: unknown) => string;
}

/** A notebook's cells, run one at a time under a host of their own. */
export interface Run {
  /**
   * Runs code, or the expressions in prose. Fails with a `CellError`. `position` is the cell's place
   * in the notebook, for one that runs again. Default: after all that have run.
   */
  runCell(cell: Cell, position?: number): Promise<ExecutedCell>;
  /** Evaluates the `{ts}` expressions of the title and its like, after the last cell. */
  evaluateFrontMatter(notebook: Omit<Notebook, "cells">): Promise<FrontMatterValues>;
  /** Waits for work that the cells left behind, whose outputs go to the last code cell. */
  settle(work: Promise<void>): Promise<void>;
  /** Fails the running cell with what no cell could catch, such as an unhandled rejection. */
  fail(thrown: unknown): void;
  explain(thrown: unknown): CellError;
  tables: Record<string, TableFiles>;
  localFiles: Record<string, string>;
  warnings: Warning[];
  dispose(): void;
}

// A promise that a cell left rejected comes to light only after a turn of the event loop.
const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

const notRun = (cell: Cell): ExecutedCell => ({ ...cell, outputs: [], ...blankValues(cell) });

const onlyWhenPublished = (name: string): string =>
  `It needs “${name}”, which is computed only for the published parameters.`;

/** `file` is what messages call the notebook. */
export function startRun(file: string, options: RunOptions): Run {
  const {
    files,
    parameters,
    departures = () => [],
    completeBundle = (bundle: MimeBundle) => bundle,
  } = options;
  const { capture = captureConsole, inspect = inspectValue } = options;
  const tables: Run["tables"] = {};
  const localFiles: Run["localFiles"] = {};
  const warnings: Warning[] = [];
  // One entry for each cell so far, undefined unless it is code that ran.
  const sources: (Source | undefined)[] = [];

  async function readText(path: string): Promise<string | undefined> {
    const text = await files.readText(path);
    if (text !== undefined) localFiles[normalisePath(path)] = text;
    return text;
  }

  function readNow(path: string, encoding: "utf8" | "base64"): string | undefined {
    const text = files.readNow?.(path, encoding);
    if (text !== undefined) localFiles[localFileKey(path, encoding)] = text;
    return text;
  }

  const trace = (thrown: unknown): CellError => session.explain(thrown);
  const collector = createCollector(completeBundle, trace);
  const session = createSession({
    importModule: createModuleLoader({ ...options, readText }),
    importMeta: options.importMeta?.(""),
    globals: { Jupyter: createJupyterGlobal(collector) },
  });
  const release = capture(collector.write);
  const listener = listenAtCaller(session, (warning) =>
    warnings.push({ ...warning, file: warning.file ?? file }),
  );
  setHost(
    createHost({
      files: { ...files, readText, readNow },
      display: (bundle) => collector.show("display", bundle),
      sources: () => sources.filter((source) => source !== undefined),
      parameters: () => parameters().map(({ name }) => name),
      departures: () => [...departuresOf(parameters()), ...departures()],
      keepTable(name, table) {
        tables[name] = table;
      },
    }),
  );

  const sourceOf = ({ source, line }: Cell): Source => ({ source, file, line });

  /** Runs code and shows its last value. Gives the reason if the cell is skipped. */
  async function showValueOf(source: Source, isExercise: boolean): Promise<string | undefined> {
    try {
      const onHint = (hint: string): void => collector.show("display", hintBundle(hint));
      const value = await session.run(source, isExercise ? { onHint } : undefined);
      if (value === undefined) return undefined;
      collector.show("result", describeValue(value) ?? { [TEXT]: inspect(value) });
      return undefined;
    } catch (error) {
      if (!isSkip(error)) throw error;
      collector.show("display", skipBundle(error.problem));
      return error.problem;
    }
  }

  async function runCode(cell: Cell): Promise<ExecutedCell> {
    const source = sourceOf(cell);
    const outputs = collector.start();
    sources[sources.length - 1] = source;
    const skipped = await showValueOf(source, cell.tags.includes("exercise"));
    await nextTurn();
    return { ...cell, outputs, skipped, ...(await evaluateExhibitText(session, cell, file)) };
  }

  async function runProse(cell: Cell): Promise<ExecutedCell> {
    const { values, skipped } = await evaluateInline(session, sourceOf(cell));
    return { ...cell, outputs: [], inlineValues: values, skipped };
  }

  /** The code of a solution never runs, so a value in its prose may name what does not exist. */
  async function runSolutionProse(cell: Cell): Promise<ExecutedCell> {
    try {
      return await runProse(cell);
    } catch (error) {
      const { problem, frames } = trace(error);
      const hint = "A solution's code is not run, so use only the names of other cells.";
      const place = { file, line: frames.at(-1)?.line ?? cell.line, hint };
      warn(`The values of this solution are left out: ${problem}`, place);
      return notRun(cell);
    }
  }

  async function omit(cell: Cell): Promise<ExecutedCell> {
    if (cell.kind === "code" && isRunnable(cell)) {
      // The page may yet run the cell, and then needs its modules.
      await readImportedModules([sourceOf(cell)], readText);
      if (cell.tags.includes("published-only")) session.omit(sourceOf(cell), onlyWhenPublished);
    }
    return { ...notRun(cell), omitted: true };
  }

  let abandon: ((error: CellError) => void) | undefined;
  function watch<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      abandon = reject;
      work
        .then((result) => collector.flush().then(() => resolve(result)))
        .catch((error: unknown) => reject(trace(error)));
    });
  }

  return {
    async runCell(cell, position = sources.length) {
      sources.length = position;
      sources.push(undefined);
      listener.forget();
      warnOfUnhonoured(cell, file);
      if (isOmitted(cell, parameters().some(isOverridden))) return watch(omit(cell));
      if (cell.kind === "markdown" && cell.tags.includes("solution"))
        return watch(runSolutionProse(cell));
      if (cell.kind === "raw" || !isRunnable(cell)) return notRun(cell);
      return watch(cell.kind === "code" ? runCode(cell) : runProse(cell));
    },
    evaluateFrontMatter: (notebook) => watch(evaluateFrontMatter(session, notebook)),
    settle: watch,
    fail: (thrown) => abandon?.(trace(thrown)),
    explain: trace,
    tables,
    localFiles,
    warnings,
    dispose() {
      listener.stop();
      release();
      session.dispose();
      setHost(undefined);
    },
  };
}
