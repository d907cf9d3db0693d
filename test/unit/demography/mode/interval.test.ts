import { describe, expect, test } from "vitest";
import { lifeTable } from "../../../../src/demography/index.js";
import { intervalFor, intervalSettings } from "../../../../src/demography/mode/interval.js";
import { modalAge } from "../../../../src/demography/mode/index.js";
import { InputError } from "../../../../src/errors.js";
import { hazards, populations, truthOf } from "../../../bench/coverage-cases.js";
import { exactCounts, gompertz, withDeaths } from "../smoothing/counts.js";

const truth = truthOf(hazards["logistic-Makeham"]);
const [counts, other] = populations(truth, { size: 20_000, count: 2, seed: 1 });
const pspline = (source, interval, smoothing = {}) =>
  modalAge(source, { method: "pspline", interval, smoothing });
const width = ({ low, high }) => high - low;
const bootstrap = { method: "bootstrap", replicates: 400 };

describe("the delta interval of a P-spline", () => {
  test("leaves the estimate as it is, and is there only when asked for", () => {
    const plain = pspline(counts, false);
    expect(pspline(counts, true)).toMatchObject(plain);
    expect(plain).not.toHaveProperty("low");
  });

  test("widens with the level", () => {
    expect(width(pspline(counts, { level: 0.99 })) / width(pspline(counts, true))).toBeCloseTo(
      2.5758 / 1.96,
      3,
    );
  });

  test("always holds the estimate, however stiff the curve", () => {
    const { mode, low, high } = pspline(counts, { level: 0.5 }, { lambda: 1e9 });
    expect([low, high]).toContain(mode);
  });
});

describe("the bootstrap", () => {
  test.each([false, true])(
    "agrees with the delta method (overdispersion: %s)",
    (overdispersion) => {
      const heaped = withDeaths(counts, (deaths, age) => deaths * (age % 2 ? 0.9 : 1.1));
      const [drawn, derived] = [bootstrap, true].map((interval) =>
        pspline(heaped, interval, { overdispersion }),
      );
      expect(Math.abs(drawn.standardError / derived.standardError - 1)).toBeLessThan(0.12);
      expect(Math.abs(drawn.low - derived.low)).toBeLessThan(derived.standardError / 2);
    },
  );

  test.each(["pspline", "kannisto"])(
    "for %s depends on its seed and not on what ran before",
    (method) => {
      const run = (source, seed) =>
        modalAge(source, { method, interval: { method: "bootstrap", replicates: 50, seed } });
      const first = run(counts, 5);
      run(other, 5);
      expect(run(counts, 5)).toEqual(first);
      expect(run(counts, 6).low).not.toBe(first.low);
    },
  );

  test("for a life table takes the number of deaths from its counts", () => {
    const direct = modalAge(counts, { interval: bootstrap });
    expect(modalAge(lifeTable(counts), { interval: { ...bootstrap, counts } })).toEqual(direct);
    expect(width(direct)).toBeGreaterThan(width(pspline(counts, true)));
  });

  test("closes on Kannisto's mode as deaths become many", () => {
    const found = modalAge(exactCounts(gompertz(85.3), { exposure: 1e11 }), {
      interval: bootstrap,
    });
    expect(width(found)).toBeGreaterThan(0);
    expect(width(found)).toBeLessThan(0.02);
  });

  test("gives no limits when too many replicates have no mode", () => {
    const short = exactCounts(gompertz(85), { from: 60, to: 86, exposure: 100 });
    const found = pspline(short, bootstrap);
    expect(found.mode).toBeCloseTo(85, 4);
    expect(found).toMatchObject({ low: null, high: null });
    expect(found.notes.at(-1)).toMatch(/of 400 bootstrap replicates have no mode/);
  });
});

test("without a mode the limits are null", () => {
  expect(pspline(exactCounts(gompertz(85), { to: 70 }), true)).toMatchObject({
    mode: null,
    low: null,
    high: null,
    standardError: null,
    flags: ["no-interior-mode"],
  });
});

