import { skipError } from "../display/skip-cell.js";
import { suggest } from "../errors.js";
import { withAdvice } from "./advice/advise.js";
import { hintOnOperand } from "./advice/r-slips.js";
import { compileCell, type CompiledCell } from "./code/compile.js";
import {
  explain,
  frameAt,
  isSkip,
  nameScript,
  type CellError,
  type Frame,
  type Source,
} from "./code/cell-error.js";
import type { ImportModule } from "./code/module-loader.js";
import { createScope } from "./code/scope.js";
import { rejectUnsupported } from "./code/unsupported.js";
import { enclose } from "./step/closures.js";
import { traceClosures } from "./step/trace-closures.js";

export interface SessionOptions {
  importModule: ImportModule;
  /** What cells see as `import.meta`. Default: empty. */
  importMeta?: object;
  /** Names that cells and their modules have from the start. Default: none. */
  globals?: Record<string, unknown>;
}

/** Marks a cell as an exercise, in which habits from R earn hints. */
export interface Exercise {
  /** Hears each hint once the cell has ended. If the cell fails, its error holds them instead. */
  onHint(hint: string): void;
}

/** Cells that share their top-level names. A realm has room for one session at a time. */
export interface Session {
  /**
   * Runs a cell and gives the awaited value of its last expression, or rejects with a `CellError`.
   * If the cell is skipped, so is all that later uses a name which it left undefined. A run that
   * never ends blocks no later one.
   */
  run(cell: Source, exercise?: Exercise): Promise<unknown>;
  /** Leaves a cell out. What uses a name that only this cell declares is skipped, for `reason`. */
  omit(cell: Source, reason: (name: string) => string): void;
  /** Traces an error that escaped `run`, such as an unhandled rejection, to the user's lines. */
  explain(thrown: unknown): CellError;
  /** Abandons all code of cells that is now at an `await`. Its `run` never settles. */
  interrupt(): void;
  /** Forgets all that the cells declared. */
  dispose(): void;
}

/** A cell that has started, and how far it has come. */
interface Progress {
  cell: Source;
  statements: CompiledCell["statements"];
  runtime: { statement: number };
}

const runningFrame = ({ cell, statements, runtime }: Progress): Frame =>
  frameAt(cell, statements.at(runtime.statement)?.line ?? 1);

const namesNotYetAssigned = ({ statements, runtime }: Progress): string[] =>
  statements.slice(runtime.statement).flatMap(({ assigns }) => assigns);

export function createSession(options: SessionOptions): Session {
  const { importModule, importMeta = {}, globals = {} } = options;
  const scope = createScope();
  for (const [name, value] of Object.entries(globals)) {
    scope.declare(name);
    scope.assign(name, value);
  }
  let latest: Progress | undefined;
  // Deep enough to reach a cell's line from the bottom of the library.
  Object.assign(Error, { stackTraceLimit: 100 });

  async function importNames(specifier: string, pairs: [string, string][]): Promise<void> {
    const exports = await importModule(specifier);
    for (const [name, local] of pairs) {
      const missing = (): Error =>
        new SyntaxError(
          `"${specifier}" has no export "${name}". ${suggest(name, Object.keys(exports))}`,
        );
      if (name === "*") scope.assign(local, exports);
      else if (name in exports) scope.assign(local, exports[name]);
      // It may be a type imported without `type`, which is a fault only if used as a value.
      else if (/^[A-Z]/.test(name)) scope.declare(local, missing);
      else throw missing();
    }
  }

  let interrupts = 0;
  async function guard(awaited: unknown): Promise<unknown> {
    const before = interrupts;
    try {
      return await awaited;
    } finally {
      // Not a throw, which a `catch` inside the loop would swallow.
      if (interrupts !== before) await new Promise(() => undefined);
    }
  }

  const createRuntime = (hints: Set<string>) => ({
    statement: 0,
    meta: importMeta,
    import: importModule,
    importNames,
    guard,
    enclose,
    operand(value: unknown) {
      const hint = hintOnOperand(value);
      if (hint !== undefined) hints.add(hint);
      return value;
    },
    lock: (names: string[]) => names.forEach((name) => scope.lock(name)),
    named: (declared: object, value: string) => Object.defineProperty(declared, "name", { value }),
  });

  async function execute(cell: Source, isExercise: boolean, hints: Set<string>): Promise<unknown> {
    rejectUnsupported(cell);
    const traced = traceClosures(cell, "");
    const { code, declared, statements, hints: written } = compileCell(traced, { isExercise });
    for (const hint of written) hints.add(hint);
    const progress = { cell, statements, runtime: createRuntime(hints) };
    latest = progress;
    try {
      const start = scope.evaluate(nameScript(code, cell)) as (to: object) => Promise<unknown>;
      for (const [name, kind] of declared) {
        const unset = (): Error => new ReferenceError(`${name} is not defined`);
        scope.declare(name, kind === "var" ? undefined : unset);
      }
      return await start(progress.runtime);
    } catch (thrown) {
      const error = explain(thrown, runningFrame(progress));
      const lost = isSkip(error) ? namesNotYetAssigned(progress) : [];
      for (const name of lost) scope.withhold(name, () => skipError(error.problem));
      throw error;
    }
  }

  return {
    async run(cell, exercise) {
      const hints = new Set<string>();
      try {
        const value = await execute(cell, exercise !== undefined, hints);
        for (const hint of hints) exercise?.onHint(hint);
        return value;
      } catch (error) {
        throw isSkip(error) ? error : withAdvice(explain(error), hints, scope.names());
      }
    },
    omit(cell, reason) {
      for (const name of compileCell(cell).declared.keys()) {
        if (scope.has(name)) continue;
        scope.declare(name);
        scope.withhold(name, () => skipError(reason(name)));
      }
    },
    explain(thrown) {
      const traced = explain(thrown);
      if (traced.frames.length > 0 || !latest) return traced;
      return explain(thrown, runningFrame(latest));
    },
    interrupt() {
      interrupts++;
    },
    dispose: () => scope.clear(),
  };
}
