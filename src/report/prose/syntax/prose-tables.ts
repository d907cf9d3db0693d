// Pandoc's four kinds of table, each with a caption above or below it.
import type { MarkdownIt, StateBlock, Token } from "markdown-it";
import type { ParseEnv } from "../prose-context.js";
import { factsOf, flag } from "../tokens.js";
import { takeAttributes } from "./attributes.js";
import { boxed } from "./boxes.js";
import { columnTable } from "./column-tables.js";
import { gridTable } from "./grid-tables.js";
import { pipeTable } from "./pipe-tables.js";
import { linesFrom, pushAt, pushBlocks, pushInline, startsBlock, takeLines } from "./rule-tools.js";
import type { Lines } from "./rule-tools.js";
import type { TableCell, TypedTable } from "./typed-table.js";

interface Caption {
  text: string;
  line: number;
  /** The line below it. */
  next: number;
}

const CAPTION = /^ {0,3}(?:[Tt]able)?:(?: +|(?=\{))(?=\S)/;
/** Takes up a column while a table is cut into cells. */
const FILLER = "\uE001";
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;

/** The lines with one character for each column that they took up in the author's editor. */
function inColumns(lines: Lines, { valueWidths }: ParseEnv): Lines {
  const widen = (value: string, index: string): string =>
    value.padEnd(valueWidths[Number(index)], FILLER);
  return (offset) =>
    lines(offset)
      ?.normalize("NFC")
      .replace(/\{\uE000(\d+)\}/g, widen)
      .replace(DOUBLE_WIDTH, `$&${FILLER}`);
}

function tableAt(state: StateBlock, start: number, end: number): ReturnType<typeof gridTable> {
  const lines = linesFrom(state, start, end);
  const ends = (offset: number): boolean =>
    CAPTION.test(lines(offset) ?? "") || startsBlock(state, start + offset, end);
  const columns = inColumns(lines, state.env as ParseEnv);
  return pipeTable(lines, ends) ?? gridTable(columns) ?? columnTable(columns);
}

function captionAt(state: StateBlock, line: number, end: number): Caption | undefined {
  const lines = linesFrom(state, line, end);
  if (!CAPTION.test(lines(0) ?? "")) return undefined;
  const continues = (text: string, at: number): boolean =>
    text !== "" && !startsBlock(state, line + at, end) && !tableAt(state, line + at, end);
  const rest = takeLines(lines, 1, continues);
  const text = [lines(0), ...rest].join("\n").replace(CAPTION, "");
  return { text, line, next: line + rest.length + 1 };
}

function pushCell(
  state: StateBlock,
  start: number,
  tag: string,
  cell: TableCell,
  holdsBlocks = false,
): void {
  const { align, colspan = 1, rowspan = 1 } = cell;
  const line = start + cell.offset;
  const text = cell.text.replaceAll(FILLER, "");
  const open = pushAt(state, line, `${tag}_open`, tag);
  if (align) open.attrSet("style", `text-align:${align}`);
  if (colspan > 1) open.attrSet("colspan", colspan);
  if (rowspan > 1) open.attrSet("rowspan", rowspan);
  if (holdsBlocks) pushBlocks(state, line, text, !text.trim().includes("\n\n"));
  else pushInline(state, line, text.trim());
  pushAt(state, line, `${tag}_close`, tag);
}

function pushTable(state: StateBlock, start: number, table: TypedTable): void {
  for (const { offset, problem, hint } of table.problems ?? []) {
    flag(pushAt(state, start + offset, "nothing"), problem, hint);
  }
  pushAt(state, start, "table_open", "table");
  const sections = [["thead", "th", table.head] as const, ["tbody", "td", table.body] as const];
  for (const [section, tag, rows] of sections) {
    if (rows.length === 0) continue;
    pushAt(state, start, `${section}_open`, section);
    for (const row of rows) {
      pushAt(state, start, "tr_open", "tr");
      for (const cell of row) pushCell(state, start, tag, cell, table.holdsBlocks);
      pushAt(state, start, "tr_close", "tr");
    }
    pushAt(state, start, `${section}_close`, section);
  }
  pushAt(state, start, "table_close", "table");
}

/** Quarto's `tbl-colwidths="[70,30]"`, in per cent, is set on the cells of the first row. */
function setWidths(figure: Token, table: Token[]): void {
  const widths = factsOf(figure).settings?.["tbl-colwidths"]?.match(/[\d.]+/g) ?? [];
  const cells = table.filter(({ type }) => type === "th_open" || type === "td_open");
  widths.forEach((width, column) => cells.at(column)?.attrSet("width", `${width}%`));
}

function addCaption(state: StateBlock, firstToken: number, { text, line }: Caption): void {
  const table = state.tokens.splice(firstToken);
  const open = new state.Token("box_open", "figure", 1);
  open.map = [line, line + 1];
  open.block = true;
  const words = pushInline(state, line, takeAttributes(text, open));
  state.tokens.pop();
  setWidths(open, table);
  const box = boxed(open, { kind: "table", name: "" }, table, words.content ? words : undefined);
  for (const token of box) state.tokens.push(token);
}

function pushBrokenGrid(state: StateBlock, start: number, end: number): void {
  const lines = takeLines(linesFrom(state, start, end), 0, (line) => line !== "");
  const token = pushAt(state, start, "code_block", "code");
  token.content = `${lines.join("\n")}\n`;
  const hint = "Put every | directly below a +, in a font of fixed width.";
  flag(token, "The borders of this grid table do not line up, so it is shown as typed.", hint);
  state.line = start + lines.length;
}

function tableRule(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  // Only a table with bars may follow a line of text directly.
  if (silent) return pipeTable(linesFrom(state, first, end), () => true) !== undefined;
  const above = captionAt(state, first, end);
  const start = above ? state.skipEmptyLines(above.next) : first;
  const table = tableAt(state, start, end);
  if (!table || (table === "broken" && above)) return false;
  if (table === "broken") {
    pushBrokenGrid(state, start, end);
    return true;
  }
  const firstToken = state.tokens.length;
  pushTable(state, start, table);
  const next = start + table.length;
  const below = above ? undefined : captionAt(state, state.skipEmptyLines(next), end);
  const caption = above ?? below;
  if (caption) addCaption(state, firstToken, caption);
  state.line = below?.next ?? next;
  return true;
}

/** Whether a line that starts with a colon is the caption of a table below it, and no definition. */
export function isCaptionAbove(state: StateBlock, line: number, end: number): boolean {
  const caption = state.isEmpty(line - 1) ? captionAt(state, line, end) : undefined;
  if (!caption) return false;
  const start = state.skipEmptyLines(caption.next);
  const table = tableAt(state, start, end);
  if (!table || table === "broken") return false;
  const hasOwnCaption =
    captionAt(state, state.skipEmptyLines(start + table.length), end) !== undefined;
  return !hasOwnCaption || caption.text.includes("{#tbl");
}

export function tables(markdown: MarkdownIt): void {
  markdown.block.ruler.at("table", tableRule, { alt: ["paragraph", "reference"] });
}
