import { expect, test } from "vitest";
import { basisRow, KNOTS, riseBetween, SIZE } from "../../../../src/demography/auto/basis.js";
import { basisAt } from "../../../../src/numerics/b-spline.js";
import { dot } from "../../../../src/numerics/banded.js";
import { coefficientsOf, logGompertz } from "../mode/spline-curves.js";

test("there is a knot every four years from 30 to 110", () => {
  expect([KNOTS, SIZE]).toEqual([{ start: 30, step: 4, segments: 20 }, 23]);
});

test("the row of any age is right, and that of a year's middle is kept", () => {
  for (const age of [85.5, 85.25]) expect(basisRow(age)).toEqual(basisAt(KNOTS, age));
  expect(basisRow(85.5)).toBe(basisRow(85.5));
  expect(basisRow(85.25)).not.toBe(basisRow(85.25));
});

test.each([
  [71, 93],
  [80, 81],
  [100, 120],
])("the rise from %s to %s is that of the curve", (from, to) => {
  expect(dot(riseBetween(from, to), coefficientsOf(logGompertz(85)))).toBeCloseTo(
    0.1 * (to - from),
    12,
  );
});
