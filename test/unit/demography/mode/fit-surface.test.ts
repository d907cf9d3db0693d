import { expect, test } from "vitest";
import { gompertz, simulateCounts } from "../../../../src/demography/index.js";
import { fitPsplineSurface } from "../../../../src/demography/mode/fit-surface.js";
import { warningsOf } from "../../warned.js";

const ages = Array.from({ length: 25 }, (_, i) => 72 + i);
const countsWith = (M) =>
  simulateCounts(gompertz({ M, b: 0.1 }), { ages, open: false, noise: false });

function surfaceOf(options = {}) {
  const periods = [0, 1, 2, 3, 4].map((t) => ({
    label: `${2000 + t}+`,
    year: 2000 + t,
    female: countsWith(85 + t),
    male: countsWith(80 + t),
  }));
  const settings = { sex: "male", lambda: { age: 10, year: 10 }, ...options };
  return fitPsplineSurface({ code: "X", name: "X", protocol: "v6", periods }, settings);
}

test("each year from the first to the last asked for has its mode and its curve", () => {
  const { modes, curve } = surfaceOf({ years: [2001, 2003] });
  expect(modes).toMatchObject(
    [1, 2, 3].map((t) => ({
      year: 2000 + t,
      period: `${2000 + t}+`,
      method: "pspline",
      mode: expect.closeTo(80 + t, 1),
    })),
  );
  expect(curve(2003).hazard(83)).toBeCloseTo(0.1, 3);
  expect(() => curve(2004)).toThrow("The surface has no year 2004.");
  expect(() => curve(2004)).toThrow(
    expect.objectContaining({ hint: expect.stringContaining("from 2001 to 2003") }),
  );
});

test("the limits lie z standard errors from the mode", () => {
  const [{ mode, low, high, standardError }] = surfaceOf({ level: 0.5 }).modes;
  expect((mode - low) / standardError).toBeCloseTo(0.6745, 4);
  expect((high - mode) / standardError).toBeCloseTo(0.6745, 4);
});

test("a year without a mode has no limits", () => {
  expect(surfaceOf({ to: 78 }).modes[0]).toMatchObject({ mode: null, low: null, high: null });
});

test.each([
  [{ years: [2000] }, "its first and last year"],
  [{ level: 95 }, "not 95"],
  [{ from: 9, to: 8 }, "from 9 to 8"],
])("%j is refused", (options, message) => {
  expect(() => surfaceOf(options)).toThrow(message);
});

test("an unknown option gets a warning", () => {
  expect(warningsOf(() => surfaceOf({ yaers: [] }))).toMatchObject([
    { problem: 'fitPsplineSurface has no option "yaers", and ignores it.' },
  ]);
});
