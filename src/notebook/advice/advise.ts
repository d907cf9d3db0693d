// Says what to write, where an error comes from a habit of another tool or language.
import { CellError } from "../code/cell-error.js";
import { OTHER_TOOLS } from "./other-tools.js";
import { R_ERRORS } from "./r-errors.js";
import { symptomsOf, type Rule, type Symptoms } from "./symptoms.js";

const adviceOf = (rules: readonly Rule[], symptoms: Symptoms): string[] =>
  rules.flatMap((rule) => rule(symptoms) ?? []);

/** An error with any advice that fits it, and with the hints that its cell had earned by then. */
export function withAdvice(error: CellError, hints: Iterable<string> = []): CellError {
  const symptoms = symptomsOf(error);
  const onTools = adviceOf(OTHER_TOOLS, symptoms).slice(0, 1);
  const advice = new Set([
    ...(onTools.length > 0 ? onTools : adviceOf(R_ERRORS, symptoms)),
    ...hints,
  ]);
  if (advice.size === 0) return error;
  const problem = [error.problem, ...advice].join("\n  ");
  return new CellError(problem, error.frames, error.kind, { cause: error.cause });
}
