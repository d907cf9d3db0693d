// Which control a parameter gets, and how its value passes between the control and the code.
import { tryJson } from "../../notebook/format/json.js";
import type { ParameterValue } from "../../notebook/notebook-types.js";
import { literalOf } from "../../notebook/parameter-text.js";
import { readLike } from "../../notebook/parameters.js";

export type Control =
  | { choices: string[] }
  | { type: "checkbox" }
  | { type: "text"; size: number }
  | { type: "number" | "range"; min: string; max: string; step: string };

/** The comment after a parameter asks for a list (`one of a, b`) or a slider (`0 to 1 by 0.1`). */
export function controlFor(published: ParameterValue, comment: string): Control {
  const choices = /^one of (.+)/.exec(comment)?.[1].split(",");
  if (choices) return { choices: choices.map((choice) => choice.trim()) };
  if (typeof published === "boolean") return { type: "checkbox" };
  if (typeof published !== "number") {
    return { type: "text", size: Array.isArray(published) ? 40 : 12 };
  }
  const [, min = "", max = "", step = "any"] =
    /^(-?[\d.]+) to (-?[\d.]+)(?: by ([\d.]+))?/.exec(comment) ?? [];
  return { type: min === "" ? "number" : "range", min, max, step };
}

/** A value as a field shows it. A list has commas between its items, unless those would mislead. */
export function fieldText(value: ParameterValue): string {
  if (typeof value !== "object" || value === null) return String(value);
  const isPlain = value.every((item) => !Array.isArray(item) && !/[,[]/.test(String(item)));
  return isPlain ? value.map(String).join(", ") : literalOf(value);
}

/** The code for what a field holds, read as `--param` reads it. Undefined for an empty number. */
export function literalFromField(text: string, published: ParameterValue): string | undefined {
  if (typeof published === "number" && text === "") return undefined;
  const withoutLastComma = Array.isArray(published) ? text.replace(/,\s*$/, "") : text;
  const value = readLike(withoutLastComma, published);
  if (value !== undefined) return literalOf(value);
  // Written as it was typed, so that the cell shows the mistake.
  return Array.isArray(published) && !Array.isArray(tryJson(text)) ? `[${text}]` : text;
}
