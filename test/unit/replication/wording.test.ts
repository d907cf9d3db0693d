import { expect, test } from "vitest";
import { counted, listed, outOf, roseOrFell } from "../../../src/replication/wording.js";

test("a count is in words up to twelve, and its noun is singular only for one", () => {
  expect([0, 1, 2, 12, 13, 1200].map((count) => counted(count, "year"))).toEqual([
    "no years",
    "one year",
    "two years",
    "twelve years",
    "13 years",
    "1,200 years",
  ]);
  expect(counted(2, "country", "countries")).toBe("two countries");
});

test.each([
  [0, 2, "neither of the two"],
  [1, 2, "one of the two"],
  [2, 2, "both"],
  [0, 3, "none of the 3"],
  [3, 3, "all 3"],
  [1, 1, "1 of the 1"],
  [1000, 1200, "1,000 of the 1,200"],
])("%i out of %i reads as %s", (count, total, words) => expect(outOf(count, total)).toBe(words));

test.each([
  [[], "none"],
  [[1950], "1950"],
  [["A", "B"], "A and B"],
  [["A", "B", "C"], "A, B and C"],
  [["England and Wales", "France"], "England and Wales, and France"],
])("%j is listed as %s", (items, words) => expect(listed(items)).toBe(words));

test.each([
  [0.314, 2, undefined, "rose by 0.31"],
  [-0.314, 1, "year", "fell by 0.3 years"],
  [1.2, 0, "year", "rose by 1 year"],
  [-0.004, 2, "year", "did not change"],
])("a change of %s to %i decimals in %s reads as %s", (change, decimals, unit, words) => {
  expect(roseOrFell(change, decimals, unit)).toBe(words);
});
