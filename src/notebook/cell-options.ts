import { InputError, suggest } from "../errors.js";
import type { Source } from "./code/cell-error.js";
import { endsInsideLiteral } from "./format/literals.js";
import { readFields, type Field } from "./format/yaml.js";
import type { CellOptions } from "./notebook-types.js";

const TYPES: Record<keyof CellOptions, "text" | "switch"> = {
  label: "text",
  "fig-cap": "text",
  "tbl-cap": "text",
  "fig-alt": "text",
  number: "text",
  echo: "switch",
  output: "switch",
  include: "switch",
  eval: "switch",
  "code-fold": "switch",
  "code-summary": "text",
};
const OPTION_LINES = /^(?:[ \t]*\n)*(?:\/\/ ?\|.*(?:\n|$))+/;

/** A cell's code below its `//|` lines. */
export const withoutOptions = (source: string): string => source.replace(OPTION_LINES, "");

function optionValue({ name, value, line }: Field, file: string): string | boolean {
  const fault = (problem: string, hint: string): InputError =>
    new InputError(problem, { file, line, hint });
  if (!Object.hasOwn(TYPES, name)) {
    throw fault(`"${name}" is not a cell option.`, suggest(name, Object.keys(TYPES)));
  }
  const bad = `The option "${name}" cannot be ${JSON.stringify(value ?? "")}.`;
  if (TYPES[name as keyof CellOptions] === "switch") {
    if (typeof value === "string" && /^(true|false)$/i.test(value)) return /^t/i.test(value);
    throw fault(bad, "It is true or false.");
  }
  if (typeof value !== "string" || value.trim() === "") {
    throw fault(bad, "It is text, in 'single quotes' if it starts with a sign.");
  }
  if (name === "label" && !/^\p{L}[\p{L}\d_.-]*$/u.test(value)) {
    throw fault(bad, "A label is one word of letters, digits and hyphens, such as fig-slope.");
  }
  return value.trim();
}

/** An option below the first line of code would be a comment, and be ignored in silence. */
function rejectLateOptions({ source, file, line }: Source, from: number): void {
  for (const { index, 1: name } of source.matchAll(/^\/\/\| *([\w-]+):/gm)) {
    const before = source.slice(0, index);
    if (index < from || !Object.hasOwn(TYPES, name) || endsInsideLiteral(before)) continue;
    throw new InputError(`The option "${name}" is not at the top of its cell.`, {
      file,
      line: line + before.split("\n").length - 1,
      hint: "Move it up, or start a new cell above it with // %%.",
    });
  }
}

/** The `//|` options at the top of a code cell. */
export function readOptions(cell: Source): CellOptions {
  const block = OPTION_LINES.exec(cell.source)?.[0] ?? "";
  rejectLateOptions(cell, block.length);
  if (block === "") return {};
  const yaml = { ...cell, source: block.replace(/^\/\/ ?\| ?/gm, "").trimEnd() };
  // With every value as text, `number: 3.10` keeps its zero.
  const fields = readFields(yaml, "the cell's options", "failsafe");
  return Object.fromEntries(fields.map((field) => [field.name, optionValue(field, cell.file)]));
}
