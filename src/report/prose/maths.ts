import katex from "katex";
import type { MarkdownIt, StateBlock, StateInline, Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { messageOf } from "../../errors.js";
import { faultAt, markLine, type ProseEnv } from "./prose-context.js";
import { fillPlaceholders } from "./values.js";

// Pandoc's rule: no space inside either dollar and no digit after, so that "$5 or $6" is text.
const inlineFormula = /\$\$((?:\\[^]|[^\\$])+)\$\$|\$(?!\s)((?:\\[^]|[^\\$])+)(?<!\s)\$(?!\d)/y;
const displayFormula = /^\s*\$\$((?:\\[^]|[^\\$])+)\$\$\s*(?:\{#(eq-[\w.-]+)\})?\s*$/;

function inlineRule(state: StateInline, silent: boolean): boolean {
  inlineFormula.lastIndex = state.pos;
  const match = inlineFormula.exec(state.src);
  if (!match || inlineFormula.lastIndex > state.posMax) return false;
  if (!silent) {
    const token = state.push("formula", "span", 0);
    token.content = match.at(1) ?? match[2];
    token.block = match.at(1) !== undefined;
    markLine(token, state.src, state.pos);
  }
  state.pos += match[0].length;
  return true;
}

function displayRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!state.src.startsWith("$$", state.bMarks[start] + state.tShift[start])) return false;
  for (let last = start; last < end && !state.isEmpty(last); last++) {
    const match = displayFormula.exec(state.getLines(start, last + 1, state.blkIndent, false));
    if (!match) continue;
    if (silent) return true;
    const token = state.push("equation", "div", 0);
    token.content = match[1];
    token.info = match.at(2) ?? "";
    token.map = [start, last + 1];
    state.line = last + 1;
    return true;
  }
  return false;
}

function asTex(value: string): string {
  if (/^[-−\d.]+$/.test(value)) return value;
  return `\\text{${value.replace(/[\\{}$&#^_%~]/g, (sign) => `\\char${sign.charCodeAt(0)}{}`)}}`;
}

function typeset(token: Token, env: ProseEnv): string {
  const tex = fillPlaceholders(token.content, (index) => asTex(env.values[index]));
  try {
    return katex.renderToString(tex, { displayMode: token.block, strict: "ignore" });
  } catch (error) {
    throw faultAt(token, env, `The formula "${tex.trim()}" cannot be set.`, messageOf(error));
  }
}

/** `$…$` in a line, and `$$…$$` on lines of its own with an optional `{#eq-label}`. */
export function maths(markdown: MarkdownIt): void {
  markdown.inline.ruler.before("escape", "formula", inlineRule);
  markdown.block.ruler.before("table", "equation", displayRule, { alt: ["paragraph", "list"] });
  markdown.renderer.rules.formula = (tokens, at, _, env) => typeset(tokens[at], env as ProseEnv);
  markdown.renderer.rules.equation = (tokens, at, _, env) => {
    const { info: label, meta } = tokens[at];
    const id = label && ` id="${escapeHtml(label)}"`;
    const number = label && `<span class="equation-number">(${Number(meta?.number)})</span>`;
    // Focusable, because a long formula scrolls sideways on a phone.
    const formula = `<div tabindex="0">${typeset(tokens[at], env as ProseEnv)}</div>`;
    return `<div class="equation"${id}>${formula}${number}</div>\n`;
  };
}
