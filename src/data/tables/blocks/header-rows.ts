// Tells the rows of a block's header from the titles above it.
import { textAt, type Row } from "../grids/grid.js";
import { keyNamed, readLabel } from "../roles/read-label.js";
import { isNumbering, isYear, namesAges } from "./row-kinds.js";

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

/** Whether a row above part of a header is a higher part of it. */
function isUpperRow(row: Row, below: Row, { firstValue, panels }: Columns): boolean {
  const filled = filledIn(row);
  const over = filled.filter((index) => index >= firstValue);
  const stub = filled.filter((index) => index < firstValue).map((index) => textAt(row, index));
  if (stub.some((label) => label.endsWith(":"))) return false;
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

/** Splits the rows of text above a block's numbers. */
export function splitHeading(above: readonly Row[], columns: Columns): Heading {
  const rows = above.filter(
    (row, at) =>
      !isNumbering(row) || (namesAges(row) && at === above.length - 1) || /\\/.test(textAt(row, 0)),
  );
  const isWide = (row: Row | undefined): boolean => row !== undefined && filledIn(row).length > 1;
  let lowest = rows.length - 1;
  while (
    lowest >= 0 &&
    isLoneLabel(rows[lowest], columns, isWide(rows[lowest - 1]) || isWide(rows[lowest - 2]))
  )
    lowest--;
  let highest = lowest;
  while (
    highest > 0 &&
    lowest - highest < MOST_HEADER_ROWS &&
    isUpperRow(rows[highest - 1], rows[highest], columns)
  )
    highest--;
  const headerRows = lowest < 0 ? [] : rows.slice(highest, lowest + 1);
  return { headerRows, titles: rows.filter((row) => !headerRows.includes(row)) };
}
