import { expect, test } from "vitest";
import { gompertz, simulateCounts } from "../../../../src/demography/index.js";
import { lawMode } from "../../../../src/demography/mode/law-mode.js";

const law = gompertz({ M: 85, b: 0.1 });
const agesFrom = (first) => Array.from({ length: 101 - first }, (_, i) => first + i);
const countsOf = (source = law) => simulateCounts(source, { ages: agesFrom(60), noise: false });
const estimate = (fit = {}, range = {}, counts = countsOf()) =>
  lawMode(counts, { law: "gompertz", ...fit }, range, () => counts);

test("the mode is the law's, with its height among those alive at the first age", () => {
  const { mode, height, caveats, rules } = estimate({ from: 60, to: 95 });
  expect(mode).toBeCloseTo(85, 1);
  expect(height).toBeCloseTo(law.density(85) / law.survival(60), 3);
  expect(caveats).toEqual([]);
  expect(rules).toEqual(["The gompertz law is fitted to ages 60 to 95."]);
});

test("a mode outside the ages fitted is flagged as modelled", () => {
  const later = countsOf(gompertz({ M: 85.5, b: 0.1 }));
  const caveats = (from, to) => estimate({ from, to }, {}, later).caveats;
  const outside = [{ flag: "modelled", note: "The mode, 85.5, lies outside the ages fitted." }];
  expect([caveats(60, 84), caveats(86, 95)]).toEqual([outside, outside]);
  expect([caveats(60, 85), caveats(85, 95)]).toEqual([[], []]);
});

test.each([{ from: 86 }, { to: 84 }])("there is none outside the range %o", (range) => {
  expect(estimate({}, range)).toMatchObject({
    mode: null,
    caveats: [
      {
        flag: "no-interior-mode",
        note: "Under the fitted law, deaths have no peak in the range searched.",
      },
    ],
  });
});

test("a fit that fails gives no mode", () => {
  const falling = countsOf({ hazard: (age) => Math.exp(-age / 20) + 0.01 });
  expect(estimate({}, {}, falling)).toMatchObject({
    mode: null,
    caveats: [{ flag: "not-converged" }],
  });
});

test("its sampling has the fit's error, and refits other deaths", () => {
  const { mode, sampling } = estimate();
  const { deaths, dispersion, normal, modeWith } = sampling();
  expect(dispersion).toBe(1);
  expect(normal.centre).toBe(mode);
  expect(normal.standardError).toBeGreaterThan(0.01);
  expect(modeWith(deaths.map((count) => count * Math.E))).toBeCloseTo(mode - 10, 1);
});
