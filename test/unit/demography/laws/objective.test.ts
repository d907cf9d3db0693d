import { expect, test } from "vitest";
import {
  intervalRate,
  logSquaresObjective,
  poissonObjective,
} from "../../../../src/demography/laws/objective.js";
import { near } from "../../expectations.js";

const observed = (...rates) => rates.map((rate) => ({ rate, exposure: 100 }));

test("the Poisson deviance is 2 Σ (D ln(D/E) − (D − E)), also where D is zero", () => {
  const { deviance, score, weight } = poissonObjective(observed(0.2, 0));
  expect([deviance([0.1, 0.05]), score(0.05, 0), weight(0.1, 0)]).toEqual(
    near([2 * (20 * Math.LN2 - 10 + 5), 300, 1000]),
  );
  expect(deviance([0.1, 0])).toBeNaN();
});

test("least squares adds up the squared log ratios", () => {
  const { deviance, score, weight } = logSquaresObjective(observed(0.2, 0.1));
  expect([deviance([0.1, 0.4]), score(0.1, 0), weight(0.1, 0)]).toEqual(
    near([5 * Math.LN2 ** 2, 10 * Math.LN2, 100]),
  );
});

test("a year from age 5 has the hazard of its midpoint, and any other interval its deaths over years lived", () => {
  // l(x) = (10 + x)⁻², so the rate from x to y is 1/(10 + x) + 1/(10 + y).
  const curve = { hazard: (x) => 2 / (10 + x), cumulative: (x) => 2 * Math.log(10 + x) };
  expect(intervalRate(curve, { age: 5, width: 1 })).toBe(2 / 15.5);
  expect(intervalRate(curve, { age: 4, width: 1 })).toBeCloseTo(1 / 14 + 1 / 15, 10);
  expect(intervalRate(curve, { age: 5, width: 2 })).toBeCloseTo(1 / 15 + 1 / 17, 10);
});
