import { expect, test } from "vitest";
import {
  gradientOfMode,
  peaksOf,
  splinePeak,
} from "../../../../src/demography/mode/spline-peak.js";
import { curveThrough, logGompertz, twoHumps } from "./spline-curves.js";

test.each([30.3, 85.3, 109.9])("a Gompertz curve with M = %s peaks there and nowhere else", (M) => {
  const curve = curveThrough(logGompertz(M));
  expect(peaksOf(curve)).toEqual([
    { age: expect.closeTo(M, 9), height: expect.closeTo(curve.density(M), 9) },
  ]);
});

test.each([69.9, 90.1])("a peak at %s is not sought outside the ages fitted", (M) => {
  const curve = curveThrough(logGompertz(M), [70, 80, 90]);
  expect(peaksOf(curve)).toEqual([]);
  expect(splinePeak(curve, {}).caveats[0].note).toContain("between ages 70 and 90");
});

test("of two peaks the higher one in the range is chosen, and no trough", () => {
  const curve = curveThrough(twoHumps);
  const [first, second, ...more] = peaksOf(curve);
  expect(more).toEqual([]);
  expect(splinePeak(curve, {}).peak).toEqual(second);
  expect(splinePeak(curve, { to: 68 }).peak).toEqual(first);
});

test("the gradient is how the mode moves with each coefficient", () => {
  const bent = (age) => logGompertz(85)(age) - 0.001 * (age - 80) ** 2;
  const [{ age: mode }] = peaksOf(curveThrough(bent));
  const { first, weights } = gradientOfMode(curveThrough(bent), mode);
  for (const [k, weight] of weights.entries()) {
    const nudged = curveThrough(bent);
    nudged.spline.coefficients[first + k] += 1e-6;
    expect((peaksOf(nudged)[0].age - mode) / 1e-6).toBeCloseTo(weight, 2);
  }
});
