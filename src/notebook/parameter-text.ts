// Parameters as they are written. Stripping the types moves columns, so this parses the TypeScript.
import type { Cell, Parameter, ParameterValue } from "./notebook-types.js";
import { parseTypeScript, type TypeScriptNode } from "./code/typescript-tree.js";

/** Where a parameter's value stands in its cell. */
export interface ValuePlace {
  from: number;
  to: number;
  /** The comment at the end of its line, such as `0 to 1 by 0.1`. */
  comment: string;
}

export const holdsParameters = (cell: Cell): boolean =>
  cell.kind === "code" && cell.tags.includes("parameters");

/** The `[1, 2]` of `[1, 2] as const`. */
function withoutTypeAssertion(value: TypeScriptNode): TypeScriptNode {
  const isAssertion = value.getChild("as") ?? value.getChild("satisfies");
  return isAssertion && value.firstChild ? withoutTypeAssertion(value.firstChild) : value;
}

function valueAfter(equals: TypeScriptNode): TypeScriptNode | undefined {
  let next = equals.nextSibling;
  while (next?.name.endsWith("Comment")) next = next.nextSibling;
  return next ? withoutTypeAssertion(next) : undefined;
}

/** The places of the values of a cell's top-level constants, by name and in order. */
export function locateValues(code: string): Map<string, ValuePlace> {
  const script = parseTypeScript(code);
  const declarations = [script, ...script.getChildren("ExportDeclaration")]
    .flatMap((parent) => parent.getChildren("VariableDeclaration"))
    .filter((declaration) => declaration.getChild("const"))
    .sort((a, b) => a.from - b.from);
  const places = new Map<string, ValuePlace>();
  for (const declaration of declarations) {
    for (const name of declaration.getChildren("VariableDefinition")) {
      const equals = declaration.getChildren("Equals").find(({ from }) => from >= name.to);
      const value = equals && valueAfter(equals);
      if (!value) continue;
      const comment = /^[^\n/]*\/\/(.*)/.exec(code.slice(value.to))?.[1].trim() ?? "";
      places.set(code.slice(name.from, name.to), { from: value.from, to: value.to, comment });
    }
  }
  return places;
}

/** A value as code. */
export function literalOf(value: ParameterValue): string {
  const isList = typeof value === "object" && value !== null;
  return isList ? `[${value.map(literalOf).join(", ")}]` : JSON.stringify(value);
}

/** A value as code on as many lines as the old one took, so that no later line moves. */
function literalInPlaceOf(old: string, value: ParameterValue): string {
  const lineBreaks = old.replace(/[^\n]/g, "");
  const literal = literalOf(value);
  if (lineBreaks === "") return literal;
  if (!literal.startsWith("[")) return lineBreaks + literal;
  return `[\n  ${literal.slice(1, -1)}${lineBreaks.slice(1)}]`;
}

/** A cell with these values written into its code, so that what is shown is what ran. */
export function withValues(cell: Cell, given: readonly Pick<Parameter, "name" | "value">[]): Cell {
  if (given.length === 0 || !holdsParameters(cell)) return cell;
  let { source } = cell;
  for (const [name, { from, to }] of [...locateValues(source)].reverse()) {
    const parameter = given.find((one) => one.name === name);
    if (!parameter) continue;
    const literal = literalInPlaceOf(source.slice(from, to), parameter.value);
    source = source.slice(0, from) + literal + source.slice(to);
  }
  return { ...cell, source };
}
