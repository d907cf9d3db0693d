import { expect, test } from "vitest";
import {
  allowingForDispersion,
  checkLambda,
  summarise,
} from "../../../../src/demography/smoothing/criteria.js";
import { near, refusalOf } from "../../expectations.js";

const solution = (deviance, effectiveDimension = 4) => ({
  deviance,
  effectiveDimension,
  converged: true,
});

test("BIC charges ln n for each effective parameter, and AIC 2", () => {
  expect(summarise(solution(48), 20, false)).toEqual(
    near({ ...solution(48), dispersion: 1, bic: 48 + 4 * Math.log(20), aic: 56 }),
  );
});

test("overdispersion is the deviance for each degree of freedom, and divides the deviance", () => {
  expect(summarise(solution(48), 20, true)).toMatchObject({ dispersion: 3, aic: 24 });
});

test("the dispersion is at least 1, and needs a whole degree of freedom", () => {
  const dispersions = [solution(8), solution(48, 19), solution(48, 19.1)].map(
    (one) => summarise(one, 20, true).dispersion,
  );
  expect(dispersions).toEqual([1, 48, 1]);
});

test("λ is chosen again for as long as the dispersion grows by more than a thousandth", () => {
  const found = [2, 2.0022, 2.004, 9];
  const asked = [];
  const choose = (dispersion) => solution(16 * found[asked.push(dispersion) - 1]);
  expect(allowingForDispersion(choose, 20)).toEqual(solution(16 * 2.004));
  expect(asked).toEqual([1, 2, 2.0022]);
});

test.each([
  [0, "The lambda must be a positive number, not 0."],
  [Infinity, "The lambda must be a positive number, not Infinity."],
  ["gcv", "The lambda must be one of bic, aic"],
])("%s is no λ", (lambda, message) =>
  expect(refusalOf(() => checkLambda(lambda))).toContain(message),
);
