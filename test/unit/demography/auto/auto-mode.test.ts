import { describe, expect, test } from "vitest";
import { range } from "d3-array";
import { autoMode } from "../../../../src/demography/auto/auto-mode.js";
import { lifeTable, logistic, siler, simulateCounts } from "../../../../src/demography/index.js";
import { twoHumps } from "../mode/spline-curves.js";
import { familyAround, fivesTo, lawCounts } from "./made-up.js";

const flagsOf = ({ caveats }) => caveats.map(({ flag }) => flag);
const withDeaths = (counts, change) => ({
  ...counts,
  deaths: counts.deaths.map((count, i) => change(count, counts.ages[i])),
});

describe("the mode", () => {
  test.each([70, 85, 100])(
    "of a logistic law with M = %s is found within 0.2 from 20,000 deaths",
    (M) => {
      const counts = simulateCounts(logistic({ M, b: 0.1 }), {
        noise: false,
        population: 20_000 * M,
      });
      const found = autoMode(counts, {});
      expect(Math.abs(found.mode - M)).toBeLessThan(0.2);
      expect(found.caveats).toEqual([]);
    },
  );

  test.each([80, 85, 100])("of a Siler law is found within 0.8 from groups to %s+", (openAge) => {
    const law = siler({ a1: 0.005, b1: 1.2, c: 0.0002, M: 88, b: 0.11 });
    const counts = simulateCounts(law, { ages: fivesTo(openAge), noise: false, population: 5e6 });
    for (const source of [counts, lifeTable(counts)]) {
      const found = autoMode(source, {});
      expect(Math.abs(found.mode - law.mode)).toBeLessThan(0.8);
      expect(flagsOf(found)[0]).toBe(openAge < 88 ? "open-group" : "grouped");
    }
  });

  test("far inside an open group 75+ is flagged twice, and its interval holds the truth", () => {
    const found = autoMode(lawCounts(90, { ages: fivesTo(75), population: 5e6 }), {});
    expect(flagsOf(found)).toEqual(["open-group", "mostly-prior"]);
    expect(found.limits(1.96).low).toBeLessThan(90);
    expect(found.limits(1.96).high).toBeGreaterThan(90);
  });

  test("is not moved by the growth of a population", () => {
    const single = lawCounts(85, { ages: range(121), population: 1e7 });
    const ages = fivesTo(80);
    const grown = (column) =>
      ages.map((age, i) =>
        range(age, ages[i + 1] ?? 121).reduce(
          (sum, x) => sum + column[x] * Math.exp(-0.04 * (x - 70)),
          0,
        ),
      );
    const counts = {
      ages,
      deaths: grown(single.deaths),
      exposures: grown(single.exposures),
      open: true,
    };
    expect(Math.abs(autoMode(counts, {}).mode - 85)).toBeLessThan(0.15);
  });

  test("of a score of deaths rests mainly on the prior", () => {
    expect(flagsOf(autoMode(lawCounts(85, { population: 1600 }), {}))).toEqual(["mostly-prior"]);
  });

  test("of heaped ages is flagged, and has a wider interval", () => {
    const counts = lawCounts(85, { population: 5e6 });
    const heaped = autoMode(
      withDeaths(counts, (deaths, age) => deaths * (age % 10 === 0 ? 1.81 : 0.91)),
      {},
    );
    const width = ({ low, high }) => high - low;
    expect(flagsOf(heaped)).toEqual(["poor-fit"]);
    expect(width(heaped.limits(2))).toBeGreaterThan(2 * width(autoMode(counts, {}).limits(2)));
  });

  test("is absent for one rare cause of death, and is not pulled into range", () => {
    const found = autoMode(
      withDeaths(lawCounts(85, { population: 1e8 }), (deaths) => deaths / 200),
      {},
    );
    expect(found).toMatchObject({ mode: null, height: null, rules: [expect.any(String)] });
    expect(flagsOf(found)[0]).toBe("no-interior-mode");
  });
});

test("the interval takes in a second peak only within the range searched", () => {
  const hazard = (age) => Math.exp(twoHumps(age) + 0.15 * Math.exp(-(((age - 62) / 5) ** 2)));
  const counts = simulateCounts({ hazard }, { noise: false, population: 3e6 });
  const limits = (searched) => autoMode(counts, searched).limits(2);
  expect(limits({}).low).toBeLessThan(64);
  expect(limits({}).high).toBeGreaterThan(85);
  expect(limits({ from: 72 }).low).toBeGreaterThan(80);
  expect(limits({ to: 68 }).high).toBeLessThan(64);
});

test("an open group without deaths is left out if ten were due", () => {
  const withOpenGroup = (exposure, { deaths = 0, open = true } = {}) => {
    const counts = lawCounts(85, { ages: fivesTo(100) });
    counts.deaths.splice(-2, 2, 250, deaths);
    counts.exposures.splice(-2, 2, 1000, exposure);
    return autoMode({ ...counts, open }, {});
  };
  const leftOut = {
    flag: "poor-fit",
    note: "The group 100+ has people but no deaths, so it is left out of the fit.",
  };
  expect(withOpenGroup(40).caveats).toContainEqual(leftOut);
  expect(withOpenGroup(40).rules[0]).toContain("from age 30 to 100,");
  for (const kept of [
    withOpenGroup(39),
    withOpenGroup(40, { deaths: 1 }),
    withOpenGroup(40, { open: false }),
  ]) {
    expect(kept.caveats).not.toContainEqual(leftOut);
  }
});

test("it needs deaths in three groups, and ages up to 60", () => {
  const reason = (counts) =>
    autoMode(counts, {}).caveats.find(({ flag }) => flag === "not-converged")?.note;
  const deathsAt = (ages) =>
    withDeaths(lawCounts(85, { population: 200 }), (_, age) => Number(ages.includes(age)));
  const few = 'The method "auto" needs deaths in 3 or more age groups from age 30.';
  expect(reason(deathsAt([20, 70, 80]))).toBe(few);
  expect(reason(lawCounts(85, { ages: [0, 30] }))).toBe(few);
  expect(reason(deathsAt([70, 80, 90]))).toBeUndefined();
  expect(reason(lawCounts(85, { ages: range(60) }))).toBe(
    'The method "auto" needs rates by age up to 60 at least, and these end at 59.',
  );
  expect(reason(lawCounts(85, { ages: range(61) }))).toBeUndefined();
});

test("a fit that does not settle says so", () => {
  const broken = familyAround(85, 1);
  broken.precision.values[0] = -1e12;
  expect(autoMode(lawCounts(85), {}, [broken]).caveats).toEqual([
    {
      flag: "not-converged",
      note: "The curve did not converge. Look for a count or a rate that is far out of line.",
    },
  ]);
});

test("it says what was fitted, and that no peak is sought below 30", () => {
  const counts = lawCounts(85, { ages: fivesTo(90) });
  expect(autoMode(counts, { from: 30 }).rules).toEqual([
    expect.stringContaining("fitted to the deaths and exposures from age 30 to 90+, with a prior"),
  ]);
  expect(autoMode(lifeTable(counts), { from: 29 }).rules).toEqual([
    expect.stringContaining("fitted to the rates from age 30"),
    "The curve has no ages below 30, so no peak is sought there.",
  ]);
});
