// Tells the rows of a block's header from the titles above it.
import { textAt, type Row } from "../grids/grid.js";
import { keyNamed, readLabel } from "../roles/read-label.js";
import { isCorner, isNumbering, isYear, namesAges } from "./row-kinds.js";

const MOST_HEADER_ROWS = 8;

export interface Heading {
  /** From the top. */
  readonly headerRows: readonly Row[];
  /** The lines of text above the header, and any between it and the numbers. */
  readonly titles: readonly Row[];
}

/** Where the block's numbers and ages are. */
interface Columns {
  readonly firstValue: number;
  readonly panels: readonly number[];
}

const filledIn = ({ cells }: Row): number[] => cells.flatMap((cell, at) => (cell === "" ? [] : at));

function namesGroup(label: string): boolean {
  const { sex, period, quantity, rest } = readLabel(label);
  return rest === "" && (sex ?? period ?? quantity) !== undefined;
}

/** A title that a comma has split, or a name and its value that stand apart from the header. */
function isTitleInCells(row: Row, below: Row, stub: readonly string[]): boolean {
  const filled = filledIn(row);
  if (stub.length === 0 || filled.length === 1 || namesAges(row)) return false;
  if (filled.length === 2 && below.line - row.line > 1 && filled[1] - filled[0] <= 2) return true;
  const isUnbroken = filled.at(-1) === filled.length - 1;
  const isShort = filled.length === 2 || filled.length < filledIn(below).length;
  return isUnbroken && isShort && !["year", "sex"].includes(keyNamed(stub[0]) ?? "");
}

/** Whether a row above part of a header is a higher part of it. */
function isUpperRow(row: Row, below: Row, { firstValue, panels }: Columns): boolean {
  const filled = filledIn(row);
  const over = filled.filter((index) => index >= firstValue);
  const stub = filled.filter((index) => index < firstValue).map((index) => textAt(row, index));
  if (stub.some((label) => label.endsWith(":"))) return false;
  if (isTitleInCells(row, below, stub)) return false;
  const isAdjacent = below.line - row.line <= 2;
  if (over.length === 0) return isAdjacent && namesAges(row) && stub.join("").length < 20;
  if (over.some((index) => namesGroup(textAt(row, index))))
    return filled.length > 1 || over[0] === firstValue || !isYear(row.cells[over[0]]);
  if (stub.length === 0) return over.length > 1 || (isAdjacent && textAt(row, over[0]).length < 40);
  if (panels.length > 1 && filled.every((index) => panels.includes(index))) return true;
  return (
    isAdjacent && (over.length > 1 || stub.every((label) => label.length < 60 && keyNamed(label)))
  );
}

/** A lone label between a header and its numbers, such as "Males", is a title of what follows. */
function isLoneLabel(row: Row, { firstValue }: Columns, hasRowAbove: boolean): boolean {
  const filled = filledIn(row);
  if (filled.length > 1) return false;
  if (filled[0] < firstValue) return true;
  const { sex, period, quantity } = readLabel(textAt(row, filled[0]));
  return hasRowAbove && quantity === undefined && (sex ?? period) !== undefined;
}

/** A ruled line, or the numbers of the columns, which say nothing of them. */
function isDecoration(row: Row, isLast: boolean): boolean {
  if (row.cells.every((cell) => /^[-–_=]*$/.test(String(cell)))) return true;
  return isNumbering(row) && !isCorner(textAt(row, 0)) && !(isLast && namesAges(row));
}

/** The place of the lowest row of the header, or -1. */
function lowestOf(rows: readonly Row[], columns: Columns): number {
  const isWide = (at: number): boolean => at >= 0 && filledIn(rows[at]).length > 1;
  let lowest = rows.length - 1;
  while (
    lowest >= 0 &&
    isLoneLabel(rows[lowest], columns, isWide(lowest - 1) || isWide(lowest - 2))
  )
    lowest--;
  return lowest;
}

/** Splits the rows of text above a block's numbers. */
export function splitHeading(above: readonly Row[], columns: Columns): Heading {
  const rows = above.filter((row, at) => !isDecoration(row, at === above.length - 1));
  const lowest = lowestOf(rows, columns);
  const headerRows = lowest < 0 ? [] : [rows[lowest]];
  let hasPassedTitle = false;
  for (let at = lowest - 1; at >= 0 && lowest - at < MOST_HEADER_ROWS; at--) {
    const filled = filledIn(rows[at]);
    // Above a title, only a row of groups with nothing before them can still be the header's.
    const mayBelong = !hasPassedTitle || (filled.length > 1 && filled[0] >= columns.firstValue);
    if (mayBelong && isUpperRow(rows[at], headerRows[0], columns)) headerRows.unshift(rows[at]);
    else if (filled.length === 1) hasPassedTitle = true;
    else break;
  }
  return { headerRows, titles: rows.filter((row) => !headerRows.includes(row)) };
}
