import { sum } from "d3-array";
import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { knownPoints, type Point, type SeriesColumns } from "./points.js";

/** The line y = intercept + slope·x. */
export interface Line {
  readonly slope: number;
  readonly intercept: number;
}

/** A straight line fitted to a series. */
export interface LinearTrend extends Line {
  /** It takes the errors to be independent, so it is too small for a smooth series. Null for two points. */
  readonly slopeStandardError: number | null;
  /** The share of the variance that the line explains; 1 for a constant series. */
  readonly rSquared: number;
  /** The number of points fitted. */
  readonly count: number;
  /** The value of the line at any x. */
  readonly at: (x: number) => number;
}

type Points = readonly Point<unknown>[];

/** The sum of squared distances from a curve. */
export const squaredError = (points: Points, at: (x: number) => number): number =>
  sum(points, ({ x, y }) => (y - at(x)) ** 2);

/** R² of a curve. */
export function explainedShare(points: Points, at: (x: number) => number): number {
  if (points.every(({ y }) => y === points[0].y)) return 1;
  const mean = sum(points, ({ y }) => y) / points.length;
  return 1 - squaredError(points, at) / squaredError(points, () => mean);
}

/** The least-squares line through points with at least two values of x. */
export function lineThrough(points: Points): LinearTrend {
  const count = points.length;
  const meanX = sum(points, ({ x }) => x) / count;
  const meanY = sum(points, ({ y }) => y) / count;
  const spread = sum(points, ({ x }) => (x - meanX) ** 2);
  const slope = sum(points, ({ x, y }) => (x - meanX) * (y - meanY)) / spread;
  const at = (x: number) => meanY + slope * (x - meanX);
  const slopeStandardError =
    count > 2 ? Math.sqrt(squaredError(points, at) / (count - 2) / spread) : null;
  const rSquared = explainedShare(points, at);
  return { slope, intercept: at(0), slopeStandardError, rSquared, count, at };
}

const checkOptions = optionChecker<SeriesColumns<object>>("linearTrend", { x: true, y: true });

/**
 * The least-squares line through a series. Rows whose value is null are left out.
 *
 * @example
 * ```ts
 * const rows = [1950, 1960, 1970].map((year, i) => ({ year, e0: 70 + 2.5 * i }));
 * linearTrend(rows, { x: "year", y: "e0" }).slope; // => 0.25
 * ```
 */
export function linearTrend<Row extends object>(
  rows: readonly Row[],
  columns: SeriesColumns<Row>,
): LinearTrend {
  checkOptions(columns);
  const points = knownPoints(rows, columns);
  if (points.at(0)?.x === points.at(-1)?.x) {
    throw new InputError(`A trend needs a value of ${columns.y} at two values of ${columns.x}.`);
  }
  return lineThrough(points);
}
