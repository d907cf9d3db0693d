import type { Env, Token } from "markdown-it";
import { InputError } from "../../errors.js";
import { warn } from "../../warnings.js";
import { lineOf } from "./tokens.js";

/** What the Markdown rules are given while they parse one passage. */
export interface ParseEnv extends Env {
  /** Whether the bibliography has a key. It decides where a key with punctuation ends. */
  isWork: (key: string) => boolean;
  /** For `{{< meta … >}}`. */
  frontMatter: Record<string, unknown>;
  /** How many columns each `{ts}` expression took up in the source. */
  valueWidths: readonly number[];
}

/** What the Markdown rules are given while they render one passage. */
export interface ProseEnv extends Env {
  /** The text of the passage's `{ts}` expressions. */
  values: readonly string[];
  /** Keeps HTML that we made ourselves away from the sanitiser. */
  trust: (html: string) => string;
}

/** A fault in the prose, at the line of the notebook that holds this token. */
export function faultAt(token: Token, file: string, problem: string, hint?: string): InputError {
  return new InputError(problem, { file, line: lineOf(token), hint });
}

export function warnAt(token: Token, file: string, problem: string, hint?: string): void {
  warn(problem, { file, line: lineOf(token), hint });
}
