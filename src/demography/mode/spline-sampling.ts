import { smooth, type PsplineOptions, type Smoothed } from "../smoothing/pspline.js";
import type { SplineCurve } from "../smoothing/spline-curve.js";
import type { Counts } from "../demography-types.js";
import type { Sampling } from "./estimate.js";
import { gradientOfMode, splinePeak } from "./spline-peak.js";
import type { SearchRange } from "./mode-types.js";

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

  const flexible = lambda === fit.lambda ? fit : refit(counts.deaths);
  const centre = modeOf(flexible);
  const standardError = flexible && centre !== null ? errorOfMode(flexible.curve, centre) : NaN;
  // On a flat top the delta method gives limits of any size, even negative ages.
  const isPeaked = standardError < (lastAge - firstAge) / 8;
  return {
    deaths: counts.deaths,
    dispersion,
    normal: centre !== null && isPeaked ? { centre, standardError } : undefined,
    modeWith: (deaths) => modeOf(refit(deaths)),
  };
}

function errorOfMode(curve: SplineCurve, mode: number): number {
  const { first, weights } = gradientOfMode(curve, mode);
  return curve.spline.precision.samplingError(first, weights);
}
