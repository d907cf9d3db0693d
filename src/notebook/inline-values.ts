// Evaluates the `{ts}` expressions of prose, captions and front matter.
import { isSkip, type Source } from "./code/cell-error.js";
import { inlineExpressions } from "./inline.js";
import type { Cell, CellOptions, FrontMatterValues, Notebook } from "./notebook-types.js";
import type { Session } from "./session.js";
import { inlineText } from "./value-text.js";

/** What stands for a value that a skipped cell left undefined. */
export const UNAVAILABLE = "[not available]";

/** The fields of the front matter that may hold values. */
const FIELDS_WITH_VALUES = ["title", "subtitle", "description", "abstract"] as const;

export interface InlineValues {
  values: string[];
  /** Why some are not available, if that is so. */
  skipped?: string;
}

export async function evaluateInline(session: Session, text: Source): Promise<InlineValues> {
  const result: InlineValues = { values: [] };
  for (const { code, line } of inlineExpressions(text.source)) {
    try {
      const value = await session.run({ ...text, source: code, line: text.line + line - 1 });
      result.values.push(inlineText(value));
    } catch (error) {
      if (!isSkip(error)) throw error;
      result.values.push(UNAVAILABLE);
      result.skipped ??= error.problem;
    }
  }
  return result;
}

/** Text with each `{ts}` expression replaced by its value. */
export function fillInline(text: string, values: readonly string[]): string {
  return inlineExpressions(text).reduceRight(
    (filled, { start, end }, index) => filled.slice(0, start) + values[index] + filled.slice(end),
    text,
  );
}

/** How many lines lie above the first that matches, or 0 if none does. */
function linesAbove(text: string, pattern: RegExp): number {
  const index = text.split("\n").findIndex((line) => pattern.test(line));
  return Math.max(index, 0);
}

const captionOf = (options: CellOptions): string => options["fig-cap"] ?? options["tbl-cap"] ?? "";

/** Stand-ins for the values of a cell that does not run. */
export function blankValues({ kind, source, options }: Cell): { inlineValues: string[] } {
  const text = kind === "code" ? captionOf(options) : source;
  return { inlineValues: inlineExpressions(text).map(() => "…") };
}

/** The values in the caption of a code cell, and its text alternative with its values filled in. */
export async function evaluateExhibitText(
  session: Session,
  { source, line, options }: Cell,
  file: string,
): Promise<{ inlineValues: string[]; alt?: string }> {
  const evaluate = (text: string, option: RegExp): Promise<InlineValues> =>
    evaluateInline(session, { source: text, file, line: line + linesAbove(source, option) });
  const { values: inlineValues } = await evaluate(captionOf(options), /\| *(fig|tbl)-cap:/);
  const alt = options["fig-alt"];
  if (alt === undefined) return { inlineValues };
  const { values } = await evaluate(alt, /\| *fig-alt:/);
  return { inlineValues, alt: fillInline(alt, values) };
}

export async function evaluateFrontMatter(
  session: Session,
  { file, frontMatter, frontMatterText = "", frontMatterLine = 2 }: Omit<Notebook, "cells">,
): Promise<FrontMatterValues> {
  const found: FrontMatterValues = {};
  for (const field of FIELDS_WITH_VALUES) {
    const source = frontMatter[field];
    if (typeof source !== "string") continue;
    const line = frontMatterLine + linesAbove(frontMatterText, new RegExp(`^${field}:`));
    const { values } = await evaluateInline(session, { source, file, line });
    if (values.length > 0) found[field] = values;
  }
  return found;
}
