import { basisAt } from "../../numerics/b-spline.js";
import { smooth, type PsplineOptions, type Smoothed } from "../smoothing/pspline.js";
import type { SplineCurve } from "../smoothing/spline-curve.js";
import type { Counts } from "../types.js";
import type { Sampling } from "./estimate.js";
import { splinePeak } from "./spline-peak.js";
import type { SearchRange } from "./types.js";

/**
 * The most that the curve behind an interval is smoothed. With few deaths BIC straightens real
 * bends, which biases M by as much as its standard error. Large populations, whose bends are
 * plain to see, often choose a λ of this order or less.
 */
const GREATEST_LAMBDA = 50;

/** How the mode of a P-spline varies from one draw of deaths to another. */
export function splineSampling(
  fit: Smoothed,
  counts: Counts,
  options: PsplineOptions,
  range: SearchRange,
): Sampling {
  const { dispersion } = fit.summary;
  const { firstAge, lastAge } = fit.curve.spline;
  const lambda = Math.min(fit.lambda, GREATEST_LAMBDA * dispersion);
  const refit = (deaths: readonly number[]) =>
    smooth({ ...counts, deaths }, { ...options, lambda, firstAge, lastAge });
  const modeOf = (smoothed: Smoothed | null) =>
    smoothed?.summary.converged ? (splinePeak(smoothed.curve, range).peak?.age ?? null) : null;

  const supple = lambda === fit.lambda ? fit : refit(counts.deaths);
  const centre = modeOf(supple);
  return {
    deaths: counts.deaths,
    dispersion,
    normal:
      supple && centre !== null
        ? { centre, standardError: errorOfMode(supple.curve, centre) }
        : undefined,
    modeWith: (deaths) => modeOf(refit(deaths)),
  };
}

/**
 * The delta method. M is a root of g = k − μ, so an error in g moves it by that error over g′(M).
 * Only the four B-splines that cover M enter g.
 */
function errorOfMode(curve: SplineCurve, mode: number): number {
  const { knots } = curve.spline;
  const hazard = curve.hazard(mode);
  const { first, weights: values } = basisAt(knots, mode);
  const gradient = basisAt(knots, mode, 1).weights.map((slope, i) => slope - hazard * values[i]);
  const steepness = curve.logHazard(mode, 2) - hazard * curve.logHazard(mode, 1);
  return curve.samplingErrorOf(first, gradient) / Math.abs(steepness);
}
