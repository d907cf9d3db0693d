import { currentHost } from "../host.js";
import { optionChecker } from "../options.js";
import { escapeHtml } from "./html.js";
import { HTML, TEXT } from "./mime.js";

export const CHECK = "application/vnd.modal-age.check+json";

/** What the answer to an exercise can be. */
export type Answer = number | string | boolean | null | undefined | readonly Answer[];

/** A wrong answer that students often give. */
export interface Mistake {
  readonly answer: Answer;
  /** What went wrong, as a sentence. */
  readonly says: string;
}

/** Options of `checkAnswer`. */
export interface CheckOptions {
  /** The right answer. */
  readonly expected: Answer;
  /** How far a number may be off. Default: 0.000001. */
  readonly within?: number;
  /** Typical wrong answers, which are recognised within the same margin. Default: none. */
  readonly mistakes?: readonly Mistake[];
  /** What to say of any other wrong answer. Default: nothing more. */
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

const isBlank = (answer: Answer): boolean =>
  [answer].flat().every((part) => Number.isNaN(part) || part === "" || part === undefined);

interface Feedback {
  outcome: "passed" | "blank" | "failed";
  text: string;
}

function feedbackOn(answer: Answer, options: CheckOptions): Feedback {
  const { expected, within = 1e-6, mistakes = [], otherwise = "" } = options;
  if (matches(answer, expected, within))
    return { outcome: "passed", text: `✓ Correct: ${shown(answer)}.` };
  if (isBlank(answer)) return { outcome: "blank", text: "Not answered yet." };
  const typical = mistakes.find((mistake) => matches(answer, mistake.answer, within));
  const advice = typical?.says ?? otherwise;
  return { outcome: "failed", text: `✗ Not yet: you have ${shown(answer)}. ${advice}`.trim() };
}

const checkOptions = optionChecker<CheckOptions>("checkAnswer", {
  expected: true,
  within: true,
  mistakes: true,
  otherwise: true,
});

/**
 * Says whether a student's answer is right, without giving it away. A wrong one is no error. If it
 * is one of the typical `mistakes`, the student is told what went wrong.
 */
export function checkAnswer(answer: Answer, options: CheckOptions): void {
  checkOptions(options);
  const { outcome, text } = feedbackOn(answer, options);
  currentHost().display({
    [CHECK]: { passed: outcome === "passed" },
    [HTML]: `<p class="check ${outcome}">${escapeHtml(text)}</p>`,
    [TEXT]: text,
  });
}
