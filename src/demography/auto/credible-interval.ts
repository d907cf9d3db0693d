import { basisAt } from "../../numerics/b-spline.js";
import type { SplineCurve } from "../smoothing/spline-curve.js";
import { LAST_AGE } from "./age-groups.js";
import { KNOTS, riseBetween } from "./basis.js";
import type { Posterior } from "./posterior.js";

/** The limits are sought in steps of this many years, and interpolated between them. */
const STEP = 0.25;

/**
 * Real curves have small bends that move the top but that no method follows, so the posterior's
 * errors are a little too wide. This factor brings the coverage of the tuning populations to 95%.
 */
const CALIBRATION = 0.93;

/**
 * The ages round the mode at which deaths are neither surely rising nor surely falling, that is,
 * where k − μ lies within z standard errors of zero (Fieller's method). On a sharp peak this is the
 * delta method's interval. On a flat top it reaches as far as the top does, and no further.
 *
 * Any other peak that may really be the higher one is taken in, with the like ages round it.
 */
export function credibleInterval(
  curve: SplineCurve,
  posterior: Posterior,
  { mode, peaks, z }: { mode: number; peaks: readonly number[]; z: number },
): { low: number; high: number } {
  const reach = CALIBRATION * z;
  const mayBeHighest = (age: number) => {
    const shortfall = Math.log(curve.density(mode) / curve.density(age));
    return shortfall < reach * posterior.error(0, riseBetween(mode, age));
  };
  const contenders = [mode, ...peaks.filter((age) => age !== mode && mayBeHighest(age))];
  const limit = (start: number, end: number) =>
    firstAgeAbove(reach, start, end, (age) => Math.abs(scoreOfSlope(curve, posterior, age)));
  return {
    low: limit(Math.min(...contenders), curve.spline.firstAge),
    high: limit(Math.max(...contenders), LAST_AGE),
  };
}

/** The slope of log deaths, k − μ, over its standard error. */
function scoreOfSlope(curve: SplineCurve, posterior: Posterior, age: number): number {
  const hazard = curve.hazard(age);
  const ageingRate = curve.logHazard(age, 1);
  // If this age were the peak, the two would be equal. The error is that of a value between them.
  const hazardAtPeak = (hazard + Math.max(0, ageingRate)) / 2;
  const { first, weights: values } = basisAt(KNOTS, age);
  const { weights: slopes } = basisAt(KNOTS, age, 1);
  const weights = slopes.map((slope, k) => slope - hazardAtPeak * values[k]);
  return (ageingRate - hazard) / posterior.error(first, weights);
}

/** Walks from a peak, where the score is zero, towards `end`, until the score passes z. */
function firstAgeAbove(
  z: number,
  start: number,
  end: number,
  score: (age: number) => number,
): number {
  const step = Math.sign(end - start) * STEP;
  let before = 0;
  for (let age = start + step; (end - age) * step > 0; age += step) {
    const now = score(age);
    if (now > z) return age - (step * (now - z)) / (now - before);
    before = now;
  }
  return end;
}
