import type { AnyNode, ImportDeclaration } from "acorn";
import type { Reference } from "eslint-scope";
import { CellError, frameAt } from "../code/cell-error.js";
import { importedName, lineOf, nameOf, stringValue } from "../code/syntax.js";
import { specifiersIn, type Library } from "./library.js";
import { mutationsOf } from "./mutations.js";
import { canonicalSource } from "./canonical-source.js";
import { asNode, contains, isTopLevel, type Unit } from "./unit.js";

interface Search {
  table: string;
  library: Library;
  parameters: readonly string[];
  /** The nodes, variables and exports that have been followed. */
  seen: Set<object | string>;
  /** The code that has been reached, in the order of its first use. */
  pieces: Set<string>;
}

/** Adds some code to the search's pieces, and then all the code that it uses. */
export async function reach(search: Search, unit: Unit, node: AnyNode): Promise<void> {
  if (search.seen.has(node)) return;
  search.seen.add(node);
  search.pieces.add(canonicalSource(node));
  for (const use of unit.references) {
    if (!contains(node, asNode(use.identifier))) continue;
    const { name } = use.identifier;
    if (!isTopLevel(use)) await reachEnclosing(search, unit, node, use);
    else if (unit.path === "" && search.parameters.includes(name)) {
      throw hidden(search, unit, use, "parameter");
    } else await reachName(search, unit, name);
  }
  for (const specifier of specifiersIn(node)) await reachImport(search, unit, specifier, "*");
}

/** The error for a value that can change while the step's code and inputs stay the same. */
function hidden({ table }: Search, unit: Unit, { identifier }: Reference, what: string): CellError {
  const { name } = identifier;
  const problem =
    `The analysis table "${table}" depends on the ${what} "${name}" other than through its inputs.` +
    `\n  Pass it, or what is computed from it, as in { inputs: { ${name} } }, ` +
    `and take it from the step's second argument: (data, { ${name} }) => …`;
  return new CellError(problem, [frameAt(unit.source, lineOf(asNode(identifier)))]);
}

/** Follows a name that a function, block or loop around the code declares. */
async function reachEnclosing(
  search: Search,
  unit: Unit,
  node: AnyNode,
  use: Reference,
): Promise<void> {
  for (const definition of use.resolved?.defs ?? []) {
    if (contains(node, asNode(definition.name))) continue;
    if (definition.type === "Parameter") throw hidden(search, unit, use, "argument");
    if (use.resolved?.scope.type === "for") throw hidden(search, unit, use, "loop variable");
    await reach(search, unit, asNode(definition.node));
  }
}

/** Follows a top-level name to its latest declaration, and to what has changed it since. */
async function reachName(search: Search, user: Unit, name: string): Promise<void> {
  const units = user.path === "" ? search.library.cellsWith(name) : [user];
  const latest = units.map(({ topLevel }) => topLevel.set.has(name)).lastIndexOf(true);
  const variable = latest < 0 ? undefined : units[latest].topLevel.set.get(name);
  if (!variable || search.seen.has(variable)) return;
  search.seen.add(variable);
  for (const definition of variable.defs) {
    if (definition.type === "ImportBinding") {
      const specifier = definition.node as unknown as ImportDeclaration["specifiers"][number];
      search.pieces.add(`import ${importedName(specifier)} as ${name}`);
      const from = String(definition.parent.source.value);
      await reachImport(search, units[latest], from, importedName(specifier));
    } else await reach(search, units[latest], asNode(definition.node));
  }
  for (const unit of units.slice(latest)) {
    for (const statement of mutationsOf(name, unit)) await reach(search, unit, statement);
  }
}

/** Follows one export of a local module, or all for `*`. A package counts by its name alone. */
async function reachImport(
  search: Search,
  importer: Unit,
  from: string,
  name: string,
): Promise<void> {
  const module = await search.library.module(from, importer);
  if (!module) search.pieces.add(`from ${from}`);
  else if (name === "*") await reach(search, module, module.program);
  else await reachExport(search, module, name);
}

async function reachExport(search: Search, module: Unit, name: string): Promise<void> {
  const mark = `export ${name} of ${module.path}`;
  if (search.seen.has(mark)) return;
  search.seen.add(mark);
  for (const statement of module.program.body) {
    if (statement.type === "ExportDefaultDeclaration") {
      if (name === "default") await reach(search, module, statement.declaration);
    } else if (statement.type === "ExportAllDeclaration") {
      const from = String(statement.source.value);
      if (!statement.exported) await reachImport(search, module, from, name);
      else if (nameOf(statement.exported) === name) await reachImport(search, module, from, "*");
    } else if (statement.type === "ExportNamedDeclaration") {
      const from = stringValue(statement.source ?? undefined);
      const local = statement.specifiers.find(({ exported }) => nameOf(exported) === name)?.local;
      if (local && from) await reachImport(search, module, from, nameOf(local));
      else if (local) await reachName(search, module, nameOf(local));
      else if (statement.declaration) await reachName(search, module, name);
    }
  }
}