test.each([
  [() => pspline(counts, { level: 95 }), "not 95"],
  [() => pspline(counts, { method: "boot" }), "bootstrap"],
  [() => pspline(counts, { replicates: 3 }), "not 3"],
  [() => pspline(counts, { seed: 0.5 }), "not 0.5"],
  [() => pspline(lifeTable(counts), false), "needs deaths and exposures"],
  [() => modalAge(lifeTable(counts), { interval: true }), "An interval needs deaths"],
  [
    () =>
      modalAge(lifeTable(counts), {
        interval: { counts: exactCounts(gompertz(85), { from: 20 }) },
      }),
    "age 20",
  ],
  [() => modalAge(counts, { interval: { method: "delta" } }), "needs a fitted curve"],
  [() => modalAge(counts, { method: "p-spline" }), 'Did you mean "pspline"'],
  [() => modalAge(counts, { from: 90, to: 60 }), "from 90 to 60"],
])("bad options are refused (%#)", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

describe("the settings of an interval", () => {
  test("default to the delta method for a curve, and to the bootstrap otherwise", () => {
    expect(intervalSettings({}, true)).toEqual({
      level: 0.95,
      method: "delta",
      replicates: 1000,
      seed: 1,
    });
    expect(intervalSettings({}, false).method).toBe("bootstrap");
  });

  test("take from 40 to a million replicates", () => {
    const settle = (replicates) => () => intervalSettings({ replicates }, true);
    for (const replicates of [40, 1e6]) expect(settle(replicates)).not.toThrow();
    for (const replicates of [39, 1e6 + 1, 50.5]) {
      expect(settle(replicates)).toThrow(`a whole number from 40 to 1000000, not ${replicates}.`);
    }
  });

  test("say what to use in place of the delta method", () => {
    expect(() => intervalSettings({ method: "delta" }, false)).toThrow(
      expect.objectContaining({ hint: expect.stringContaining("Use the bootstrap") }),
    );
    expect(() => intervalSettings({ method: "x" }, true)).toThrow("The interval's method must");
  });
});

describe("an interval from a given sampling", () => {
  const delta = intervalSettings({}, true);
  const drawn = intervalSettings({ replicates: 41, level: 0.5 }, false);
  /** A sampling whose replicates give the modes 0, 1, 2 and so on, but none for the first `lost`. */
  function counting(lost) {
    let replicate = 0;
    const modeWith = () => (++replicate <= lost ? null : 41 - replicate);
    return { deaths: [5], dispersion: 1, modeWith };
  }

  test("lies z standard errors either side of the centre", () => {
    const { low, high } = intervalFor(80, { normal: { centre: 81, standardError: 2 } }, delta);
    expect(low).toBeCloseTo(81 - 3.91993, 4);
    expect(high).toBeCloseTo(81 + 3.91993, 4);
  });

  test.each([undefined, { centre: 80, standardError: NaN }])(
    "is absent without an error",
    (normal) => {
      expect(intervalFor(80, { normal }, delta)).toEqual({
        low: null,
        high: null,
        standardError: null,
        note: "The peak is too uncertain for an interval.",
      });
    },
  );

  test("is the percentiles of the replicates", () => {
    expect(intervalFor(20, counting(0), drawn)).toEqual({
      low: 10,
      high: 30,
      standardError: expect.closeTo(Math.sqrt(143.5), 9),
    });
  });

  test("leaves out replicates without a mode, until they would fill a tail", () => {
    expect(intervalFor(20, counting(10), drawn)).toMatchObject({
      low: 7.5,
      note: "10 of 41 bootstrap replicates have no mode, and are left out.",
    });
    expect(intervalFor(20, counting(11), drawn)).toMatchObject({
      low: null,
      note: "11 of 41 bootstrap replicates have no mode, so there is no interval.",
    });
  });
});
