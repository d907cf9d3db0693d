import { mean, range, variance } from "d3-array";
import { expect, test } from "vitest";
import { poissonDraws } from "../../../src/numerics/random.js";
import { refusalOf } from "../expectations.js";

test("a seed gives the same draws in every release, so that recorded tables stay valid", () => {
  expect([5, 100, 1e6].map(poissonDraws(1))).toEqual([8, 107, 1000459]);
});

test("the first draws of neighbouring seeds have the mean and variance of a Poisson count", () => {
  const draws = range(2000).map((seed) => poissonDraws(seed)(50));
  expect(Math.abs(mean(draws) - 50)).toBeLessThan(0.5);
  expect(Math.abs(variance(draws) - 50)).toBeLessThan(5);
});

test("a mean that is not above zero gives no deaths, and uses up no draw", () => {
  expect([0, -1, NaN, 1e6].map(poissonDraws(1))).toEqual([0, 0, 0, poissonDraws(1)(1e6)]);
});

test.each([0, 2 ** 32 - 1])("%d is a seed", (seed) => {
  expect(poissonDraws(seed)(1e4)).toBeGreaterThan(9000);
});

test.each([-1, 1.5, 2 ** 32])("%d is no seed", (seed) => {
  expect(refusalOf(() => poissonDraws(seed))).toBe(
    `The seed must be a whole number from 0 to 4294967295, not ${seed}.`,
  );
});
