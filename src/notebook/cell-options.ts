import { InputError, suggest } from "../errors.js";
import { warn } from "../warnings.js";
import type { Source } from "./code/cell-error.js";
import { endsInsideLiteral } from "./format/literals.js";
import { QUARTO_OPTIONS } from "./format/quarto-options.js";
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
const OPTION_LINES = /^(?:[ \t]*\n)*(?:[ \t]*\/\/ ?\|.*(?:\n|$))+/;
const CAPTION = /^(fig-cap|tbl-cap|fig-alt)$/;

/** Quarto's other values for a switch, with what they count as, and what is lost by that. */
const QUARTO_VALUES = new Map<string, { value: boolean; loss?: string }>([
  ["code-fold: show", { value: false }],
  ["echo: fenced", { value: true, loss: "The code is shown without its fences." }],
  [
    "output: asis",
    { value: true, loss: "What the cell prints is shown as text, not as Markdown." },
  ],
]);

/** A cell's code below its `//|` lines. */
export const withoutOptions = (source: string): string => source.replace(OPTION_LINES, "");

const quartoValue = ({ name, value }: Field) =>
  typeof value === "string" ? QUARTO_VALUES.get(`${name}: ${value}`) : undefined;

/** Quarto takes a caption for each of a cell's figures. */
function isListOfCaptions(field: Field): field is Field & { value: string[] } {
  const { name, value } = field;
  return (
    CAPTION.test(name) && Array.isArray(value) && value.every((one) => typeof one === "string")
  );
}

function optionValue(field: Field, file: string): string | boolean {
  const { name, line } = field;
  const value = isListOfCaptions(field) ? field.value.join(" ") : field.value;
  const fault = (problem: string, hint: string): InputError =>
    new InputError(problem, { file, line, hint });
  if (!Object.hasOwn(TYPES, name)) {
    throw fault(`"${name}" is not a cell option.`, suggest(name, Object.keys(TYPES)));
  }
  const bad = `The option "${name}" cannot be ${JSON.stringify(value ?? "")}.`;
  if (TYPES[name as keyof CellOptions] === "switch") {
    if (typeof value === "string" && /^(true|false)$/i.test(value)) return /^t/i.test(value);
    const known = quartoValue(field);
    if (known) return known.value;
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
function rejectLateOptions({ source, file, line }: Source): void {
  const from = source.length - withoutOptions(source).length;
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

function fieldsOf(cell: Source): Field[] {
  const block = OPTION_LINES.exec(cell.source)?.[0];
  if (block === undefined) return [];
  const yaml = { ...cell, source: block.replace(/^[ \t]*\/\/ ?\| ?/gm, "").trimEnd() };
  // With every value as text, `number: 3.10` keeps its zero.
  return readFields(yaml, "the cell's options", "failsafe");
}

/** The `//|` options at the top of a code cell, without those that only Quarto honours. */
export function readOptions(cell: Source): CellOptions {
  rejectLateOptions(cell);
  const fields = fieldsOf(cell).filter(({ name }) => !QUARTO_OPTIONS.has(name));
  return Object.fromEntries(fields.map((field) => [field.name, optionValue(field, cell.file)]));
}

/** What a report loses of an option, if anything. `written` is the option's line. */
function lossOf(field: Field, written: string): { problem: string; hint: string } | undefined {
  const { name, value } = field;
  const advice = QUARTO_OPTIONS.get(name);
  if (advice) return { problem: `Quarto's option "${name}" has no effect here.`, hint: advice };
  const loss = quartoValue(field)?.loss;
  if (loss) return { problem: `"${name}: ${String(value)}" counts as true here.`, hint: loss };
  if (isListOfCaptions(field) && field.value.length > 1) {
    const hint = "Give each figure or table a cell of its own.";
    return { problem: `A cell has one "${name}", so these are joined.`, hint };
  }
  if (CAPTION.test(name) && /^[^:]*: *[^\s'"|>[].* #/.test(written)) {
    const hint = "Put the text in 'single quotes'.";
    return { problem: `The "${name}" ends at its #, which starts a comment.`, hint };
  }
  return undefined;
}

/** Warns of each option that a report does not honour in full. */
export function warnOfOptions(cell: Source): void {
  const lines = cell.source.split("\n");
  for (const field of fieldsOf(cell)) {
    const loss = lossOf(field, lines[field.line - cell.line]);
    if (loss) warn(loss.problem, { file: cell.file, line: field.line, hint: loss.hint });
  }
}
