import { InputError } from "../../errors.js";
import { checkColumn } from "../life-table/input.js";
import type { Counts } from "../demography-types.js";
import {
  ageWindow,
  checkCounts,
  knotsOver,
  observedSurvival,
  type AgeOrigin,
  type AgeWindow,
} from "./age-window.js";
import { cellsIn, type Cells } from "./count-cells.js";
import { LambdaPath } from "./choose-lambda.js";
import {
  allowingForDispersion,
  checkLambda,
  priceOfDimension,
  summarise,
  type Criterion,
  type FitSummary,
} from "./criteria.js";
import { Design, secondDifferences } from "./design.js";
import { FIRST_SMOOTHED_AGE, lastSmoothedAge } from "./last-age.js";
import { PenalisedPoisson, type Regression } from "./penalised-poisson.js";
import { Precision } from "./precision.js";
import { SplineCurve } from "./spline-curve.js";

/** How a P-spline is fitted. */
export interface SmoothingOptions {
  /** The weight of the penalty, or what it is chosen by among 10⁻⁴, 10⁻³·⁵, … 10⁶. Default: `"bic"`. */
  readonly lambda?: Criterion | number;
  /** The youngest age smoothed. Default: 10. */
  readonly firstAge?: number;
  /** The oldest age smoothed. Default: `lastSmoothedAge(counts)`. */
  readonly lastAge?: number;
  /** A weight for each age of the counts; 0 leaves an age to be interpolated. Default: all 1. */
  readonly weights?: readonly number[];
  /**
   * Whether to allow for deaths that vary more than Poisson counts, as with age heaping. The curve
   * is then smoother and its errors wider. Default: false.
   */
  readonly overdispersion?: boolean;
}

/** Options of `fitPspline`. */
export interface PsplineOptions extends SmoothingOptions {
  /**
   * Where the rate of ages x to x + 1 is entered. `"start"` puts it at x, as the R routine of
   * Horiuchi et al. (2013, Appendix B) does, which makes M half a year too low. Default: `"midpoint"`.
   */
  readonly ageOrigin?: AgeOrigin;
}

/** A fit as the estimators of M use it. */
export interface Smoothed {
  readonly curve: SplineCurve;
  readonly lambda: number;
  readonly summary: FitSummary;
}

/** Fewer ages with deaths than this cannot show a curve. */
export const LEAST_AGES_WITH_DEATHS = 4;

/** The error for counts that no curve can be fitted to. */
export function tooFewDeaths(): InputError {
  return new InputError(
    `A P-spline needs deaths at ${LEAST_AGES_WITH_DEATHS} or more of the ages smoothed.`,
    { hint: "Widen the range of ages, or pool years." },
  );
}

/** Fits the spline, or returns null if too few ages have deaths. */
export function smooth(counts: Counts, options: PsplineOptions): Smoothed | null {
  const { lambda = "bic", weights, overdispersion = false } = options;
  checkCounts(counts);
  checkLambda(lambda);
  if (weights) checkColumn("weights", weights, counts.ages);

  const window = windowOf(counts, options);
  const cells = cellsIn(window, counts, weights);
  if (cells.withDeaths < LEAST_AGES_WITH_DEATHS) return null;

  const { offset, points, firstAge, lastAge, end } = window;
  const knots = knotsOver(points, end - firstAge);
  const design = new Design(knots, points);
  const solver = new PenalisedPoisson(regressionOnAge(design, cells));
  const path = new LambdaPath(solver, secondDifferences(design.size));
  const choose = (dispersion: number) =>
    typeof lambda === "number"
      ? path.at(lambda)
      : path.best(dispersion * priceOfDimension(lambda, cells.observations));
  const fit = overdispersion ? allowingForDispersion(choose, cells.observations) : choose(1);

  const summary = summarise(fit, cells.observations, overdispersion);
  const curve = new SplineCurve({
    knots,
    coefficients: fit.coefficients,
    precision: new Precision(solver, summary.dispersion),
    points,
    firstAge,
    lastAge,
    survivalToFirstAge: observedSurvival(counts, offset),
  });
  return { curve, lambda: fit.lambda, summary };
}

/** The ages that these options smooth. */
export function windowOf(
  counts: Counts,
  options: Pick<PsplineOptions, "firstAge" | "lastAge" | "ageOrigin">,
): AgeWindow {
  const {
    firstAge = FIRST_SMOOTHED_AGE,
    lastAge = lastSmoothedAge(counts),
    ageOrigin = "midpoint",
  } = options;
  return ageWindow(counts, firstAge, lastAge, ageOrigin);
}

function regressionOnAge(design: Design, cells: Cells): Regression {
  const logRates = new Float64Array(design.firsts.length);
  return {
    size: design.size,
    width: 3,
    expand(coefficients, score, information) {
      if (coefficients) design.predict(coefficients, logRates);
      const deviance = coefficients ? cells.expand(logRates) : cells.expandAboutObserved();
      design.project(cells.residuals, cells.expected, score, information.values);
      return deviance;
    },
  };
}
