import { readFileSync } from "node:fs";
import path from "node:path";
import { readHmd } from "../../../../src/data/index.js";
import { dataFolder, describeWith } from "../../../support/needs.js";
import { deviation, mean } from "d3-array";
import { describe, expect, test } from "vitest";
import { lifeTable } from "../../../../src/demography/index.js";
import { criticalValue } from "../../../../src/demography/mode/critical-value.js";
import { modalAge } from "../../../../src/demography/mode/index.js";
import { InputError } from "../../../../src/errors.js";
import { hazards, populations, sizes, truthOf } from "../../../bench/coverage-cases.js";
import { exactCounts, gompertz, withDeaths } from "../smoothing/counts.js";

const truth = truthOf(hazards["logistic-Makeham"]);
const [counts, other] = populations(truth, { size: 20_000, count: 2, seed: 1 });
const pspline = (source, interval, smoothing = {}) =>
  modalAge(source, { method: "pspline", interval, smoothing });
const width = ({ low, high }) => high - low;
const bootstrap = { method: "bootstrap", replicates: 400 };

test("critical values are those of the tables", () => {
  expect(criticalValue(0.95)).toBeCloseTo(1.959963985, 8);
  expect(criticalValue(0.5)).toBeCloseTo(0.67448975, 8);
  expect(criticalValue(0.999)).toBeCloseTo(3.290526731, 7);
});

describe("the delta interval of a P-spline", () => {
  const cases = ["logistic-Makeham", "Weibull"].flatMap((law) =>
    Object.keys(sizes).map((size) => [law, size]),
  );
  test.each(cases)(
    "covers the mode of a %s law in 92 to 98 per cent of 1,000 populations like %s",
    (law, size) => {
      const known = truthOf(hazards[law]);
      const found = populations(known, { size: sizes[size], count: 1000, seed: 1 }).map((one) =>
        pspline(one, true),
      );
      const covered = mean(found, ({ low, high }) =>
        Number(low !== null && low <= known.mode && known.mode <= high),
      );
      expect(covered).toBeGreaterThanOrEqual(0.92);
      expect(covered).toBeLessThanOrEqual(0.98);
    },
  );

  test("has a standard error that is the spread of the estimate", () => {
    const found = populations(truth, { size: 300_000, count: 500, seed: 2 }).map((one) =>
      pspline(one, true, { lambda: 10 }),
    );
    expect(
      mean(found, (one) => one.standardError) / deviation(found, (one) => one.mode),
    ).toBeCloseTo(1, 1);
  });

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

describeWith(["data"], "in Iceland's early years", () => {
  test("a flat top gets no interval, rather than one that is no range of ages", async () => {
    const data = {
      bytes: async (file) => readFileSync(path.join(dataFolder, file)),
      describe() {},
    };
    const found = (await readHmd(data, "ISL")).periods.map(({ male }) =>
      modalAge(male, { method: "pspline", interval: true }),
    );
    expect(found.filter(({ low, high }) => low < 0 || high > 110)).toEqual([]);
    expect(found.some(({ notes }) => notes.join().includes("too uncertain"))).toBe(true);
  });
});
