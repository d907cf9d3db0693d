import { least } from "d3-array";
import { InputError } from "../../errors.js";
import { leastSquares } from "../../numerics/dense.js";
import { optionChecker } from "../../options.js";
import { explainedShare, lineThrough, squaredError, type Line } from "./linear-trend.js";
import { knownPoints, type Point, type SeriesColumns } from "./points.js";

/** Options of `twoPhaseTrend`. */
export interface TwoPhaseOptions<Row> extends SeriesColumns<Row> {
  /** Whether the two lines must meet at the breakpoint. Default: true. */
  readonly continuous?: boolean;
  /** The fewest values of x in either phase. Default: 3. */
  readonly minimum?: number;
}

/** Two straight lines fitted to a series, one after the other. */
export interface TwoPhaseTrend {
  /** Where the second phase starts. */
  readonly breakpoint: number;
  readonly before: Line;
  readonly after: Line;
  /** The share of the variance that the two lines explain. */
  readonly rSquared: number;
  /** The number of points fitted. */
  readonly count: number;
  /** The fitted value at any x. */
  readonly at: (x: number) => number;
}

type Phases = Pick<TwoPhaseTrend, "breakpoint" | "before" | "after">;

const curveOf =
  ({ breakpoint, before, after }: Phases) =>
  (x: number) => {
    const { intercept, slope } = x < breakpoint ? before : after;
    return intercept + slope * x;
  };

const checkOptions = optionChecker<TwoPhaseOptions<object>>("twoPhaseTrend", {
  x: true,
  y: true,
  continuous: true,
  minimum: true,
});

/**
 * Two-phase linear regression: the two lines, and the breakpoint between them, with the least
 * squared error. Canudas-Romo (2010) dates the quickening of the record modal age by it.
 *
 * The search is exhaustive. The best joint is either at an observed x, or where the lines fitted
 * to the two sides of a gap cross inside it. A breakpoint is found even in a straight series, so
 * compare `rSquared` with that of `linearTrend`.
 *
 * @example
 * ```ts
 * const rows = [80, 80, 80, 80, 81, 82, 83].map((mode, i) => ({ year: 1940 + i, mode }));
 * twoPhaseTrend(rows, { x: "year", y: "mode" }).breakpoint.toFixed(0); // => "1943"
 * ```
 */
export function twoPhaseTrend<Row extends object>(
  rows: readonly Row[],
  options: TwoPhaseOptions<Row>,
): TwoPhaseTrend {
  checkOptions(options);
  const { continuous = true, minimum = 3 } = options;
  if (!(Number.isInteger(minimum) && minimum >= 2)) {
    throw new InputError(`The minimum must be a whole number, 2 or more, not ${minimum}.`);
  }
  const points = knownPoints(rows, options);
  const xs = [...new Set(points.map(({ x }) => x))];
  const candidates: Phases[] = [];
  for (let i = minimum; i <= xs.length - minimum; i++) {
    candidates.push(...phasesAcross(points, xs[i - 1], xs[i], continuous));
  }
  const best = least(candidates, (phases) => squaredError(points, curveOf(phases)));
  if (!best) {
    throw new InputError(
      `Two phases need ${2 * minimum} values of ${options.x}, but there are ${xs.length}.`,
    );
  }
  const at = curveOf(best);
  return { ...best, rSquared: explainedShare(points, at), count: points.length, at };
}

function bestLine(points: readonly Point<unknown>[]): Line {
  const { slope, intercept } = lineThrough(points);
  return { slope, intercept };
}

/** The fits that may be the best of those that change phase between two neighbouring values of x. */
function phasesAcross(
  points: readonly Point<unknown>[],
  last: number,
  next: number,
  continuous: boolean,
): Phases[] {
  const before = bestLine(points.filter(({ x }) => x <= last));
  const after = bestLine(points.filter(({ x }) => x >= next));
  if (!continuous) return [{ breakpoint: next, before, after }];
  const crossing = (before.intercept - after.intercept) / (after.slope - before.slope);
  if (crossing >= last && crossing <= next) return [{ breakpoint: crossing, before, after }];
  return [...joinedAt(points, last), ...joinedAt(points, next)];
}

/** The best two lines that meet at a given x. */
function joinedAt(points: readonly Point<unknown>[], breakpoint: number): Phases[] {
  const fit = leastSquares(
    points.map(({ x }) => [1, Math.min(0, x - breakpoint), Math.max(0, x - breakpoint)]),
    points.map(({ y }) => y),
  );
  if (!fit) return [];
  const [level, first, second] = fit;
  const line = (slope: number) => ({ slope, intercept: level - slope * breakpoint });
  return [{ breakpoint, before: line(first), after: line(second) }];
}
