// Fits a table to the width of a page: by wrapping, then by stacking claims, then in panels.
import { range, sum } from "d3-array";
import { cellsOnlyIn, columnCount, type Grid, type GridCell } from "./table-grid.js";

/** The digits that a line of a table holds at 8 points. */
export const LINE_WIDTH = 100;
/** The gap between two columns, in digits. */
const GAP = 2;
/** Letters are wider than digits in a bold heading, and a sign such as ≈ always is. */
const SLACK = 1;
/** Running text wraps to no less than this, and a longer word is not waited for. */
const NARROWEST_TEXT = 18;
const WIDEST_WORD = 40;

export interface Panel extends Grid {
  /** Each column's share of the text's width. */
  shares: number[];
  /** Whether any cell takes more than one line. If none does, a format may find the widths itself. */
  wraps: boolean;
  /** Whether a printed value stands under ours, and not beside it. */
  stacksClaims: boolean;
}

interface Needs {
  least: number;
  most: number;
}

const longest = (texts: string[]): number =>
  texts.reduce((most, { length }) => Math.max(most, length), 0);

function needsOf(grid: Grid, column: number, stacksClaims: boolean): Needs {
  const head = cellsOnlyIn(grid.head, column);
  const body = cellsOnlyIn(grid.body, column);
  const wordsOf = ({ text, isClaim }: GridCell): string[] =>
    isClaim && !stacksClaims ? [text] : text.split(" ");
  const linesOf = (cell: GridCell): string[] => (cell.isClaim ? wordsOf(cell) : [cell.text]);
  const word = Math.min(longest([...head, ...body].flatMap(wordsOf)), WIDEST_WORD);
  const text = Math.min(longest(body.flatMap(linesOf)), NARROWEST_TEXT);
  const line = longest([...head, ...body].flatMap(linesOf));
  return { least: Math.max(word, text) + GAP + SLACK, most: line + GAP + SLACK };
}

const allNeeds = (grid: Grid, stacksClaims: boolean): Needs[] =>
  range(columnCount(grid)).map((column) => needsOf(grid, column, stacksClaims));

const leastWidth = (needs: Needs[]): number => sum(needs, ({ least }) => least);

/** Each column gets what it must have, and the rest goes to those whose text is longest. */
function sharesOf(needs: Needs[]): number[] {
  const wanted = sum(needs, ({ most }) => most);
  if (wanted <= LINE_WIDTH) return needs.map(({ most }) => most / LINE_WIDTH);
  const spare = Math.max(LINE_WIDTH - leastWidth(needs), 0);
  const shortfall = Math.max(wanted - leastWidth(needs), 1);
  const widths = needs.map(({ least, most }) => least + ((most - least) * spare) / shortfall);
  return widths.map((width) => width / sum(widths));
}

/** Runs of columns that fit a page. Each starts with the first column, which names the rows. */
function splitColumns(needs: Needs[]): number[][] {
  const runs = [[0]];
  for (const column of range(1, needs.length)) {
    const run = runs[runs.length - 1];
    const isFull =
      run.length > 1 && leastWidth([...run, column].map((one) => needs[one])) > LINE_WIDTH;
    if (isFull) runs.push([0, column]);
    else run.push(column);
  }
  return runs;
}

export function fitToPage(grid: Grid): Panel[] {
  const stacksClaims = leastWidth(allNeeds(grid, false)) > LINE_WIDTH;
  const needs = allNeeds(grid, stacksClaims);
  return splitColumns(needs).map((columns) => {
    const cut = (row: GridCell[]): GridCell[] => columns.map((column) => row[column]);
    const own = columns.map((column) => needs[column]);
    const wraps = stacksClaims || sum(own, ({ most }) => most) > LINE_WIDTH;
    return {
      head: grid.head.map(cut),
      body: grid.body.map(cut),
      shares: sharesOf(own),
      wraps,
      stacksClaims,
    };
  });
}
