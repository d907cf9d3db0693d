import { basisAt } from "../../numerics/b-spline.js";
import { findRoot } from "../../numerics/roots.js";
import type { SplineCurve } from "../smoothing/spline-curve.js";
import { choosePeak, type Choice, type Peak } from "./peak.js";
import type { SearchRange } from "./mode-types.js";

/** How often each five-year segment of the spline is sampled for a change of sign. */
const SAMPLES_A_SEGMENT = 5;

/** The peak of a spline's deaths, among the ages that it was fitted to. */
export function splinePeak(curve: SplineCurve, range: SearchRange): Choice<Peak> {
  const { points } = curve.spline;
  const firstAge = points[0];
  const lastAge = points[points.length - 1];
  const heightAt = (age: number) => curve.density(age);
  return choosePeak({ peaks: peaksOf(curve), firstAge, lastAge, heightAt }, range);
}

/** Since d′/d = k − μ, deaths peak wherever the hazard overtakes the ageing rate. */
export function peaksOf(curve: SplineCurve): Peak[] {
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
 * How a peak moves with the four coefficients that cover it, for the delta method. M is a root of
 * g = k − μ, so a change in g moves it by minus that change over g′(M).
 */
export function gradientOfMode(
  curve: SplineCurve,
  mode: number,
): { first: number; weights: number[] } {
  const { knots } = curve.spline;
  const hazard = curve.hazard(mode);
  const steepness = curve.logHazard(mode, 2) - hazard * curve.logHazard(mode, 1);
  const { first, weights: values } = basisAt(knots, mode);
  const { weights: slopes } = basisAt(knots, mode, 1);
  return { first, weights: slopes.map((slope, i) => (hazard * values[i] - slope) / steepness) };
}
