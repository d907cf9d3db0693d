import { sum } from "d3-array";
import { InputError } from "../../errors.js";
import { pool } from "../hmd/select-years.js";
import type { Counts } from "../demography-types.js";
import { checkCounts, observedSurvival, knotsOver } from "./age-window.js";
import { cellsIn } from "./count-cells.js";
import { chooseLambdas } from "./choose-lambdas.js";
import {
  allowingForDispersion,
  checkLambda,
  priceOfDimension,
  summarise,
  type Criterion,
  type FitSummary,
} from "./criteria.js";
import { Design } from "./design.js";
import { EXACT, PenalisedPoisson } from "./penalised-poisson.js";
import { Precision } from "./precision.js";
import { LEAST_AGES_WITH_DEATHS, tooFewDeaths, windowOf, type PsplineOptions } from "./pspline.js";
import { SplineCurve } from "./spline-curve.js";
import { Tensor, type SurfaceLambda } from "./tensor.js";

/** How a surface is smoothed. */
export interface SurfaceSmoothing extends Omit<PsplineOptions, "lambda" | "weights"> {
  /** The weights of the two penalties, or what they are chosen by. Default: `"bic"`. */
  readonly lambda?: Criterion | SurfaceLambda;
}

/** A fitted surface, cut into a curve for each period. */
export interface SmoothedSurface {
  readonly curves: readonly SplineCurve[];
  readonly lambda: SurfaceLambda;
  readonly summary: FitSummary;
}

const LEAST_YEARS = 3;

/** Fits log μ by age and year to the counts of each of these years, which ascend. */
export function smoothSurface(
  years: readonly number[],
  series: readonly Counts[],
  options: SurfaceSmoothing,
): SmoothedSurface {
  const { lambda = "bic", overdispersion = false } = options;
  checkLambdas(lambda);
  const distinct = new Set(years).size;
  if (distinct < LEAST_YEARS) {
    throw new InputError(`A surface needs ${LEAST_YEARS} or more years, not ${distinct}.`, {
      hint: "Smooth a single period with fitPspline.",
    });
  }
  series.forEach(checkCounts);
  const pooled = pool(series);
  const window = windowOf(pooled, options);
  if (cellsIn(window, pooled).withDeaths < LEAST_AGES_WITH_DEATHS) throw tooFewDeaths();

  const { points, firstAge, lastAge } = window;
  const knots = knotsOver(points, window.end - firstAge);
  const yearKnots = knotsOver(years, years[years.length - 1] - years[0] + 1);
  const rows = series.map((counts) => cellsIn(window, counts));
  const tensor = new Tensor(new Design(knots, points), new Design(yearKnots, years), rows);
  const solver = new PenalisedPoisson(tensor);
  const observations = sum(rows, (cells) => cells.observations);
  const choose = (dispersion: number) => {
    const chosen =
      typeof lambda === "string"
        ? chooseLambdas(solver, tensor, dispersion * priceOfDimension(lambda, observations))
        : lambda;
    return { ...solver.fit(tensor.penalty(chosen), EXACT), lambda: chosen };
  };
  const fit = overdispersion ? allowingForDispersion(choose, observations) : choose(1);

  const summary = summarise(fit, observations, overdispersion);
  const curves = series.map(
    (counts, period) =>
      new SplineCurve({
        knots,
        coefficients: tensor.curveOf(period, fit.coefficients),
        precision: new Precision(solver, summary.dispersion, tensor.liftOf(period)),
        points,
        firstAge,
        lastAge,
        survivalToFirstAge: observedSurvival(counts, window.offset),
      }),
  );
  return { curves, lambda: fit.lambda, summary };
}

function checkLambdas(lambda: Criterion | SurfaceLambda | number): void {
  if (typeof lambda === "number") {
    throw new InputError(`A surface has a λ for each direction, so ${lambda} alone will not do.`, {
      hint: `Write { age: ${lambda}, year: ${lambda} }.`,
    });
  }
  (typeof lambda === "string" ? [lambda] : [lambda.age, lambda.year]).forEach(checkLambda);
}
