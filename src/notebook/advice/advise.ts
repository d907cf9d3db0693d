// Says what to write, where an error comes from a habit of another tool or language.
import { closest, distance } from "fastest-levenshtein";
import { suggest } from "../../errors.js";
import { CellError } from "../code/cell-error.js";
import { OTHER_TOOLS } from "./other-tools.js";
import { R_ERRORS } from "./r-errors.js";
import { symptomsOf, type Rule, type Symptoms } from "./symptoms.js";

const adviceOf = (rules: readonly Rule[], symptoms: Symptoms): string[] =>
  rules.flatMap((rule) => rule(symptoms) ?? []);

/** A misspelt name has at most one wrong letter in this many. */
const LETTERS_PER_SLIP = 4;

function adviceOnSpelling({ missing }: Symptoms, declared: readonly string[]): string[] {
  if (missing === undefined || declared.length === 0 || declared.includes(missing)) return [];
  const nearest = closest(missing, declared);
  const slips = distance(missing.toLowerCase(), nearest.toLowerCase());
  return slips * LETTERS_PER_SLIP <= missing.length ? [suggest(missing, declared)] : [];
}

/**
 * An error with any advice that fits it, and with the hints that its cell had earned by then.
 * `declared` holds the names that the cells have.
 */
export function withAdvice(
  error: CellError,
  hints: Iterable<string>,
  declared: readonly string[],
): CellError {
  const symptoms = symptomsOf(error);
  const onTools = adviceOf(OTHER_TOOLS, symptoms).slice(0, 1);
  const onHabits = onTools.length > 0 ? onTools : adviceOf(R_ERRORS, symptoms);
  const advice = new Set([
    ...(onHabits.length > 0 ? onHabits : adviceOnSpelling(symptoms, declared)),
    ...hints,
  ]);
  if (advice.size === 0) return error;
  const problem = [error.problem, ...advice].join("\n  ");
  return new CellError(problem, error.frames, error.kind, { cause: error.cause });
}
