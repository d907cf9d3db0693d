// The second stage of the reader: from a grid to its blocks, each a header over rows of numbers.
import { range } from "d3-array";
import { textAt, type Grid, type Row } from "../grids/grid.js";
import type { Overrides } from "../read-options.js";
import { namesAge, readLabel } from "../roles/read-label.js";
import { isNumeric } from "../values/numbers.js";
import { findAgeColumns, type AgeColumns } from "./age-columns.js";
import { splitHeading, type Heading } from "./header-rows.js";
import { overRowNames, splitAgesFromNames } from "./mend-headers.js";
import { RowCursor } from "./row-cursor.js";
import {
  ageIn,
  couldBeHeader,
  hasAgeAndValue,
  hasAgesAcross,
  hasNumbers,
  isCorner,
  isNumbering,
  isValue,
  isYear,
  namesAges,
  notAnAgeIn,
} from "./row-kinds.js";

/** What the top of a block shows of it. */
export interface Outline extends Heading {
  /** Its columns of ages. There are none where the ages run across. */
  readonly ages: AgeColumns;
  /** The row of the header that holds the ages, where they run across. */
  readonly ageRow?: Row;
  /** Its first rows of numbers. */
  readonly sample: readonly Row[];
  /** The columns in which the sample has numbers that are not its ages. */
  readonly numeric: readonly number[];
}

/** Takes the rows of one block, in order. */
export interface BlockReader {
  data(row: Row): void;
  /** Lines of text among the numbers, which say what the next rows are of. */
  titles(rows: readonly Row[]): void;
  /** A row with numbers whose label is no age. */
  stray(row: Row): void;
}

const SAMPLE_ROWS = 1500;
const SAMPLE_CELLS = 60_000;
const MOST_TEXT_ROWS = 40;
const NO_AGE_COLUMNS: AgeColumns = { panels: [], twins: [], why: "" };

function keepLast(rows: Row[], row: Row): void {
  rows.push(row);
  if (rows.length > MOST_TEXT_ROWS) rows.shift();
}

const startsHeader = (row: Row): boolean =>
  hasAgesAcross(row) || (couldBeHeader(row) && !row.cells.some((cell) => ageIn(cell)));

/** The rows up to the next header, or as many as show the layout. */
function takeRows(cursor: RowCursor, isData: (row: Row) => boolean): Row[] {
  const rows: Row[] = [];
  let cells = 0;
  for (let row = cursor.next(); row; row = cursor.next()) {
    const isFull = rows.length >= SAMPLE_ROWS || (cells >= SAMPLE_CELLS && rows.length > 200);
    if (isFull || (rows.length > 0 && !isData(row) && startsHeader(row))) {
      cursor.putBack([row]);
      break;
    }
    rows.push(row);
    cells += row.cells.length;
  }
  return rows;
}

function numericColumns(sample: readonly Row[], { panels, twins }: AgeColumns): number[] {
  const width = sample.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return range(width).filter((index) => {
    if (panels.includes(index) || twins.includes(index)) return false;
    return sample.some(({ cells }) => isValue(cells[index]));
  });
}

/** The start of a block: its outline, and the rows that are to be read as its body. */
interface Start {
  /** Undefined if the rows turn out to be no block. */
  outline?: Outline;
  body: Row[];
}

/** Totals, mistyped ages and rows with a bad value can come first, and are no part of the header. */
function leadingBody(above: readonly Row[], numeric: readonly number[], panel: number): Row[] {
  function isBody(row: Row): boolean {
    const label = row.cells.at(panel);
    if (isNumbering(row) || row.cells.some(isCorner)) return false;
    if (ageIn(label)) return row.cells.filter((cell) => cell !== "").length > 1;
    if (notAnAgeIn(label) && !couldBeHeader(row) && row.cells.some(isValue)) return true;
    const values = numeric.filter((index) => isValue(row.cells[index]));
    return hasNumbers(row) && !couldBeHeader(row) && values.length > numeric.length / 2;
  }
  let first = above.length;
  while (first > 0 && isBody(above[first - 1])) first--;
  return above.slice(first);
}

