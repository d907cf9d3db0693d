import type { CellError } from "../code/cell-error.js";

/** What an error shows of its cause. */
export interface Symptoms {
  /** The name of what was thrown, such as `SyntaxError`. */
  kind: string;
  problem: string;
  /** The line at fault, as it is written. */
  line: string;
  /** That line without its comment, and with its strings emptied. */
  code: string;
  /** The name that is not defined, if that is the error. */
  missing: string | undefined;
}

/** Gives advice if it knows these symptoms. */
export type Rule = (symptoms: Symptoms) => string | undefined;

const STRING_OR_COMMENT = /(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*/g;
// Chromium and Firefox say the first, and Safari the second.
const NOT_DEFINED = /^(\S+) is not defined$|^Can't find variable: (\S+)$/;

export function symptomsOf({ kind, problem, frames }: CellError): Symptoms {
  const frame = frames.at(0);
  const line = frame?.within.source.split("\n").at(frame.line - frame.within.line) ?? "";
  const code = line.replace(STRING_OR_COMMENT, (_, quote?: string) => (quote ? '""' : ""));
  const match = kind === "ReferenceError" ? NOT_DEFINED.exec(problem) : null;
  return { kind, problem, line, code, missing: match?.at(1) ?? match?.at(2) };
}

/** A rule for a syntax error on a line whose code matches. */
export const onSyntax =
  (pattern: RegExp, advice: string): Rule =>
  ({ kind, code }) =>
    kind === "SyntaxError" && pattern.test(code) ? advice : undefined;

/** A rule for any of these names, given with spaces between them, when it is not defined. */
export const onMissing =
  (names: string, advice: string): Rule =>
  ({ missing }) =>
    missing !== undefined && names.split(" ").includes(missing) ? advice : undefined;
