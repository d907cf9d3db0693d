import { expect, test } from "vitest";
import { linearTrend } from "../../../../src/demography/series/linear-trend.js";
import { near, refusalOf } from "../../expectations.js";
import { columns, rowsOf } from "./yearly-rows.js";

const trendOf = (values) =>
  linearTrend(
    rowsOf(
      values.map((_, i) => i + 1),
      (year) => values[year - 1],
    ),
    columns,
  );

test("a trend is least squares as worked out by hand, without the missing values", () => {
  const { at, ...trend } = trendOf([1, 3, 2, 6, null]);
  expect(trend).toEqual(
    near({
      slope: 1.4,
      intercept: -0.5,
      rSquared: 0.7,
      slopeStandardError: Math.sqrt(4.2 / 2 / 5),
      count: 4,
    }),
  );
  expect(at(10)).toBeCloseTo(13.5, 12);
});

test("a standard error needs three points", () => {
  expect([trendOf([1, 2]).slopeStandardError, trendOf([1, 2, 3]).slopeStandardError]).toEqual([
    null,
    0,
  ]);
});

test("a constant series is wholly explained", () => expect(trendOf([2, 2, 2]).rSquared).toBe(1));

test.each([[[]], [[1]], [[1, null]]])("%j has no trend", (values) => {
  expect(refusalOf(() => trendOf(values))).toBe(
    "A trend needs a value of value at two values of year.",
  );
});
