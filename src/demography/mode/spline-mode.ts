import { basisAt } from "../../numerics/b-spline.js";
import { findRoot } from "../../numerics/roots.js";
import { widthOf } from "../smoothing/age-window.js";
import { smooth, tooFewDeaths, type PsplineOptions } from "../smoothing/pspline.js";
import type { SplineCurve } from "../smoothing/spline-curve.js";
import type { Counts } from "../types.js";
import { failedFit, groupedCaveats, type Estimate } from "./estimate.js";
import { choosePeak, type Peak } from "./peak.js";
import type { SearchRange } from "./types.js";

/** How often each five-year segment of the spline is sampled for a change of sign. */
const SAMPLES_A_SEGMENT = 5;

/** The mode of the deaths that a P-spline through the counts implies. */
export function psplineMode(counts: Counts, options: PsplineOptions, range: SearchRange): Estimate {
  const smoothed = smooth(counts, options);
  if (!smoothed) return failedFit(tooFewDeaths().problem);
  if (!smoothed.summary.converged) return failedFit("The P-spline did not converge.");
  const { curve, lambda } = smoothed;
  const { firstAge, lastAge } = curve.spline;
  const rule = `Ages ${firstAge} to ${lastAge} are smoothed, with λ = ${Number(lambda.toPrecision(3))}.`;
  return { ...curveMode(curve, counts, range), rules: [rule] };
}

/** The mode of a spline that was fitted to counts with these ages. */
export function curveMode(curve: SplineCurve, counts: Counts, range: SearchRange): Estimate {
  const { points } = curve.spline;
  const { peak, caveats } = choosePeak(
    {
      peaks: peaksOf(curve),
      firstAge: points[0],
      lastAge: points[points.length - 1],
      heightAt: (age) => curve.density(age),
    },
    range,
  );
  if (!peak) return { mode: null, height: null, caveats };
  return {
    mode: peak.age,
    height: peak.height,
    standardError: errorOfMode(curve, peak.age),
    caveats: [...caveats, ...groupedCaveats(widthAt(counts, peak.age))],
  };
}

/** Since d′/d = k − μ, deaths peak wherever the hazard overtakes the ageing rate. */
function peaksOf(curve: SplineCurve): Peak[] {
  const { points, knots } = curve.spline;
  const rise = (age: number) => curve.logHazard(age, 1) - curve.hazard(age);
  const samples = SAMPLES_A_SEGMENT * knots.segments;
  const step = (points[points.length - 1] - points[0]) / samples;
  const peaks: Peak[] = [];
  let wasRising = false;
  for (let i = 0; i <= samples; i++) {
    const sample = points[0] + i * step;
    const rising = rise(sample) > 0;
    if (wasRising && !rising) {
      const age = findRoot(rise, points[0] + (i - 1) * step, sample);
      peaks.push({ age, height: curve.density(age) });
    }
    wasRising = rising;
  }
  return peaks;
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
  return curve.errorOf(first, gradient) / Math.abs(steepness);
}

/** The width of the interval that holds an age. */
export function widthAt(counts: Counts, age: number): number {
  let i = counts.ages.length - 1;
  while (i > 0 && counts.ages[i] > age) i--;
  return widthOf(counts, i);
}
