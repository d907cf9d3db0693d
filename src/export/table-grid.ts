import type { Element } from "domhandler";
import { attributeOf, childElements, firstWithClass, hasClass, textOf } from "./html-tree.js";
import type { Alignment, Inline } from "./pandoc-tree.js";

export interface GridCell {
  content: Inline[];
  /** Its text, by which its width is judged. */
  text: string;
  alignment: Alignment["t"];
  /** Whether it shows our value beside a printed one. */
  isClaim: boolean;
}

/** A table with a slot for every row and column. A cell that spans columns fills several slots. */
export interface Grid {
  head: GridCell[][];
  body: GridCell[][];
}

export type ReadCell = (cell: Element) => Inline[];

const emptyCell = (): GridCell => ({
  content: [],
  text: "",
  alignment: "AlignLeft",
  isClaim: false,
});

function alignmentOf(cell: Element): Alignment["t"] {
  const stated = `${attributeOf(cell, "style") ?? ""} ${attributeOf(cell, "align") ?? ""}`;
  if (hasClass(cell, "number") || /\bright\b/.test(stated)) return "AlignRight";
  return /\bcenter\b/.test(stated) ? "AlignCenter" : "AlignLeft";
}

/** KaTeX writes each formula three times over, so only its visible form is measured. */
function visibleText(cell: Element): string {
  const source = firstWithClass(cell, "katex") ? firstWithClass(cell, "katex-mathml") : undefined;
  return source ? textOf(cell).replace(textOf(source), "") : textOf(cell);
}

/** HTML's own limit, so that a mistyped span cannot fill the memory. */
const spanOf = (cell: Element, name: string): number =>
  Math.min(Number.parseInt(attributeOf(cell, name) ?? "") || 1, 1000);

function slotsOf(rows: Element[], readCell: ReadCell): (GridCell | undefined)[][] {
  const slots = rows.map((): (GridCell | undefined)[] => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const element of childElements(row, "td", "th")) {
      while (slots[top][left]) left += 1;
      const cell: GridCell = {
        content: readCell(element),
        text: visibleText(element),
        alignment: alignmentOf(element),
        isClaim: hasClass(element, "claim"),
      };
      const right = left + spanOf(element, "colspan");
      // A cell that spans rows stands in the first, so that a page may end after any row.
      slots.slice(top, top + spanOf(element, "rowspan")).forEach((covered, depth) => {
        for (let column = left; column < right; column += 1) {
          covered[column] = depth === 0 ? cell : emptyCell();
        }
      });
    }
  });
  return slots;
}

export function readGrid(table: Element, readCell: ReadCell): Grid {
  const rowsIn = (...groups: string[]): Element[] =>
    childElements(table, ...groups).flatMap((group) =>
      group.name === "tr" ? group : childElements(group, "tr"),
    );
  const head = slotsOf(rowsIn("thead"), readCell);
  const body = slotsOf(rowsIn("tr", "tbody", "tfoot"), readCell);
  const width = [...head, ...body].reduce((most, row) => Math.max(most, row.length), 0);
  const filled = (row: (GridCell | undefined)[]): GridCell[] =>
    Array.from({ length: width }, (_, column) => row[column] ?? emptyCell());
  return { head: head.map(filled), body: body.map(filled) };
}

export const columnCount = ({ head, body }: Grid): number =>
  (head.at(0) ?? body.at(0))?.length ?? 0;

/** The cells of a row, each with the number of columns that it spans. */
export function spansOf(row: GridCell[]): { cell: GridCell; span: number }[] {
  return [...new Set(row)].map((cell) => ({
    cell,
    span: row.lastIndexOf(cell) - row.indexOf(cell) + 1,
  }));
}

/** The cells that lie in this column alone. */
export function cellsOnlyIn(rows: GridCell[][], column: number): GridCell[] {
  return rows
    .filter((row) => row[column] !== row[column - 1] && row[column] !== row[column + 1])
    .map((row) => row[column]);
}
