import { range } from "d3-array";
import { describe, expect, test } from "vitest";
import { heaping } from "../../../../../src/data/tables/checks/heaping.js";
import { fewDeaths, nearOpenAge } from "../../../../../src/data/tables/checks/mode-checks.js";
import { implausibility } from "../../../../../src/data/tables/checks/plausibility.js";
import { expectancyGap } from "../../../../../src/data/tables/checks/printed-expectancy.js";
import { lifeTable } from "../../../../../src/data/../demography/life-table/life-table.js";
import { ABRIDGED, SINGLE, women } from "../made-up.js";

const tableOf = (rateOf, ages = SINGLE) =>
  lifeTable({ ages, open: true, deaths: women(ages).map(rateOf), exposures: ages.map(() => 1) });
const TO_85 = ABRIDGED.filter((age) => age <= 85);

describe("rates that no population has", () => {
  test.each([
    [
      "a population in thousands",
      ({ m }) => 1000 * m,
      /higher than in any population. The population may be in thousands/,
    ],
    ["rates per cent", ({ m }) => 100 * m, /from age 50 to 70 is [\d.]+, higher/],
    [
      "nine in ten dead as infants",
      ({ m, age }) => (age === 0 ? 4 : m),
      /Life expectancy would be [\d.]+ years/,
    ],
    ["a rare cause", ({ m }) => m / 200, /from age 65 to 85 is [\d.]+, lower.*one cause/],
    ["a cause of a fifth of deaths", ({ m }) => m / 5, /longer than in any population/],
    ["a column that falls", ({ age }) => 0.2 - age / 1000, /does not rise/],
  ])("are flagged with their cause: %s", (_, rateOf, note) => {
    expect(implausibility(tableOf(rateOf, TO_85), true)).toEqual({
      flag: "implausible",
      note: expect.stringMatching(note),
    });
  });

  test.each([
    ["a famine", ({ m, age }) => 3 * m + (age < 5 ? 0.3 : 0.1)],
    ["a war", ({ m, age }) => m + (age >= 20 && age < 40 ? 0.15 : 0)],
    ["a century of progress", ({ m }) => m / 2.5],
  ])("do not include %s", (_, rateOf) =>
    expect(implausibility(tableOf(rateOf, TO_85), true)).toBeUndefined(),
  );
});

describe("heaping", () => {
  const heaped = (step, factor) => heaping(tableOf(({ m, age }) => (age % step ? m : factor * m)));

  test("is flagged from an excess of a tenth at round ages", () => {
    expect(heaped(10, 1.11)).toBeUndefined();
    expect(heaped(10, 1.13).note).toMatch("multiples of 10 years are 11% above");
    expect(heaped(5, 1.5).flag).toBe("heaped");
  });

  test("is not flagged where all ages scatter as much", () => {
    expect(heaping(tableOf(({ m, age }) => (age % 2 ? m : 1.5 * m)))).toBeUndefined();
  });
});

test("a peak is in doubt where 30% of adults reach the open group, or where it lies just below it", () => {
  const endingAt = (age) => tableOf(({ m }) => m, range(age + 1));
  expect(nearOpenAge(endingAt(89), 80).note).toBe(
    "33% of adults die in the open group 89+, so the true peak may lie there.",
  );
  expect(nearOpenAge(endingAt(90), 87)).toBeUndefined();
  expect(nearOpenAge(endingAt(90), 87.1).flag).toBe("near-open-age");
  expect(nearOpenAge(endingAt(100), 99)).toBeUndefined();
});

test.each([
  [SINGLE, true, 5000],
  [ABRIDGED, true, 1000],
  [SINGLE, false, 200],
])(
  "the deaths that a method needs depend on the ages and on whether it fits a curve (%#)",
  (ages, isRead, fewest) => {
    const counts = (total) => ({
      ages,
      deaths: ages.map((age) => (age === 80 ? total : 0)),
      exposures: ages,
      open: true,
    });
    expect(fewDeaths(counts(fewest), isRead)).toBeUndefined();
    expect(fewDeaths(counts(fewest - 1), isRead).flag).toBe("few-deaths");
  },
);

test("a printed e0 may differ by a tenth of a year and its own rounding", () => {
  const table = { ages: [0], e: [80] };
  expect([80.1, 80.11, 80.2].map((printed) => expectancyGap(table, printed)?.flag)).toEqual([
    undefined,
    "e0-gap",
    "e0-gap",
  ]);
  expect(expectancyGap(table, 79.5).note).toMatch(
    /80.00 here, but the file prints 79.5.*whole years/,
  );
});
