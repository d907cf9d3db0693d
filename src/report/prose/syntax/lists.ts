// Pandoc's lists beyond CommonMark: letters, roman numerals, examples, tasks and line blocks.
import type { MarkdownIt, StateBlock, StateCore } from "markdown-it";
import { labelKind } from "../label-kinds.js";
import { factsOf, flag, tokenLike } from "../tokens.js";
import { linesFrom, pushAt, pushBlocks, pushInline, takeLines, type Lines } from "./rule-tools.js";

interface Marker {
  /** Such as `iv`, `b`, `#` or `@label`. */
  symbol: string;
  punctuation: "period" | "parenthesis" | "parentheses";
  /** The column at which the item's text starts. */
  width: number;
}

const MARKER = /^ {0,3}(\(?)([a-zA-Z]|[ivxl]+|[IVXL]+|\d{1,3}|#|@[\w-]*)([.)])( +)(?=\S)/;
/** CSS's name for each `type` of list. */
const STYLES: Record<string, string> = {
  1: "decimal",
  a: "lower-alpha",
  A: "upper-alpha",
  i: "lower-roman",
  I: "upper-roman",
};
const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50 };

function markerOf(line = ""): Marker | undefined {
  const match = MARKER.exec(line);
  if (!match) return undefined;
  const [text, open, symbol, close, gap] = match;
  const isInitial = /^[A-Z]\.$/.test(symbol + close) && gap.length < 2;
  const isPage = /^ *p\. +\d/.test(line);
  const isReference = symbol.startsWith("@") && (!open || labelKind(symbol.slice(1)));
  const isCommonMark = /^\d/.test(symbol) && !open;
  if (isInitial || isPage || isReference || isCommonMark || (open && close === "."))
    return undefined;
  const punctuation = open ? "parentheses" : close === ")" ? "parenthesis" : "period";
  return { symbol, punctuation, width: text.length };
}

function romanValue(numeral: string): number {
  const digits = Array.from(numeral.toLowerCase(), (letter) => ROMAN[letter]);
  return digits.reduce((sum, digit, at) => sum + (digit < digits[at + 1] ? -digit : digit), 0);
}

/** HTML's `type` of a list, its first number, and the symbols that continue it. */
function numberingOf(symbol: string): { type: string; start: number; symbols: RegExp } {
  if (symbol.startsWith("@")) return { type: "1", start: 1, symbols: /^@/ };
  if (/^[\d#]/.test(symbol)) return { type: "1", start: Number(symbol) || 1, symbols: /^[\d#]/ };
  const isUpper = symbol === symbol.toUpperCase();
  if (symbol.length > 1 || /i/i.test(symbol)) {
    const symbols = isUpper ? /^[IVXL#]+$/ : /^[ivxl#]+$/;
    return { type: isUpper ? "I" : "i", start: romanValue(symbol), symbols };
  }
  const start = parseInt(symbol, 36) - 9;
  return { type: isUpper ? "A" : "a", start, symbols: isUpper ? /^[A-Z#]$/ : /^[a-z#]$/ };
}

const indentOf = (line: string): number => line.search(/\S/);

/** The lines of the item that starts at `first`, without its marker and indentation. */
function itemAt(lines: Lines, first: number, { width }: Marker): string[] {
  const indent = Math.min(width, 4);
  const continues = (line: string, at: number): boolean => {
    if (line === "" || indentOf(line) >= indent) return true;
    const startsBlock = markerOf(line) !== undefined || /^ *([-+*>]|#+|\d+[.)]|```|:::)/.test(line);
    return lines(at - 1) !== "" && !startsBlock;
  };
  const rest = takeLines(lines, first + 1, continues).map((line) =>
    line.slice(Math.min(width, Math.max(indentOf(line), 0))),
  );
  return [(lines(first) ?? "").slice(width), ...rest];
}

function fancyList(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lines = linesFrom(state, start, end);
  const first = markerOf(lines(0));
  if (!first) return false;
  const { type, start: firstNumber, symbols } = numberingOf(first.symbol);
  // Only a list within a list may follow a line of text directly.
  if (silent) return firstNumber === 1 && (state.listIndent >= 0 || state.env.inList === true);

  const items: { offset: number; marker: Marker; lines: string[] }[] = [];
  let offset = 0;
  let marker: Marker | undefined = first;
  while (marker?.punctuation === first.punctuation && symbols.test(marker.symbol)) {
    const item = itemAt(lines, offset, marker);
    items.push({ offset, marker, lines: item });
    offset += item.length;
    marker = markerOf(lines(offset));
  }
  const isTight = !/\n\n+[^\n]/.test(items.flatMap((item) => item.lines).join("\n"));

  const list = pushAt(state, start, "ordered_list_open", "ol");
  if (type !== "1") list.attrSet("type", type);
  if (firstNumber !== 1) list.attrSet("start", firstNumber);
  if (first.punctuation !== "period") list.attrSet("class", `${first.punctuation} ${STYLES[type]}`);
  const { inList } = state.env;
  state.env.inList = true;
  for (const item of items) {
    const open = pushAt(state, start + item.offset, "list_item_open", "li");
    if (item.marker.symbol.startsWith("@")) factsOf(open).example = item.marker.symbol.slice(1);
    pushBlocks(state, start + item.offset, item.lines.join("\n"), isTight);
    pushAt(state, start + item.offset, "list_item_close", "li");
  }
  state.env.inList = inList;
  pushAt(state, start, "ordered_list_close", "ol");
  state.line = start + offset;
  return true;
}

/** Lines that start with `| ` keep their breaks and their indentation, as verse does. */
function lineBlock(state: StateBlock, start: number, end: number): boolean {
  const lines = linesFrom(state, start, end);
  if (!/^\| /.test(lines(0) ?? "")) return false;
  const own = takeLines(lines, 0, (line) => /^\|( |$)|^ +\S/.test(line));
  const open = pushAt(state, start, "paragraph_open", "p");
  open.attrSet("class", "line-block");
  if (/.\|$/.test(own[0])) {
    const hint = "Put a line such as |---|---| below its first row.";
    flag(open, "This looks like a table, but is set as lines of text.", hint);
  }
  const text = own.map((line, at) => {
    if (!line.startsWith("|")) return `\n${line}`;
    const indented = line.slice(2).replace(/^ +/, (spaces) => "\u00a0".repeat(spaces.length));
    return `${at === 0 ? "" : "  \n"}${indented || "\u00a0"}`;
  });
  pushInline(state, start, text.join(""));
  pushAt(state, start, "paragraph_close", "p");
  state.line = start + own.length;
  return true;
}

function taskItems({ tokens }: StateCore): void {
  tokens.forEach((item, at) => {
    const words = item.type === "list_item_open" ? tokens[at + 2] : undefined;
    const tick = /^\[([ xX])\] /.exec(words?.type === "inline" ? words.content : "");
    if (!tick || !words) return;
    item.attrJoin("class", "task");
    words.content = words.content.slice(tick[0].length);
    const box = tokenLike(words, "checkbox");
    box.map = [0, 0];
    box.block = false;
    box.info = tick[1].toLowerCase();
    words.children = [box];
  });
}

export function lists(markdown: MarkdownIt): void {
  markdown.block.ruler.after("list", "fancy_list", fancyList, { alt: ["paragraph"] });
  markdown.block.ruler.after("list", "line_block", lineBlock);
  markdown.core.ruler.before("inline", "task_items", taskItems);
}
