import { currentHost } from "../host.js";
import { escapeHtml } from "./html.js";
import { HTML, TEXT } from "./mime.js";

export const CHECK = "application/vnd.modal-age.check+json";

/** What the answer to an exercise can be. */
export type Answer = number | string | boolean | null | undefined | readonly Answer[];

/** Options of `checkAnswer`. */
export interface CheckOptions {
  readonly expected: Answer;
  /** How far a number may be off. Default: 0.000001. */
  readonly within?: number;
  /** What to say of a wrong answer. Default: nothing more. */
  readonly otherwise?: string;
}

const isList = (answer: Answer): answer is readonly Answer[] => Array.isArray(answer);

function matches(answer: Answer, expected: Answer, within: number): boolean {
  if (isList(expected)) {
    return (
      isList(answer) &&
      answer.length === expected.length &&
      expected.every((item, at) => matches(answer[at], item, within))
    );
  }
  return typeof expected === "number" && typeof answer === "number"
    ? Math.abs(answer - expected) <= within
    : answer === expected;
}

function shown(answer: Answer): string {
  if (isList(answer))
    return `[${answer.slice(0, 6).map(shown).join(", ")}${answer.length > 6 ? ", …" : ""}]`;
  if (typeof answer === "string") return JSON.stringify(answer);
  return String(typeof answer === "number" ? Number(answer.toPrecision(5)) : answer);
}

/** Says whether a student's answer is right, without giving it away. A wrong one is no error. */
export function checkAnswer(
  answer: Answer,
  { expected, within = 1e-6, otherwise = "" }: CheckOptions,
): void {
  const passed = matches(answer, expected, within);
  const isBlank = [answer]
    .flat()
    .every((part) => Number.isNaN(part) || part === "" || part === undefined);
  const wrong = isBlank
    ? "Not answered yet."
    : `✗ Not yet: you have ${shown(answer)}. ${otherwise}`;
  const text = passed ? `✓ Correct: ${shown(answer)}.` : wrong.trim();
  currentHost().display({
    [CHECK]: { passed },
    [HTML]: `<p class="check ${passed ? "passed" : isBlank ? "blank" : "failed"}">${escapeHtml(text)}</p>`,
    [TEXT]: text,
  });
}
