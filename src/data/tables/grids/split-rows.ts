// Splits delimited text into rows. CSV libraries stop at, or swallow the file after, the stray
// quotes that publishers leave in titles and footnotes, so the quoting rules here are our own.
import { InputError } from "../../../errors.js";
import { checkColumns, checkRows, LIMITS } from "../../limits.js";
import { isBlank, type Row } from "./grid.js";

/** A quote that is not closed within so many lines is a stray one. */
const MOST_LINES_IN_A_CELL = 60;
const SPACE = 32;
const LAST_ASCII = 126;

/** The lines of a text that comes in pieces, a piece at a time. */
function* lineBatches(pieces: Iterable<string>, file: string): Generator<string[]> {
  let rest = "";
  for (const piece of pieces) {
    const text = rest + piece;
    // A carriage return at the end may be the first half of a line ending.
    const held = text.endsWith("\r") ? "\r" : "";
    const whole = held ? text.slice(0, -1) : text;
    const lines = whole.includes("\r") ? whole.split(/\r\n?|\n/) : whole.split("\n");
    rest = (lines.pop() ?? "") + held;
    if (rest.length > LIMITS.lineLength) {
      const limit = LIMITS.lineLength.toLocaleString("en");
      throw new InputError(`A line has more than ${limit} characters, which is the limit.`, {
        file,
      });
    }
    yield lines;
  }
  yield [rest.replace("\r", "")];
}

function trimmed(cell: string): string {
  const first = cell.charCodeAt(0);
  const last = cell.charCodeAt(cell.length - 1);
  const isTight = first > SPACE && first <= LAST_ASCII && last > SPACE && last <= LAST_ASCII;
  return isTight ? cell : cell.trim();
}

function splitPlain(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
    cells.push(trimmed(line.slice(start, end)));
    start = end + delimiter.length;
  }
  cells.push(trimmed(line.slice(start)));
  return cells;
}

/** Where the cell that a quote opens is closed: at a lone quote before a delimiter or the end. */
function closingQuote(text: string, opening: number, delimiter: string): number | "stray" | "open" {
  let hasLoneQuote = false;
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    if (text[at + 1] === '"') {
      at++;
      continue;
    }
    let after = at + 1;
    while (text[after] === " " && !text.startsWith(delimiter, after)) after++;
    if (after >= text.length || text.startsWith(delimiter, after)) return at;
    // A quote that opens a later line shows that ours was never closed.
    if (text.lastIndexOf("\n", at) > opening) return "stray";
    hasLoneQuote = true;
  }
  return hasLoneQuote ? "stray" : "open";
}

/** The cells of a line with quotes, or undefined if its last cell may go on in the next line. */
function splitQuoted(text: string, delimiter: string, isFinal: boolean): string[] | undefined {
  const cells: string[] = [];
  let trustsQuotes = true;
  for (let start = 0; start <= text.length;) {
    let first = start;
    while (text[first] === " ") first++;
    const isQuoted: boolean = trustsQuotes && text[first] === '"';
    const closing = isQuoted ? closingQuote(text, first, delimiter) : "stray";
    if (closing === "open" && !isFinal) return undefined;
    if (isQuoted && typeof closing !== "number") trustsQuotes = false;
    const next = text.indexOf(delimiter, typeof closing === "number" ? closing : start);
    const end = next < 0 ? text.length : next;
    const cell =
      typeof closing === "number"
        ? text.slice(first + 1, closing).replaceAll('""', '"')
        : text.slice(start, end);
    // Spaces that align columns part no empty cells.
    const isPadding = delimiter.startsWith(" ") && typeof closing !== "number" && !cell.trim();
    if (!isPadding) cells.push(cell.trim());
    start = end + delimiter.length;
  }
  return cells;
}

/** The cells of the row that starts at a line, and the number of lines that it takes. */
function quotedRow(lines: readonly string[], at: number, delimiter: string): [string[], number] {
  let text = lines[at];
  const most = Math.min(MOST_LINES_IN_A_CELL, lines.length - at);
  for (let taken = 1; taken <= most; taken++) {
    const isWorthSplitting = taken === 1 || lines[at + taken - 1].includes('"');
    const cells = isWorthSplitting ? splitQuoted(text, delimiter, false) : undefined;
    // Line endings belong in a cell only between its quotes.
    if (cells?.some((cell) => cell.startsWith('"') && cell.includes("\n"))) break;
    if (cells) return [cells, taken];
    text += `\n${lines[at + taken]}`;
  }
  return [splitQuoted(lines[at], delimiter, true) ?? [], 1];
}

/** The rows of a text that comes in pieces. A delimiter of spaces stands for any run of them. */
export function* splitRows(
  pieces: Iterable<string>,
  delimiter: string,
  file: string,
): Generator<Row> {
  const batches = lineBatches(pieces, file);
  const isAligned = delimiter.startsWith(" ");
  let lines: string[] = [];
  let at = 0;
  let line = 1;
  for (let isDone = false; !isDone;) {
    const batch = batches.next();
    isDone = batch.done === true;
    lines = lines.slice(at).concat(batch.done ? [] : batch.value);
    at = 0;
    checkRows(line, file);
    // The last lines wait for the next piece, in case a cell runs on into it.
    const end = isDone ? lines.length : lines.length - MOST_LINES_IN_A_CELL;
    while (at < end) {
      let cells: string[];
      let taken = 1;
      if (lines[at].includes('"')) [cells, taken] = quotedRow(lines, at, delimiter);
      else if (isAligned) cells = splitPlain(lines[at], delimiter).filter(Boolean);
      else cells = splitPlain(lines[at], delimiter);
      checkColumns(cells.length, file, line);
      if (!isBlank(cells)) yield { cells, line };
      at += taken;
      line += taken;
    }
  }
}
