import type { Env, Token } from "markdown-it";
import { InputError } from "../../errors.js";
import type { Bibliography } from "./bibliography.js";

/** What the prose of one report can refer to. */
export interface ProseContext {
  /** The notebook's file, for messages. */
  file: string;
  /** The HTML that names each figure, table, section and equation, by its label. */
  labels: ReadonlyMap<string, string>;
  bibliography: Bibliography;
}

/** What the Markdown rules are given while they render one passage. */
export interface ProseEnv extends ProseContext, Env {
  /** The text of the passage's `{ts}` expressions. */
  values: readonly string[];
}

/** A fault in the prose, at the line of the notebook that holds this token. */
export function faultAt(token: Token, env: ProseEnv, problem: string, hint?: string): InputError {
  return new InputError(problem, { file: env.file, line: token.map?.[0], hint });
}

/** Notes the line of an inline token within its paragraph; `parseProse` adds the paragraph's own. */
export function markLine(token: Token, source: string, position: number): void {
  const line = source.slice(0, position).split("\n").length - 1;
  token.map = [line, line];
}
