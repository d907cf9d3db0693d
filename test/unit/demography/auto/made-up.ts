import { range } from "d3-array";
import { groupsOfCounts } from "../../../../src/demography/auto/age-groups.js";
import { Likelihood } from "../../../../src/demography/auto/likelihood.js";
import { familyOf } from "../../../../src/demography/auto/prior.js";
import { gompertz, simulateCounts } from "../../../../src/demography/index.js";
import { coefficientsOf, logGompertz } from "../mode/spline-curves.js";

export const fivesTo = (openAge) => [0, 1, ...range(5, openAge + 1, 5)];

/** The expected counts of a stationary population under Gompertz's law. */
export const lawCounts = (M, options = {}) =>
  simulateCounts(gompertz({ M, b: 0.1 }), { noise: false, ...options });

export function likelihoodOf(counts) {
  const groups = groupsOfCounts(counts);
  return new Likelihood(
    groups,
    groups.map(() => 0),
  );
}

export const fullWeights = ({ groups }) => groups.map(() => 1);

/** A family whose coefficients vary independently round those of a Gompertz curve. */
export function familyAround(M, deviation, share = 1) {
  const factor = range(23).flatMap((i) => [...range(i).map(() => 0), deviation]);
  const mean = coefficientsOf(logGompertz(M)).join(" ");
  return familyOf({ name: `M = ${M}`, share, mean, factor: factor.join(" ") });
}

/** A fit with these coefficients, each known to within `deviation`. */
export function fitAt(coefficients, deviation, logEvidence = 0) {
  const values = Float64Array.from({ length: 23 * 23 }, (_, i) =>
    i % 23 === 0 ? deviation ** 2 : 0,
  );
  return { coefficients, factors: { size: 23, width: 22, values }, logEvidence };
}
