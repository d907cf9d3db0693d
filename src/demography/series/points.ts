import { InputError, suggest } from "../../errors.js";

/** Which columns of some rows make a series. */
export interface SeriesColumns<Row> {
  /** The column of time, such as `"year"`. */
  readonly x: keyof Row & string;
  /** The column of values. A null in it is a missing value. */
  readonly y: keyof Row & string;
}

/** A row's place in a series. */
export interface Point<Row, Value = number> {
  readonly x: number;
  readonly y: Value;
  readonly row: Row;
}

/** Refuses a column that the rows lack. */
export function checkColumns(rows: readonly object[], columns: readonly string[]): void {
  const missing = columns.find((column) => rows.length > 0 && !rows.some((row) => column in row));
  if (missing === undefined) return;
  throw new InputError(`The rows have no column "${missing}".`, {
    hint: suggest(missing, Object.keys(rows[0])),
  });
}

/** Each row's x and y. Only null stands for a missing value: a NaN is a fault further up. */
export function pointsOf<Row extends object>(
  rows: readonly Row[],
  { x, y }: SeriesColumns<Row>,
): Point<Row, number | null>[] {
  checkColumns(rows, [x, y]);
  return rows.map((row, i) => {
    const numberIn = (column: keyof Row & string) => {
      const value: unknown = row[column];
      if (typeof value === "number" && Number.isFinite(value)) return value;
      const shown = typeof value === "string" ? `"${value}"` : String(value);
      throw new InputError(`In row ${i + 1}, ${column} is ${shown}, which is not a number.`);
    };
    return { x: numberIn(x), y: row[y] === null ? null : numberIn(y), row };
  });
}

/** The points that have a value, in order of x. */
export function knownPoints<Row extends object>(
  rows: readonly Row[],
  columns: SeriesColumns<Row>,
): Point<Row>[] {
  return pointsOf(rows, columns)
    .filter((point): point is Point<Row> => point.y !== null)
    .sort((first, second) => first.x - second.x);
}
