import { range, sum } from "d3-array";
import { expect, test } from "vitest";
import { twoPhaseTrend } from "../../../../src/demography/series/two-phase-trend.js";
import { leastSquares } from "../../../../src/numerics/dense.js";
import { near, refusalOf } from "../../expectations.js";
import { columns, rowsOf } from "./yearly-rows.js";

const trendOf = (years, valueIn, options) =>
  twoPhaseTrend(rowsOf(years, valueIn), { ...columns, ...options });
const jumpAt = (at) => (year) => (year < at ? year : 50 - year);

test("a bend is found between two years", () => {
  const { at, ...trend } = trendOf(range(10), (year) => 3 + year + 2 * Math.max(0, year - 4.25));
  expect(trend).toEqual(
    near({
      breakpoint: 4.25,
      before: { slope: 1, intercept: 3 },
      after: { slope: 3, intercept: -5.5 },
      rSquared: 1,
      count: 10,
    }),
  );
  expect([at(-1), at(20)]).toEqual(near([2, 54.5]));
});

test("lines that need not meet find a jump, whose year belongs to the second", () => {
  const { breakpoint, at } = trendOf(range(20), jumpAt(12), { continuous: false });
  expect([breakpoint, at(11), at(12)]).toEqual(near([12, 11, 38]));
});

test.each([1, 2, 3, 4, 5, 6])(
  "lines that must meet do, and no joint on a fine grid is better (%d)",
  (wave) => {
    const years = range(12);
    const valueIn = (year) => Math.abs(year - 5) + 2 * Math.sin(wave * year * year);
    const errorOf = (curve) => sum(years, (year) => (valueIn(year) - curve(year)) ** 2);
    const errorWithJoint = (joint) => {
      const row = (year) => [1, year, Math.max(0, year - joint)];
      const line = leastSquares(years.map(row), years.map(valueIn));
      return errorOf((year) => sum(row(year), (term, i) => term * line[i]));
    };
    const { breakpoint, at } = trendOf(years, valueIn);
    expect(errorOf(at)).toBeCloseTo(errorWithJoint(breakpoint), 8);
    expect(errorOf(at)).toBeLessThan(Math.min(...range(2, 9.01, 0.125).map(errorWithJoint)) + 1e-8);
  },
);

test("each phase has at least the minimum of years", () => {
  const breakpointFor = (at, minimum) =>
    trendOf(range(6), jumpAt(at), { continuous: false, minimum }).breakpoint;
  expect([breakpointFor(2, 2), breakpointFor(4, 2), breakpointFor(2), breakpointFor(4)]).toEqual([
    2, 4, 3, 3,
  ]);
  expect(refusalOf(() => trendOf([1, 2, 3, 4, 5, 5], jumpAt(2)))).toBe(
    "Two phases need 6 values of year, but there are 5.",
  );
});

test.each([1, 2.5])("a minimum of %d is refused", (minimum) => {
  expect(refusalOf(() => trendOf(range(9), jumpAt(2), { minimum }))).toBe(
    `The minimum must be a whole number, 2 or more, not ${minimum}.`,
  );
});

test.each([1, -1])(
  "lines that cross far outside the series are not taken to meet there (%d)",
  (side) => {
    const { breakpoint, before, after } = trendOf(range(6), (year) =>
      year < 3 ? 0 : 10 + (side * year) / 10,
    );
    expect([2, 3]).toContain(breakpoint);
    expect(before.intercept + before.slope * breakpoint).toBeCloseTo(
      after.intercept + after.slope * breakpoint,
      9,
    );
  },
);

test("a joint lies where the two sides' own lines cross only if that is between them", () => {
  // The first three points lie on y = 0 and the last three on y = x − 1, or on y = 4 − x and y = 0.
  const jointOf = (values) => trendOf(range(6), (year) => values[year]).breakpoint;
  expect([jointOf([0, 0, 0, 2, 3, 4]), jointOf([4, 3, 2, 0, 0, 0])]).toEqual([2, 3]);
});
