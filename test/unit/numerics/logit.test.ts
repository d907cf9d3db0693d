import { expect, test } from "vitest";
import { expit, logit, softplus } from "../../../src/numerics/logit.js";
import { near } from "../expectations.js";

test("the logit is the log of the odds, and expit undoes it", () => {
  expect([0.2, 0.5, 0.9].map(logit)).toEqual(near([-Math.log(4), 0, Math.log(9)], 14));
  expect([-Math.log(4), 0, Math.log(9)].map(expit)).toEqual(near([0.2, 0.5, 0.9], 14));
});

test("softplus is ln(1 + eᶻ) on both sides of zero", () => {
  expect([-Math.log(2), 0, Math.log(3)].map(softplus)).toEqual(near([1.5, 2, 4].map(Math.log), 14));
});

test("softplus neither overflows nor loses a tiny value", () => {
  expect(softplus(1000)).toBe(1000);
  expect(softplus(-50) / Math.exp(-50)).toBeCloseTo(1, 14);
});
