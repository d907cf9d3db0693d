import { suggest } from "../errors.js";
import { compileCell } from "./code/compile.js";
import { explain, frameAt, nameScript, type CellError, type Source } from "./code/cell-error.js";
import type { ImportModule } from "./code/module-loader.js";
import { createScope } from "./code/scope.js";

export interface SessionOptions {
  importModule: ImportModule;
  /** What cells see as `import.meta`. Default: empty. */
  importMeta?: object;
}

/** Cells that share their top-level names. A realm has room for one session at a time. */
export interface Session {
  /**
   * Runs a cell and gives the awaited value of its last expression, or rejects with a `CellError`.
   * `overrides` replaces the values of its constants. A run that never ends blocks no later one.
   */
  run(cell: Source, overrides?: ReadonlyMap<string, unknown>): Promise<unknown>;
  /** Traces an error that escaped `run`, such as an unhandled rejection, to the user's lines. */
  explain(thrown: unknown): CellError;
  /** Abandons all code of cells that is now at an `await`. Its `run` never settles. */
  interrupt(): void;
  /** Forgets all that the cells declared. */
  dispose(): void;
}

export function createSession(options: SessionOptions): Session {
  const { importModule, importMeta = {} } = options;
  const scope = createScope();
  let latest: { cell: Source; runtime: { line: number } } | undefined;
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

  const createRuntime = () => ({
    line: 1,
    meta: importMeta,
    import: importModule,
    importNames,
    guard,
    lock: (names: string[]) => names.forEach((name) => scope.lock(name)),
    named: (declared: object, value: string) => Object.defineProperty(declared, "name", { value }),
  });

  return {
    async run(cell, overrides) {
      const { code, declared } = compileCell(cell, overrides);
      const runtime = createRuntime();
      latest = { cell, runtime };
      try {
        const start = scope.evaluate(nameScript(code, cell)) as (to: object) => Promise<unknown>;
        for (const [name, kind] of declared) {
          const unset = (): Error => new ReferenceError(`${name} is not defined`);
          scope.declare(name, kind === "var" ? undefined : unset);
        }
        return await start(runtime);
      } catch (error) {
        throw explain(error, frameAt(cell, runtime.line));
      }
    },
    explain(thrown) {
      const traced = explain(thrown);
      if (traced.frames.length > 0 || !latest) return traced;
      return explain(thrown, frameAt(latest.cell, latest.runtime.line));
    },
    interrupt() {
      interrupts++;
    },
    dispose: () => scope.clear(),
  };
}
