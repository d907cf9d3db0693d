// Formulas in a line, equations on lines of their own, and TeX macros between paragraphs.
import type { MarkdownIt, StateBlock, StateInline, Token } from "markdown-it";
import { factsOf, flag } from "../tokens.js";
import { applyAttributes, ATTRIBUTE_LIST } from "./attributes.js";
import { formulaAt, type FoundFormula } from "./formula-scanner.js";
import { linesFrom, pushAt, pushInline, startsBlock, takeLines } from "./rule-tools.js";

const LABEL = new RegExp(String.raw`^[ \t]*(?=\{\s*#)${ATTRIBUTE_LIST}`, "u");
const DEFINITION = /^ {0,3}\\((?:new|renew|provide)command|DeclareMathOperator|def|let)\b/;

/** The attributes that follow a displayed formula, such as ` {#eq-name}`. */
function labelAfter(text: string, { display, end }: FoundFormula): string {
  return (display ? LABEL.exec(text.slice(end))?.[0] : undefined) ?? "";
}

function fill(token: Token, found: FoundFormula, typed: string, label: string): void {
  token.content = found.tex;
  token.markup = typed;
  factsOf(token).lenient = found.lenient;
  applyAttributes(token, label);
}

function inlineRule(state: StateInline, silent: boolean): boolean {
  const text = state.src.slice(0, state.posMax);
  const found = formulaAt(text, state.pos);
  if (!found) return false;
  const label = labelAfter(text, found);
  if (!silent) {
    const token = state.push(found.display ? "equation" : "formula", "span", 0);
    fill(token, found, text.slice(state.pos, found.end), label);
  }
  state.pos = found.end + label.length;
  return true;
}

function unclosedRule(state: StateInline, silent: boolean): boolean {
  const text = state.src.slice(state.pos, state.posMax);
  if (silent || !/^\$\$(?!\$)/.test(text)) return false;
  const token = state.push("as_typed", "", 0);
  token.content = "$$";
  const hint = "Close the formula with $$, and leave no blank line within it.";
  flag(token, "This $$ has no partner, and is shown as typed.", hint);
  state.pos += 2;
  return true;
}

function displayRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lines = linesFrom(state, start, end);
  const opening = /^ {0,3}(\$\$|\\begin\{|\\\\?\[)/.exec(lines(0) ?? "")?.[1];
  if (opening === undefined) return false;
  const mayHoldGaps = opening === "\\begin{";
  const own = takeLines(lines, 0, (line) => mayHoldGaps || line !== "");
  const text = own.join("\n").trimStart();
  const found = formulaAt(text, 0);
  if (!found) return false;
  const label = labelAfter(text, found);
  if (!/^[ \t]*(<!-- *-->)?(\n|$)/.test(text.slice(found.end + label.length))) return false;
  if (silent) return true;
  const typed = text.slice(0, found.end);
  fill(pushAt(state, start, "equation", "div"), found, typed, label);
  state.line = start + (typed + label).split("\n").length;
  return true;
}

const displayMarks = (line: string): number =>
  line.replace(/`[^`]*`|\\./g, "").split("$$").length - 1;

/** A paragraph goes on through a displayed formula in it, although `- b` would start a list. */
function paragraphRule(state: StateBlock, start: number, end: number): boolean {
  let marks = 0;
  let isCrossing = false as boolean;
  const own = takeLines(linesFrom(state, start, end), 0, (line, offset) => {
    const looksLikeBlock =
      offset > 0 && (/^ *[=-]+$/.test(line) || startsBlock(state, start + offset, end));
    const isWithin = marks % 2 === 1;
    if (line === "" || (looksLikeBlock && !isWithin)) return false;
    isCrossing ||= looksLikeBlock;
    marks += displayMarks(line);
    return true;
  });
  if (!isCrossing || marks % 2 === 1) return false;
  pushAt(state, start, "paragraph_open", "p");
  pushInline(state, start, own.join("\n").trim());
  pushAt(state, start, "paragraph_close", "p");
  state.line = start + own.length;
  return true;
}

const braceBalance = (line: string): number =>
  line.split(/(?<!\\)\{/).length - line.split(/(?<!\\)\}/).length;

function definitionRule(state: StateBlock, start: number, end: number): boolean {
  const lines = linesFrom(state, start, end);
  let depth = 0;
  const own = takeLines(lines, 0, (line) => {
    const belongs = depth > 0 ? line !== "" : DEFINITION.test(line);
    depth += braceBalance(line);
    return belongs;
  });
  if (own.length === 0) return false;
  const token = pushAt(state, start, "macros");
  token.content = own.join("\n");
  factsOf(token).lenient = true;
  state.line = start + own.length;
  return true;
}

export function formulas(markdown: MarkdownIt): void {
  markdown.inline.ruler.before("escape", "formula", inlineRule);
  markdown.inline.ruler.before("escape", "unclosed_formula", unclosedRule);
  markdown.block.ruler.before("table", "equation", displayRule, { alt: ["paragraph", "list"] });
  markdown.block.ruler.before("table", "macros", definitionRule);
  markdown.block.ruler.before("lheading", "paragraph_with_equation", paragraphRule);
}
