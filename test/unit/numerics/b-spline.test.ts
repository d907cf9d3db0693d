import { expect, test } from "vitest";
import { basisAt, equalKnots, splineAt } from "../../../src/numerics/b-spline.js";

const knots = equalKnots(10, 30, 4);

/** By Marsden's identity, the coefficient of x³ on a B-spline is the product of its inner knots. */
const cube = Float64Array.from({ length: 7 }, (_, j) => 5 * j * (5 * j + 5) * (5 * j + 10));

test("at a knot the B-splines are 1/6, 2/3 and 1/6", () => {
  const { first, weights } = basisAt(knots, 15);
  expect(first).toBe(1);
  [1 / 6, 2 / 3, 1 / 6, 0].forEach((value, i) => expect(weights[i]).toBeCloseTo(value, 14));
});

test.each([10, 12.3, 15, 24.99, 30])("a cubic and its derivatives are exact at %d", (x) => {
  expect(splineAt(knots, cube, x)).toBeCloseTo(x ** 3, 9);
  expect(splineAt(knots, cube, x, 1)).toBeCloseTo(3 * x ** 2, 9);
  expect(splineAt(knots, cube, x, 2)).toBeCloseTo(6 * x, 9);
});

test.each([
  [4, 10],
  [41, 30],
])("at %d the spline follows its tangent at the end, %d", (x, end) => {
  expect(splineAt(knots, cube, x)).toBeCloseTo(end ** 3 + 3 * end ** 2 * (x - end), 8);
  expect(splineAt(knots, cube, x, 1)).toBeCloseTo(3 * end ** 2, 9);
  expect(splineAt(knots, cube, x, 2)).toBe(0);
});

test.each([4, 12.3, 41])("the B-splines add up to 1 at %d", (x) => {
  expect(splineAt(knots, new Float64Array(7).fill(1), x)).toBeCloseTo(1, 13);
});
