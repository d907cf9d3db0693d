import type { Counts, LifeTable } from "../demography-types.js";
import { observedSurvival } from "../smoothing/age-window.js";
import { SplineCurve } from "../smoothing/spline-curve.js";
import { LAST_AGE, type AgeGroup } from "./age-groups.js";
import { KNOTS } from "./basis.js";
import type { Posterior } from "./posterior.js";

/** The posterior's mean curve, from the first age fitted on. */
export function curveOf(
  posterior: Posterior,
  groups: readonly AgeGroup[],
  source: Counts | LifeTable,
): SplineCurve {
  const firstAge = groups[0].age;
  const row = source.ages.indexOf(firstAge);
  // A spline's hazard is cumulated segment by segment, starting in the one that holds its first age.
  const skipped = Math.floor((firstAge - KNOTS.start) / KNOTS.step);
  const error = (first: number, weights: readonly number[]) =>
    posterior.error(first + skipped, weights);
  return new SplineCurve({
    knots: {
      start: KNOTS.start + skipped * KNOTS.step,
      step: KNOTS.step,
      segments: KNOTS.segments - skipped,
    },
    coefficients: posterior.coefficients.subarray(skipped),
    precision: { error, samplingError: error },
    points: [firstAge, LAST_AGE],
    firstAge,
    lastAge: groups[groups.length - 1].age,
    survivalToFirstAge: "deaths" in source ? observedSurvival(source, row) : source.l[row],
  });
}
