import { range } from "d3-array";
import { expect, test } from "vitest";
import { SplineCurve } from "../../../../src/demography/smoothing/spline-curve.js";
import { equalKnots } from "../../../../src/numerics/b-spline.js";
import { integrate } from "../../../../src/numerics/quadrature.js";
import { near, refusalOf } from "../../expectations.js";

/** A spline with knots from 61 to 81 whose log hazard is a straight line through 0.1 at age 81. */
const lineWith = (slope) =>
  new SplineCurve({
    knots: equalKnots(61, 81, 4),
    coefficients: Float64Array.from(range(56, 87, 5), (age) => Math.log(0.1) + slope * (age - 81)),
    precision: { error: (first, weights) => first + weights[0] },
    firstAge: 60,
    lastAge: 80,
    survivalToFirstAge: 0.8,
  });

test.each([0.1, -0.05])(
  "with the slope %d, survival cumulates the hazard from the first age, in any order",
  (slope) => {
    const curve = lineWith(slope);
    for (const age of [68, 60.5, 95, 81, 63, 77]) {
      const cumulated =
        integrate(curve.hazard, 60, Math.min(age, 81)) +
        integrate(curve.hazard, 81, Math.max(age, 81));
      expect(curve.survival(age)).toBeCloseTo(0.8 * Math.exp(-cumulated), 10);
      expect(curve.density(age)).toBe(curve.survival(age) * curve.hazard(age));
    }
  },
);

test("past the last knot a rising hazard goes on rising, until no one is left to die", () => {
  const { hazard, ageingRate, density } = lineWith(0.1).published();
  expect([hazard(91), ageingRate(91), density(1e5)]).toEqual(near([0.1 * Math.E, 0.1, 0]));
});

test("past the last knot a falling hazard is held level, so that lives are exponential", () => {
  const curve = lineWith(-0.05);
  const { hazard, ageingRate, lifeExpectancy } = curve.published();
  expect([
    ageingRate(81),
    ageingRate(82),
    hazard(99),
    lifeExpectancy(85),
    curve.rootMeanSquareBeyond(85),
  ]).toEqual(near([-0.05, 0, 0.1, 10, 10 * Math.SQRT2]));
});

test("the error of log μ is that of the four B-splines at the age", () => {
  expect(lineWith(0.1).published().logHazardError(71)).toBeCloseTo(2 + 1 / 6, 12);
});

test("users' functions take the first age, and none before it", () => {
  const { survival, firstAge, lastAge } = lineWith(0.1).published();
  expect([survival(60), firstAge, lastAge]).toEqual([0.8, 60, 80]);
  for (const age of [59.9, Infinity]) {
    expect(refusalOf(() => survival(age))).toBe(
      `The smoothed curve starts at age 60, so it has no age ${age}.`,
    );
  }
});
