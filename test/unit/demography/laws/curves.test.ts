import { describe, expect, test } from "vitest";
import {
  logisticCurve,
  normalCurve,
  silerCurve,
  weibullCurve,
} from "../../../../src/demography/laws/curves.js";
import { integrate } from "../../../../src/numerics/quadrature.js";

describe.each([
  ["Gompertz-Makeham", () => logisticCurve(85, 0.1, 0, 0.01), 0.01 + 0.1 * Math.E],
  [
    "logistic-Makeham",
    () => logisticCurve(85, 0.1, 2, 0.01),
    0.01 + (0.1 * Math.E) / (1 + 0.2 * Math.E),
  ],
  ["Weibull-Makeham", () => weibullCurve(76, 3, 0.002), 0.002 + (3 / 76) * 1.25 ** 3],
  [
    "Siler",
    () => silerCurve(85, 0.1, 0.01, 0.02, 0.05),
    0.01 + 0.1 * Math.E + 0.02 * Math.exp(-4.75),
  ],
  // φ(1) / (1 − Φ(1)), over σ.
  ["normal", () => normalCurve(55, 40), 1.525135276160981 / 40],
])("the %s curve", (_, make, hazardAt95) => {
  test("has the hazard of its formula", () =>
    expect(make().hazard(95)).toBeCloseTo(hazardAt95, 12));

  test("has that hazard's slope, and its integral from birth", () => {
    const { hazard, slope, cumulative } = make();
    for (const age of [2, 95]) {
      expect(slope(age)).toBeCloseTo((hazard(age + 1e-4) - hazard(age - 1e-4)) / 2e-4, 9);
      expect(cumulative(age)).toBeCloseTo(integrate(hazard, 0, age), 9);
    }
  });

  test("has its mode where μ′ falls through μ²", () => {
    const { hazard, slope, findMode } = make();
    const rise = (age) => slope(age) - hazard(age) ** 2;
    expect([rise(findMode() - 1e-6), rise(findMode() + 1e-6)].map(Math.sign)).toEqual([1, -1]);
  });
});

test("without other terms the mode is exactly M", () => {
  const curves = [
    logisticCurve(85.3, 0.11, 0.7, 0),
    weibullCurve(85.3, 9, 0),
    silerCurve(85.3, 0.125, 0, 0, 1),
  ];
  expect(curves.map((curve) => curve.findMode())).toEqual([85.3, 85.3, 85.3]);
});

test("Gompertz-Makeham deaths have a peak only while c is below b/4", () => {
  expect(logisticCurve(85, 0.125, 0, 0.031).findMode()).toBeGreaterThan(70);
  for (const c of [0.03125, 0.032, 0.2])
    expect(logisticCurve(85, 0.125, 0, c).findMode()).toBeNull();
});

test("a large constant leaves Weibull's and Siler's deaths no peak either", () => {
  expect([
    weibullCurve(80, 8, 0.1).findMode(),
    silerCurve(85, 0.1, 0.03, 0.1, 1).findMode(),
  ]).toEqual([null, null]);
});
