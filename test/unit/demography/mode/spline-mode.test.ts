import { expect, test } from "vitest";
import { gompertz, simulateCounts } from "../../../../src/demography/index.js";
import { psplineMode } from "../../../../src/demography/mode/spline-mode.js";

const law = gompertz({ M: 85, b: 0.1 });
const countsAt = (length, width = 1) =>
  simulateCounts(law, {
    ages: Array.from({ length }, (_, i) => 50 + width * i),
    open: false,
    noise: false,
  });

test("the mode comes with its height, the ages smoothed and λ to three figures", () => {
  const { mode, height, caveats, rules } = psplineMode(countsAt(45), { lambda: 12.345 }, {});
  expect(mode).toBeCloseTo(85, 1);
  expect(height).toBeCloseTo(law.density(85) / law.survival(50), 3);
  expect(caveats).toEqual([]);
  expect(rules).toEqual(["Ages 50 to 94 are smoothed, with λ = 12.3."]);
});

test("a mode from age groups is flagged", () => {
  expect(psplineMode(countsAt(10, 5), {}, {}).caveats).toMatchObject([{ flag: "grouped" }]);
});

test("a curve without a peak in the range has no mode", () => {
  expect(psplineMode(countsAt(45), {}, { to: 80 })).toMatchObject({
    mode: null,
    height: null,
    caveats: [{ flag: "no-interior-mode" }],
  });
});

test("too few ages give a failed fit, and no error", () => {
  expect(psplineMode(countsAt(3), {}, {}).caveats).toMatchObject([
    { flag: "not-converged", note: expect.stringContaining("4 or more") },
  ]);
});
