import { parseExpressionAt, type AnyNode } from "acorn";
import { InputError, suggest } from "../errors.js";
import { parseCode } from "./code/parse-code.js";
import { constantsOf, lineOf, stringValue } from "./code/syntax.js";
import { tryJson } from "./format/json.js";
import type { Cell, Notebook, Parameter, ParameterValue } from "./notebook-types.js";
import { holdsParameters, locateValues } from "./parameter-text.js";

const isList = (value: unknown): value is readonly ParameterValue[] => Array.isArray(value);

function literalValue(node: AnyNode | null | undefined): ParameterValue | undefined {
  if (node?.type === "ArrayExpression") {
    const items = node.elements.map(literalValue);
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (node?.type === "UnaryExpression" && ["+", "-"].includes(node.operator)) {
    const size = literalValue(node.argument);
    return typeof size === "number" ? Number(`${node.operator}1`) * size : undefined;
  }
  if (node?.type !== "Literal") return stringValue(node ?? undefined);
  return node.regex || node.bigint ? undefined : (node.value as ParameterValue);
}

/** The constants of the cells tagged `parameters`, read without running anything. */
export function listParameters({ file, cells }: Notebook): Parameter[] {
  const parameters = new Map<string, Parameter>();
  for (const { source, line } of cells.filter(holdsParameters)) {
    for (const { name, node } of constantsOf(parseCode({ source, file, line }).program)) {
      const published = literalValue(node.init);
      if (published === undefined) {
        throw new InputError(`The parameter "${name}" is not a plain value.`, {
          file,
          line: line + lineOf(node) - 1,
          hint: "Write a number, text, boolean or null, or a list of them. Compute in a later cell.",
        });
      }
      parameters.set(name, { name, published, value: published });
    }
  }
  return [...parameters.values()];
}

/** The value that a piece of code writes out. Code that is no plain value stands for itself. */
export function valueWritten(code: string): ParameterValue {
  try {
    const node = parseExpressionAt(code, 0, { ecmaVersion: "latest" });
    const value = literalValue(node);
    return value === undefined ? code : value;
  } catch {
    return code;
  }
}

/** Parameters with the values that these cells give them. One that they lack becomes null. */
export function parametersIn(cells: readonly Cell[], known: readonly Parameter[]): Parameter[] {
  const values = new Map<string, ParameterValue>();
  for (const { source } of cells.filter(holdsParameters)) {
    for (const [name, { from, to }] of locateValues(source)) {
      values.set(name, valueWritten(source.slice(from, to)));
    }
  }
  return known.map((parameter) => ({ ...parameter, value: values.get(parameter.name) ?? null }));
}

/** Whether a value has the type of another. Null stands for a value of any type. */
function isLike(value: unknown, model: ParameterValue): value is ParameterValue {
  if (isList(model)) {
    const models = model.length > 0 ? model : [null];
    return isList(value) && value.every((item) => models.some((one) => isLike(item, one)));
  }
  if (typeof value === "number" && !Number.isFinite(value)) return false;
  if (model !== null) return typeof value === typeof model;
  if (isList(value)) return isLike(value, []);
  return value === null || ["string", "number", "boolean"].includes(typeof value);
}

function parseLike(text: string, model: ParameterValue): unknown {
  if (typeof model === "string") return text;
  if (typeof model === "number") return /\d/.test(text) ? Number(text) : undefined;
  if (model === null) return tryJson(text) === undefined ? text : tryJson(text);
  if (!isList(model) || text.trimStart().startsWith("[")) return tryJson(text);
  const items = text.trim() === "" ? [] : text.split(",");
  return items.map((item) => parseLike(item.trim(), model.at(0) ?? null));
}

/** A text as a value of the type of another, or undefined if it is none. */
export function readLike(text: string, model: ParameterValue): ParameterValue | undefined {
  const value = parseLike(text, model);
  return isLike(value, model) ? value : undefined;
}

function typeInWords(model: ParameterValue): string {
  if (isList(model)) return "a list, as JSON or with commas between its items";
  if (typeof model === "boolean") return "true or false";
  return typeof model === "number" ? "a number" : "a plain value";
}

/** The parameters with some values replaced. Each text is read as the published value's type. */
export function resolveParameters(
  notebook: Notebook,
  overrides: Readonly<Record<string, string>> = {},
): Parameter[] {
  const { file } = notebook;
  const parameters = listParameters(notebook);
  for (const [name, text] of Object.entries(overrides)) {
    const parameter = parameters.find((one) => one.name === name);
    if (!parameter) {
      const hint = suggest(
        name,
        parameters.map((one) => one.name),
      );
      throw new InputError(`There is no parameter "${name}".`, { file, hint });
    }
    const { published } = parameter;
    const value = readLike(text, published);
    if (value === undefined) {
      const hint = `It is ${typeInWords(published)}, such as ${JSON.stringify(published)}.`;
      throw new InputError(`The parameter "${name}" cannot be "${text}".`, { file, hint });
    }
    parameter.value = value;
  }
  return parameters;
}

export const isOverridden = ({ value, published }: Parameter): boolean =>
  JSON.stringify(value) !== JSON.stringify(published);

/** Says in words which parameters are not as published. */
export function departuresOf(parameters: readonly Parameter[]): string[] {
  return parameters
    .filter(isOverridden)
    .map(
      ({ name, value, published }) =>
        `${name} is ${JSON.stringify(value)}, not ${JSON.stringify(published)}`,
    );
}
