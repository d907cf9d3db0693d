import { expect, test } from "vitest";
import { credibleInterval } from "../../../../src/demography/auto/credible-interval.js";
import { Posterior } from "../../../../src/demography/auto/posterior.js";
import { gradientOfMode, peaksOf } from "../../../../src/demography/mode/spline-peak.js";
import { coefficientsOf, curveThrough, logGompertz, twoHumps } from "../mode/spline-curves.js";
import { fitAt } from "./made-up.js";

function intervalOf(logHazard, deviation, z = 2) {
  const curve = curveThrough(logHazard);
  const posterior = new Posterior([fitAt(coefficientsOf(logHazard), deviation)]);
  const peaks = peaksOf(curve).map(({ age }) => age);
  const mode = peaks.at(-1);
  return {
    curve,
    posterior,
    peaks,
    mode,
    ...credibleInterval(curve, posterior, { mode, peaks, z }),
  };
}

test.each([0.002, 0.005])(
  "on a sharp peak it is the delta method's, times 0.93 (%s)",
  (deviation) => {
    const { curve, posterior, low, high } = intervalOf(logGompertz(84), deviation);
    const { first, weights } = gradientOfMode(curve, 84);
    const reach = 0.93 * 2 * posterior.error(first, weights);
    expect((84 - low) / reach).toBeCloseTo(1, 1);
    expect((high - 84) / reach).toBeCloseTo(1, 1);
  },
);

test("a limit is where k − μ is z errors from zero, with the error of a hazard midway", () => {
  const { curve, posterior, high } = intervalOf(logGompertz(78), 0.2);
  const t = (high - 30) / 4 - 13;
  const values = [(1 - t) ** 3, 3 * t ** 3 - 6 * t ** 2 + 4, 3 * t * (1 + t - t ** 2) + 1, t ** 3];
  const slopes = [-((1 - t) ** 2), 3 * t ** 2 - 4 * t, 1 + 2 * t - 3 * t ** 2, t ** 2];
  const midway = (curve.hazard(high) + 0.1) / 2;
  const error = posterior.error(
    13,
    values.map((value, k) => slopes[k] / 8 - (midway * value) / 6),
  );
  expect((curve.hazard(high) - 0.1) / error).toBeCloseTo(0.93 * 2, 2);
});

test("where nothing is known it stops at the ends of the curve", () => {
  expect(intervalOf(logGompertz(84), 100)).toMatchObject({ low: 30, high: 110 });
});

test("it takes in another peak only if that may be the higher one", () => {
  const { curve, peaks, mode } = intervalOf(twoHumps, 0.01);
  const shortfall = Math.log(curve.density(mode) / curve.density(peaks[0]));
  // The difference of two log hazards has an error of about that of one coefficient.
  const lowWith = (errors) => intervalOf(twoHumps, shortfall / errors, 0.5).low;
  expect(lowWith(0.4)).toBeLessThan(peaks[0]);
  expect(lowWith(0.5)).toBeGreaterThan(70);
  expect(intervalOf(twoHumps, shortfall / 0.4, 0.5).high).toBeGreaterThan(mode);
});
