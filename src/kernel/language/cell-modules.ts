import type TypeScript from "typescript";
import { ts } from "./typescript.js";

/** The names that a declaration, or a part of one, adds to the top level. */
function declaredNames(node: TypeScript.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredNames);
  if (ts.isImportDeclaration(node)) {
    return [node.importClause?.name, node.importClause?.namedBindings].flatMap(declaredNames);
  }
  if (ts.isNamedImports(node)) return node.elements.flatMap(declaredNames);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
    return [...node.elements].flatMap(declaredNames);
  }
  return declaredNames((node as TypeScript.NamedDeclaration).name);
}

function topLevelNames(code: string): Set<string> {
  const { statements } = ts.createSourceFile("cell.ts", code, ts.ScriptTarget.Latest);
  return new Set(statements.flatMap(declaredNames));
}

export interface CellModules {
  /** Adds a cell that has run, and gives its module, unless it declares nothing. */
  add(code: string): { name: string; text: string } | undefined;
  /** The line of imports that gives a new cell all that earlier cells declared. */
  prelude(code: string): string;
}

/**
 * Presents a session to TypeScript as one module a cell, each importing a name from the cell that
 * last declared it. In one long file, a cell run twice would keep the types of its first run.
 */
export function createCellModules(): CellModules {
  const owners = new Map<string, string>();
  let count = 0;

  function imports(wanted: (name: string) => boolean): string {
    const lines = [...owners]
      .filter(([name]) => wanted(name))
      .map(([name, owner]) => `import { ${name} } from "./${owner}.js";`);
    return `${lines.join("")}export {};\n`;
  }

  return {
    prelude(code) {
      const own = topLevelNames(code);
      return imports((name) => !own.has(name));
    },
    add(code) {
      const own = topLevelNames(code);
      if (own.size === 0) return undefined;
      const prelude = imports((name) => !own.has(name) && code.includes(name));
      count++;
      const module = `[cell ${count}]`;
      for (const name of own) owners.set(name, module);
      return { name: module, text: `${prelude}${code}\n;export { ${[...own].join(", ")} };` };
    },
  };
}
