import { groups } from "d3-array";
import { optionChecker } from "../../options.js";
import { checkColumns, knownPoints, type SeriesColumns } from "./points.js";

/** Options of `records`. */
export interface RecordsOptions<Row> extends SeriesColumns<Row> {
  /** The column that names who holds a record, such as `"population"`. */
  readonly holder: keyof Row & string;
  /** Whether the record is the lowest value, as for a death rate. Default: false. */
  readonly lowest?: boolean;
}

/** The best value of one year. */
export interface RecordValue {
  readonly x: number;
  readonly value: number;
  /** Who holds it, in the order of the rows. There are several in a tie. */
  readonly holders: readonly string[];
  /** How many had a value that year. A record among few says little. */
  readonly contenders: number;
}

const checkOptions = optionChecker<RecordsOptions<object>>("records", {
  x: true,
  y: true,
  holder: true,
  lowest: true,
});

/**
 * The highest value of each year across populations, and who holds it: the record, or best
 * practice, series (Canudas-Romo 2010). Each year stands alone, so a record can fall.
 *
 * @example
 * ```ts
 * const rows = [
 *   { year: 2000, population: "A", mode: 88 },
 *   { year: 2000, population: "B", mode: 90 },
 * ];
 * records(rows, { x: "year", y: "mode", holder: "population" })[0].holders; // => ["B"]
 * ```
 */
export function records<Row extends object>(
  rows: readonly Row[],
  options: RecordsOptions<Row>,
): RecordValue[] {
  checkOptions(options);
  const { holder, lowest = false } = options;
  checkColumns(rows, [holder]);
  const better = lowest ? Math.min : Math.max;
  return groups(knownPoints(rows, options), ({ x }) => x).map(([x, points]) => {
    const value = points.reduce((best, { y }) => better(best, y), points[0].y);
    const holders = points.filter(({ y }) => y === value).map(({ row }) => String(row[holder]));
    return { x, value, holders, contenders: points.length };
  });
}
