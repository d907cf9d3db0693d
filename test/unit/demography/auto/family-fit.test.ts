import { expect, test } from "vitest";
import { converge, newtonStep } from "../../../../src/demography/auto/family-fit.js";
import { banded } from "../../../../src/numerics/banded.js";
import { coefficientsOf, logGompertz } from "../mode/spline-curves.js";
import { familyAround, fullWeights, lawCounts, likelihoodOf } from "./made-up.js";

/** A likelihood that sees the first coefficient as `seen`, with this precision. */
function normalLikelihood(seen, precision) {
  return {
    expansions: 0,
    expand(coefficients) {
      this.expansions++;
      const score = new Float64Array(23);
      const information = banded(23, 22);
      score[0] = precision * (seen - coefficients[0]);
      information.values[0] = precision;
      return {
        coefficients,
        deviance: precision * (seen - coefficients[0]) ** 2,
        score,
        information,
      };
    },
  };
}

test("for a normal likelihood, one step from anywhere gives the exact posterior and evidence", () => {
  const family = familyAround(85, 0.5, 0.1);
  const likelihood = normalLikelihood(family.mean[0] + 2, 12);
  const fit = newtonStep(family, likelihood.expand(coefficientsOf(() => 1)));
  expect(fit.coefficients[0] - family.mean[0]).toBeCloseTo(1.5, 9);
  expect(fit.coefficients[22]).toBeCloseTo(family.mean[22], 9);
  expect(fit.misfit).toBeCloseTo(2 ** 2 / (1 / 12 + 1 / 4), 9);
  expect(fit.logEvidence).toBeCloseTo(Math.log(0.1) - Math.log(4) / 2 - 6, 9);
});

test("there is no step without a positive definite curvature", () => {
  const family = familyAround(85, 0.5);
  expect(newtonStep(family, normalLikelihood(0, -5).expand(family.mean))).toBeNull();
  expect(converge(null)).toBeNull();
});

test("a fit has settled once a step gains under 0.05", () => {
  const family = familyAround(85, 1);
  const expansionsFor = (gain) => {
    const likelihood = normalLikelihood(family.mean[0] + Math.sqrt(2 * gain), 1);
    converge(newtonStep(family, likelihood.expand(family.mean)), likelihood, []);
    return likelihood.expansions;
  };
  expect([0.049, 0.051].map(expansionsFor)).toEqual([1, 2]);
});

test("from far below, where full steps overshoot, the fit still reaches the data's curve", () => {
  const likelihood = likelihoodOf(lawCounts(80));
  const weights = fullWeights(likelihood);
  const start = likelihood.expand(coefficientsOf(logGompertz(130)), weights);
  const fit = converge(newtonStep(familyAround(80, 1), start), likelihood, weights);
  expect(fit.coefficients[13]).toBeCloseTo(logGompertz(80)(78), 2);
});

test("a fit that cannot go downhill, or never settles, is given up", () => {
  const family = familyAround(85, 1);
  const likelihood = normalLikelihood(0, 1);
  const first = newtonStep(family, likelihood.expand(family.mean));
  const uphill = { expand: (at) => ({ ...likelihood.expand(at), deviance: 1e9 }) };
  expect(converge(first, uphill, [])).toBeNull();
  expect(likelihood.expansions).toBe(1 + 13);

  let steps = 0;
  const restless = {
    expand: (at) => ({
      ...normalLikelihood(at[0] + (-1) ** ++steps, 9).expand(at),
      deviance: -1e3 * steps,
    }),
  };
  expect(converge(first, restless, [])).toBeNull();
  expect(steps).toBe(60);
});