function startDown(cursor: RowCursor, text: readonly Row[], overrides: Overrides): Start {
  const rows = takeRows(cursor, (row) => hasAgeAndValue(row) && !hasAgesAcross(row));
  const before = overRowNames(text, rows);
  const ages = findAgeColumns(rows.filter(hasAgeAndValue), before, overrides);
  if (!ages) return { body: rows };
  const { panels } = ages;
  const isData = ({ cells }: Row): boolean =>
    panels.some((index) => ageIn(cells[index])) &&
    cells.some((cell, index) => !panels.includes(index) && isValue(cell));
  const sample = rows.filter(isData);
  const numeric = numericColumns(sample, ages);
  if (numeric.length === 0) return { body: rows };
  const first = rows.indexOf(sample[0]);
  const above = [...before, ...rows.slice(0, first)];
  const leading = leadingBody(above, numeric, panels[0]);
  const firstValue = numeric.find((index) => index > panels[0]) ?? numeric[0];
  const heading = splitHeading(above.slice(0, above.length - leading.length), {
    firstValue,
    panels,
  });
  const body = [...leading, ...rows.slice(first)];
  return { outline: { ...heading, ages, sample, numeric }, body };
}

const ageCellsOf = ({ cells }: Row): number[] =>
  cells.flatMap((cell, at) => (ageIn(cell) ? at : []));

function startAcross(cursor: RowCursor, before: readonly Row[], ageRow: Row): Start {
  const numeric = ageCellsOf(ageRow);
  const isData = (row: Row): boolean =>
    numeric.some((index) => isValue(row.cells[index])) && !hasAgesAcross(row);
  const rows = takeRows(cursor, isData);
  const first = rows.findIndex(isData);
  if (first < 0 || (rows.slice(0, first).some(namesAges) && first > 2)) return { body: rows };
  const above = [...before, ageRow, ...rows.slice(0, first)];
  const found = splitHeading(above, { firstValue: numeric[0], panels: [] });
  const headerRows = found.headerRows.includes(ageRow)
    ? found.headerRows
    : [ageRow, ...found.headerRows];
  const titles = found.titles.filter((row) => row !== ageRow);
  const outline = {
    headerRows,
    titles,
    ages: NO_AGE_COLUMNS,
    ageRow,
    sample: rows.filter(isData),
    numeric,
  };
  return { outline, body: rows.slice(first) };
}

/** Follows the rows of one block, and hands each to its reader. */
class Body {
  /** The rows of text since the last row of numbers. */
  private text: Row[] = [];
  private lastAge = -1;

  constructor(
    private readonly outline: Outline,
    private readonly reader: BlockReader,
  ) {}

  /** Reads to the end of the block. What follows it is put back. */
  read(cursor: RowCursor): void {
    for (let row = cursor.next(); row; row = cursor.next()) {
      if (this.take(row)) continue;
      cursor.putBack([...this.text, row]);
      return;
    }
  }

  private hasValues({ cells }: Row): boolean {
    for (const index of this.outline.numeric) if (isValue(cells[index])) return true;
    return false;
  }

  private ageOf({ cells }: Row): number | undefined {
    for (const index of this.outline.ages.panels) {
      const age = ageIn(cells[index]);
      if (age) return age.start;
    }
    return undefined;
  }

  private isData(row: Row, age: number | undefined): boolean {
    if (this.outline.ageRow) return this.hasValues(row) && !hasAgesAcross(row);
    if (age === undefined)
      return (
        notAnAgeIn(row.cells[this.outline.ages.panels[0]]) !== undefined &&
        this.hasValues(row) &&
        !couldBeHeader(row)
      );
    // A numbered footnote also starts with a small number, but it does not carry the ages on.
    if (this.text.length > 0) return this.hasValues(row) && !isNumbering(row);
    if (age > this.lastAge) return row.cells.length > 1;
    return this.hasValues(row) || row.cells.filter((cell) => cell !== "").length > 2;
  }

