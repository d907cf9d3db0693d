import type { AnyNode } from "acorn";
import { full } from "acorn-walk";
import type { Source } from "./cell-error.js";
import { findModule, isLocal, type ReadText } from "./module-paths.js";
import { parseCode } from "./parse-code.js";
import { lineOf, stringValue } from "./syntax.js";

export interface Import {
  specifier: string;
  /** The line of the file. */
  line: number;
}

function specifierOf(node: AnyNode): string | undefined {
  if (node.type === "CallExpression") {
    const isRequire = node.callee.type === "Identifier" && node.callee.name === "require";
    return isRequire ? stringValue(node.arguments.at(0)) : undefined;
  }
  return "source" in node ? stringValue(node.source ?? undefined) : undefined;
}

/** What a cell or a module imports by a name that is written out. Imports of types do not count. */
export function importsOf(source: Source): Import[] {
  const found: Import[] = [];
  if (!/\b(import|export|require)\b/.test(source.source)) return found;
  full(parseCode(source).program, (node) => {
    const specifier = specifierOf(node);
    if (specifier !== undefined) found.push({ specifier, line: source.line + lineOf(node) - 1 });
  });
  return found;
}

/** Reads the local modules that cells import, directly or not, and runs none. Each is named by its path. */
export async function readImportedModules(
  cells: readonly Source[],
  readText: ReadText,
): Promise<Source[]> {
  const modules = new Map<string, Source>();
  async function follow(source: Source, from: string): Promise<void> {
    for (const { specifier } of importsOf(source).filter((one) => isLocal(one.specifier))) {
      // A module that is missing is reported if the cell ever runs.
      const found = await findModule(specifier, from, readText).catch(() => undefined);
      if (!found || found.path.endsWith(".json") || modules.has(found.path)) continue;
      const module = { source: found.text, file: found.path, line: 1 };
      modules.set(found.path, module);
      await follow(module, found.path);
    }
  }
  for (const cell of cells) await follow(cell, "");
  return [...modules.values()];
}
