import type { Row } from "../grids/grid.js";

/** The rows of a grid, one at a time, with a way to look ahead by putting rows back. */
export class RowCursor {
  private readonly source: Iterator<Row>;
  /** The next row is the last of these. */
  private readonly returned: Row[] = [];

  constructor(rows: Iterable<Row>) {
    this.source = rows[Symbol.iterator]();
  }

  next(): Row | undefined {
    return this.returned.pop() ?? (this.source.next().value as Row | undefined);
  }

  putBack(rows: readonly Row[]): void {
    for (let at = rows.length - 1; at >= 0; at--) this.returned.push(rows[at]);
  }
}
