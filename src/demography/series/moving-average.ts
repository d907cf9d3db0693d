import { range, sum } from "d3-array";
import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { checkColumns, pointsOf, type SeriesColumns } from "./points.js";

/** Options of `movingAverage`. */
export interface MovingAverageOptions<
  Row,
  Y extends keyof Row & string,
> extends SeriesColumns<Row> {
  /** The column to average. A null in it is a missing value. */
  readonly y: Y;
  /** The number of years in the window, which is odd so that it has a centre. */
  readonly window: number;
  /** The columns that tell one series from another, such as population and sex. Default: none. */
  readonly by?: readonly (keyof Row & string)[];
  /** The fewest values that a window must hold. Default: all of them. */
  readonly minimum?: number;
}

const checkOptions = optionChecker<MovingAverageOptions<object, never>>("movingAverage", {
  x: true,
  y: true,
  window: true,
  by: true,
  minimum: true,
});

/**
 * The rows, with each value replaced by the mean over the years around it. The window is one of
 * years and not of rows, so it never reaches across a gap: where a year is missing, and at either
 * end, the mean is null, and a chart breaks its line.
 *
 * @example
 * ```ts
 * const rows = [1911, 1912, 1913, 1919].map((year, i) => ({ year, mode: 70 + i }));
 * movingAverage(rows, { x: "year", y: "mode", window: 3 }).map((row) => row.mode); // => [null, 71, null, null]
 * ```
 */
export function movingAverage<Row extends object, Y extends keyof Row & string>(
  rows: readonly Row[],
  options: MovingAverageOptions<Row, Y>,
): (Omit<Row, Y> & Record<Y, number | null>)[] {
  checkOptions(options);
  const { x, y, window: size, by = [], minimum = size } = options;
  if (!(size % 2 === 1)) throw new InputError(`The window must be an odd number, not ${size}.`);
  if (!(minimum >= 1 && minimum <= size)) {
    throw new InputError(`The minimum must be from 1 to ${size}, not ${minimum}.`);
  }
  checkColumns(rows, by);
  const points = pointsOf(rows, options);
  const keyOf = (row: Row, year: number) => JSON.stringify([year, ...by.map((name) => row[name])]);
  const values = new Map<string, number | null>();
  for (const point of points) {
    const key = keyOf(point.row, point.x);
    if (values.has(key)) {
      throw new InputError(`Two rows of one series have ${x} ${point.x}.`, {
        hint: 'Name the columns that tell the series apart in "by", or drop one of the rows.',
      });
    }
    values.set(key, point.y);
  }
  const offsets = range(size).map((i) => i - (size - 1) / 2);
  return points.map((point) => {
    const known = offsets.flatMap((offset) => values.get(keyOf(point.row, point.x + offset)) ?? []);
    const mean = known.length >= minimum ? sum(known) / known.length : null;
    return { ...point.row, ...({ [y]: mean } as Record<Y, number | null>) };
  });
}
