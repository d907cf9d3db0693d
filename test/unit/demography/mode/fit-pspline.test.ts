import { expect, test } from "vitest";
import { gompertz, sdAboveMode, simulateCounts } from "../../../../src/demography/index.js";
import { fitPspline } from "../../../../src/demography/mode/fit-pspline.js";
import { warningsOf } from "../../warned.js";

const law = gompertz({ M: 85, b: 0.1 });
const countsTo = (end) =>
  simulateCounts(law, {
    ages: Array.from({ length: end - 50 }, (_, i) => 50 + i),
    open: false,
    noise: false,
  });

test("a fit has the curve, the mode and the spread of the law behind its counts", () => {
  const fit = fitPspline(countsTo(100), { lambda: 10 });
  expect(fit).toMatchObject({ lambda: 10, converged: true, firstAge: 50 });
  expect(fit.hazard(85)).toBeCloseTo(0.1, 3);
  expect(fit.mode).toBeCloseTo(85, 1);
  expect(fit.sdAboveMode).toBeCloseTo(sdAboveMode(law, 85), 1);
});

test("a curve without a peak has neither mode nor spread", () => {
  expect(fitPspline(countsTo(80))).toMatchObject({ mode: null, sdAboveMode: null });
});

test("too few ages are refused", () => {
  expect(() => fitPspline(countsTo(53))).toThrow("needs deaths at 4 or more");
});

test("an unknown option gets a warning", () => {
  expect(warningsOf(() => fitPspline(countsTo(80), { lamda: 1 }))).toMatchObject([
    { problem: 'fitPspline has no option "lamda", and ignores it.' },
  ]);
});
