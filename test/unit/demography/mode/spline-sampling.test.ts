import { expect, test } from "vitest";
import { gompertz, simulateCounts } from "../../../../src/demography/index.js";
import { splineSampling } from "../../../../src/demography/mode/spline-sampling.js";
import { smooth } from "../../../../src/demography/smoothing/pspline.js";

const ages = Array.from({ length: 40 }, (_, i) => 60 + i);

function samplingOf(lambda, { population = 1e5, range = {} } = {}) {
  const counts = simulateCounts(gompertz({ M: 85, b: 0.1 }), {
    ages,
    open: false,
    noise: false,
    population,
  });
  return splineSampling(smooth(counts, { lambda, lastAge: 99 }), counts, { lambda }, range);
}
const errorOf = (...settings) => samplingOf(...settings).normal?.standardError;

test("the error is that of a curve whose λ is at most 50", () => {
  expect(errorOf(1e6)).toBeCloseTo(errorOf(50), 6);
  expect(errorOf(49)).toBeGreaterThan(errorOf(50) + 1e-4);
  expect(samplingOf(1e6).normal.centre).toBeCloseTo(85, 1);
});

test("there is no error beyond an eighth of the ages smoothed", () => {
  // With a fixed λ for each person, the error grows as one over the root of their number.
  const people = 1e5 * (errorOf(10) / (39 / 8)) ** 2;
  const errorWith = (population) => errorOf((10 * population) / 1e5, { population });
  expect(errorWith(1.02 * people)).toBeCloseTo(4.83, 1);
  expect(errorWith(0.98 * people)).toBeUndefined();
});

test("there is no error without a mode", () => {
  expect(samplingOf(10, { range: { to: 80 } }).normal).toBeUndefined();
});

test("other deaths are fitted afresh, and give no mode if they cannot be", () => {
  const { deaths, modeWith } = samplingOf(10);
  expect(modeWith(deaths.map((count) => count * Math.E))).toBeCloseTo(75, 1);
  expect(modeWith(deaths.map(() => 0))).toBeNull();
});
