// Pandoc's subscripts, superscripts, hard spaces, dashes and ellipses.
import type { MarkdownIt, StateCore, StateInline } from "markdown-it";
import { matchHere, pushElement } from "./rule-tools.js";

const SCRIPT = /\^(?:\\ |[^\s^])+\^|(?<!~)~(?:\\ |[^\s~])+~(?!~)/y;
const VERBATIM_TAGS = ["code", "kbd", "samp", "tt"];

function script(state: StateInline, silent: boolean): boolean {
  const typed = silent ? undefined : matchHere(state, SCRIPT)?.[0];
  if (typed === undefined) return false;
  const end = state.pos + typed.length;
  pushElement(state, typed.startsWith("^") ? "sup" : "sub", state.pos + 1, end - 1);
  state.pos = end;
  return true;
}

function hardSpace(state: StateInline, silent: boolean): boolean {
  if (!matchHere(state, /\\ |\\$/y)) return false;
  // A backslash that ends a paragraph keeps a lone picture from becoming a figure.
  const isLast = state.pos + 1 === state.src.length;
  if (isLast && !state.src.endsWith(")\\") && !state.src.endsWith("}\\")) return false;
  if (!silent && isLast) state.push("nothing", "", 0);
  else if (!silent) state.pending += "\u00a0";
  state.pos += isLast ? 1 : 2;
  return true;
}

/** Two hyphens that start a word, as in a flag such as --strict, stay as they are. */
function withDashes(text: string): string {
  return text
    .replace(/(?<!-)---(?!-)/g, "—")
    .replace(/(?<![-<])(?:(?<=[^\s("'])--(?![->])|--(?![->\p{L}]))/gu, "–")
    .replace(/(?<!\.)\.{3}(?!\.)/g, "…");
}

function dashes({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    let isVerbatim = false;
    for (const token of children ?? []) {
      if (token.markup === "autolink") isVerbatim = token.nesting > 0;
      if (token.type === "html_tag" && VERBATIM_TAGS.includes(token.tag)) {
        isVerbatim = token.markup === "<";
      }
      if (token.type !== "text") continue;
      if (isVerbatim) token.type = "as_typed";
      else if (!token.content.includes("://")) token.content = withDashes(token.content);
    }
  }
}

export function typography(markdown: MarkdownIt): void {
  markdown.inline.ruler.push("script", script);
  markdown.inline.ruler.before("escape", "hard_space", hardSpace);
  // markdown-it's own replacements would turn "(c)" into a copyright sign.
  markdown.core.ruler.at("replacements", dashes);
}