  /** Whether the rows of text hold a header of their own, and are not just a break in the rows. */
  private hasNewHeader(age: number | undefined): boolean {
    const headers = this.text.filter(couldBeHeader);
    const namesColumns = (row: Row): boolean =>
      namesAges(row) ||
      row.cells.some(isCorner) ||
      row.cells.filter((cell) => readLabel(String(cell)).quantity).length > 1;
    const carriesOn = age !== undefined && age > this.lastAge;
    if (this.outline.ageRow) return headers.some((row) => namesAges(row) || hasAgesAcross(row));
    return headers.some((row) => namesColumns(row) || (!carriesOn && this.labelsValues(row)));
  }

  private labelsValues({ cells }: Row): boolean {
    const labels = this.outline.numeric.filter((index) => (cells.at(index) ?? "") !== "");
    return labels.length >= Math.min(2, this.outline.numeric.length);
  }

  /** False if the row belongs to another block. */
  private take(row: Row): boolean {
    const age = this.ageOf(row);
    const isData = this.isData(row, age);
    if (this.text.length > 0) {
      if ((isData || hasNumbers(row)) && this.hasNewHeader(age)) return false;
      if (isData) this.reader.titles(this.text.splice(0));
    }
    if (isData) {
      this.lastAge = age ?? this.lastAge;
      this.reader.data(row);
    } else if (this.isStray(row)) this.reader.stray(row);
    else keepLast(this.text, row);
    return true;
  }

  private isStray(row: Row): boolean {
    const numbers = this.outline.numeric.map((index) => row.cells[index] ?? "").filter(isNumeric);
    return numbers.some((cell) => !isYear(cell)) && !couldBeHeader(row) && !isNumbering(row);
  }
}

/** Whether a row has a total where the header above it has the ages. A long file may start with thousands. */
function isLeadingTotal(row: Row, above: readonly Row[]): boolean {
  const isUnderAges = (index: number): boolean =>
    above.slice(-3).some((header) => namesAge(textAt(header, index)));
  return (
    row.cells.some(isValue) &&
    row.cells.some((cell, index) => notAnAgeIn(cell) && isUnderAges(index))
  );
}

/** The numbers of a header's columns are no ages, unless they go on too long for that. */
const startsAcross = (row: Row, above: readonly Row[]): boolean =>
  hasAgesAcross(row) && !(isNumbering(row) && row.cells.length < 30 && above.some(namesAges));

/** Reads on to the start of the next block. */
function nextStart(
  cursor: RowCursor,
  overrides: Overrides,
): (Start & { outline: Outline }) | undefined {
  const above: Row[] = [];
  const totals: Row[] = [];
  for (let row = cursor.next(); row; row = cursor.next()) {
    let start: Start;
    if (startsAcross(row, above)) {
      start = startAcross(cursor, above, row);
    } else if (isLeadingTotal(row, above)) {
      keepLast(totals, row);
      continue;
    } else if (hasAgeAndValue(row) && !isNumbering(row)) {
      cursor.putBack([row]);
      start = startDown(cursor, [...above, ...totals.splice(0)], overrides);
    } else {
      const split = hasNumbers(row) ? undefined : splitAgesFromNames(row);
      if (split) cursor.putBack(split);
      else keepLast(above, row);
      continue;
    }
    const { outline, body } = start;
    if (outline) return { outline, body };
    // A title with a number in it can pass for a row of data.
    for (const skipped of body.filter((one) => body.length < 4 || !hasNumbers(one)))
      keepLast(above, skipped);
  }
  return undefined;
}

/** Finds each block of a grid, and has its rows read by the reader that `open` makes for it. */
export function findBlocks(
  grid: Grid,
  overrides: Overrides,
  open: (outline: Outline) => BlockReader,
): void {
  const cursor = new RowCursor(grid.rows());
  for (let start = nextStart(cursor, overrides); start; start = nextStart(cursor, overrides)) {
    cursor.putBack(start.body);
    new Body(start.outline, open(start.outline)).read(cursor);
  }
}
