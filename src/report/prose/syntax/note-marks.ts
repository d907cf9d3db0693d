// Footnotes: `[^name]` with `[^name]: text` in any cell, and `^[text]` in the line itself.
import type { MarkdownIt, StateInline } from "markdown-it";
import footnotePlugin from "markdown-it-footnote";
import { matchHere, parseNested } from "./rule-tools.js";

function namedNote(state: StateInline, silent: boolean): boolean {
  const match = silent ? undefined : matchHere(state, /\[\^([^\s^[\]]+)\]/y);
  if (!match) return false;
  state.push("note", "sup", 0).info = match[1];
  state.pos += match[0].length;
  return true;
}

function inlineNote(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith("^[", state.pos)) return false;
  const close = state.md.helpers.parseLinkLabel(state, state.pos + 1);
  // `^[words](address)^` and `^[a]^` are superscripts.
  if (close < 0 || /^(\([^\s)]*\))?\^(?!\[)/.test(state.src.slice(close + 1))) return false;
  if (!silent) {
    const words = parseNested(state, state.src.slice(state.pos + 2, close));
    state.push("note", "sup", 0).children = [words];
  }
  state.pos = close + 1;
  return true;
}

export function noteMarks(markdown: MarkdownIt): void {
  // The plugin reads the definitions. It would number the notes within one cell only.
  markdown.use(footnotePlugin).disable("footnote_tail");
  markdown.inline.ruler.at("footnote_ref", namedNote);
  markdown.inline.ruler.at("footnote_inline", inlineNote);
  markdown.core.ruler.after("block", "footnote_lines", ({ tokens }) => {
    tokens.forEach((token, at) => {
      if (token.type === "footnote_reference_open") token.map = tokens[at + 1].map;
    });
  });
}
