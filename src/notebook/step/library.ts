import type { AnyNode, CallExpression } from "acorn";
import { simple } from "acorn-walk";
import type { Source } from "../code/cell-error.js";
import { findModule, isLocal, type ReadText } from "../code/module-paths.js";
import { stringValue } from "../code/syntax.js";
import { toUnit, type Unit } from "./unit.js";

/** The cells that have run, and the local modules that they can import. */
export interface Library {
  /** The cells whose text holds a word, oldest first. Only those are parsed. */
  cellsWith(word: string): Unit[];
  /** The local module that a unit imports, or undefined for a package. */
  module(specifier: string, from: Unit): Promise<Unit | undefined>;
}

export function createLibrary(sources: readonly Source[], readText: ReadText): Library {
  const cells = new Map<number, Unit | undefined>();
  const modules = new Map<string, Unit | undefined>();
  return {
    cellsWith: (word) =>
      sources.flatMap((source, index) => {
        if (!source.source.includes(word)) return [];
        if (!cells.has(index)) cells.set(index, toUnit(source, ""));
        return cells.get(index) ?? [];
      }),
    async module(specifier, from) {
      if (!isLocal(specifier)) return undefined;
      // An import that a kernel's user mistyped, and has since mended, brought in nothing.
      const found = await findModule(specifier, from.path, readText).catch(() => undefined);
      if (!found) return undefined;
      const { path, text } = found;
      const source = path.endsWith(".json") ? `export default ${text}` : text;
      if (!modules.has(path)) modules.set(path, toUnit({ source, file: path, line: 1 }, path));
      return modules.get(path);
    },
  };
}

/** What some code names in `import`, `export … from` and `import()`. */
export function specifiersIn(code: AnyNode): string[] {
  const found: (string | undefined)[] = [];
  const add = ({ source }: { source?: AnyNode | null }): void =>
    void found.push(stringValue(source ?? undefined));
  simple(code, {
    ImportDeclaration: add,
    ImportExpression: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
  });
  return found.filter((specifier) => specifier !== undefined);
}

export interface Step {
  unit: Unit;
  call: CallExpression;
}

/** Whether a name that is computed, such as `modes-${country}`, can be this one. */
function canSpell(node: AnyNode | undefined, table: string): boolean {
  if (node?.type !== "TemplateLiteral") return node?.type !== "Literal";
  const parts = node.quasis.map(({ value }) => value.raw.replace(/\W/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`).test(table);
}

/** The latest call that names a table outright, or else all that may compute its name. */
export async function findSteps(table: string, library: Library): Promise<Step[]> {
  const stepsIn = (units: Iterable<Unit>): Step[] =>
    [...units].flatMap((unit) => unit.steps.map((call) => ({ unit, call })));
  const latestNamed = (steps: Step[]): Step[] =>
    steps.filter(({ call }) => stringValue(call.arguments.at(0)) === table).slice(-1);

  const named = latestNamed(stepsIn(library.cellsWith(table)));
  if (named.length > 0) return named;
  const units = new Set([...library.cellsWith("analysisTable"), ...library.cellsWith("import")]);
  for (const unit of units) {
    for (const specifier of specifiersIn(unit.program)) {
      const module = await library.module(specifier, unit);
      if (module) units.add(module);
    }
  }
  const steps = stepsIn(units);
  const imported = latestNamed(steps);
  if (imported.length > 0) return imported;
  return steps.filter(({ call }) => canSpell(call.arguments.at(0), table));
}
