import { expect, test } from "vitest";
import { logNormalDensity, logNormalTail } from "../../../src/numerics/normal.js";

test("the density is 1/√(2π) at zero, and e⁻² of that at 2", () => {
  expect(Math.exp(logNormalDensity(0))).toBeCloseTo(0.3989422804014327, 15);
  expect(logNormalDensity(2) - logNormalDensity(0)).toBeCloseTo(-2, 14);
});

// The tails are erfc(z / √2) / 2, by Python's math.erfc.
test.each([
  [-1, 0.8413447460685429],
  [0, 0.5],
  [0.1, 0.460172162722971],
  [1, 0.15865525393145707],
  [2.49, 0.006387154764943176],
  [2.51, 0.006036558080412668],
  [6, 9.865876450377012e-10],
  [30, 4.906713927148764e-198],
])("the tail beyond %d is %d", (z, tail) => {
  expect(logNormalTail(z) / Math.log(tail)).toBeCloseTo(1, 12);
});

test("far to the left, the log of the tail keeps its distance from zero", () => {
  expect(logNormalTail(-10) / -7.619853024160593e-24).toBeCloseTo(1, 11);
});
