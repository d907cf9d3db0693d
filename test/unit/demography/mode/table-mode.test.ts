import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { modalAge } from "../../../../src/demography/mode/index.js";

/** As much of a life table as its mode depends on, with deaths at consecutive ages. */
function deathsFrom(firstAge, d, { width = 1, open = false, modelledFrom = null } = {}) {
  const widths = d.map((_, i) => (open && i === d.length - 1 ? Infinity : width));
  const ages = d.map((_, i) => firstAge + i * width);
  return { ages, widths, d, q: widths.map((n) => (n === Infinity ? 1 : 0.1)), modelledFrom };
}
const bell = (age, centre, spread) => Math.exp(-(((age - centre) / spread) ** 2) / 2);
const byAge = (deaths) => Array.from({ length: 110 }, (_, age) => deaths(age + 0.5));

describe("Kannisto's mode", () => {
  test("follows equation A.3 of Thatcher et al.", () => {
    const found = modalAge(deathsFrom(84, [90, 100, 96]));
    expect(found.mode).toBeCloseTo(85 + 10 / (10 + 4), 12);
    expect(found).toMatchObject({ method: "kannisto", flags: [], notes: [] });
  });

  test("is the boundary between two equal neighbours", () => {
    expect(modalAge(deathsFrom(84, [90, 100, 100, 90]))).toMatchObject({ mode: 86, flags: [] });
  });

  test("is the middle of a plateau, flagged as a tie", () => {
    const found = modalAge(deathsFrom(84, [90, 100, 100, 100, 70]));
    expect(found).toMatchObject({ mode: 86.5, height: 100, flags: ["tie"] });
  });

  test("is the older of two equal peaks, flagged as a tie", () => {
    const found = modalAge(deathsFrom(80, [90, 100, 90, 80, 90, 100, 90]));
    expect(found.mode).toBeCloseTo(85.5, 12);
    expect(found.flags).toEqual(["tie"]);
    expect(found.notes[0]).toContain("ages 81, 85");
  });

  test("finds the tip and height of a true parabola from groups of any widths", () => {
    const widthsOf = fc.array(fc.integer({ min: 2, max: 5 }), { minLength: 15, maxLength: 15 });
    const property = fc.property(widthsOf, fc.integer({ min: 0, max: 99 }), (widths, shift) => {
      const tip = 74 + shift / 101;
      const cumulated = (age) => 5000 * age - (age - tip) ** 3 / 3;
      const ages = widths.map((_, i) => widths.slice(0, i).reduce((sum, n) => sum + n, 60));
      const d = ages.map((age, i) => cumulated(age + widths[i]) - cumulated(age));
      const found = modalAge({ ...deathsFrom(60, d), ages, widths });
      expect(found.mode).toBeCloseTo(tip, 6);
      expect(found.height).toBeCloseTo(5000, 6);
      expect(found.flags).toEqual(["grouped"]);
    });
    fc.assert(property, { seed: 1 });
  });

  test("says when the peak lies among modelled rates", () => {
    const flags = (modelledFrom) => modalAge(deathsFrom(84, [9, 10, 9], { modelledFrom })).flags;
    expect(flags(85)).toEqual(["modelled"]);
    expect(flags(95)).toEqual([]);
  });
});

describe("the discrete mode", () => {
  test("is the age with most deaths, or the middle of those tied", () => {
    const discrete = (d) => modalAge(deathsFrom(84, d), { method: "discrete" });
    expect(discrete([90, 100, 96])).toMatchObject({ mode: 85, height: 100, flags: [] });
    expect(discrete([90, 100, 100, 90])).toMatchObject({ mode: 85.5, flags: ["tie"] });
  });
});

describe("the choice of a peak", () => {
  test.each([
    ["only rise", [1, 2, 3, 4]],
    ["only fall", [4, 3, 2, 1]],
    ["are level", [2, 2, 2, 2]],
    ["rise on past a bump", [1, 3, 2, 4, 5]],
    ["are given for one age", [1]],
    ["are given for no age", []],
  ])("there is no interior mode when deaths %s", (_, d) => {
    expect(modalAge(deathsFrom(80, d))).toMatchObject({
      mode: null,
      height: null,
      flags: ["no-interior-mode"],
    });
  });

  test("the open interval is neither a peak nor the neighbour of one", () => {
    expect(modalAge(deathsFrom(84, [9, 10, 9, 50], { open: true })).mode).toBeCloseTo(85.5, 12);
    expect(modalAge(deathsFrom(84, [8, 9, 10, 1], { open: true })).mode).toBeNull();
  });

  test("a last age at which all die counts as open", () => {
    const table = { ...deathsFrom(84, [9, 10, 9, 50]), q: [0.1, 0.1, 0.2, 1] };
    expect(modalAge(table).mode).toBeCloseTo(85.5, 12);
  });

  const war = byAge((age) => 5 * bell(age, 22, 3) + bell(age, 72, 10));

  test("the default is the old-age peak, with the soldiers' as its rival", () => {
    const found = modalAge(deathsFrom(0, war));
    expect(found.mode).toBeCloseTo(72, 6);
    expect(found.flags).toEqual(["rival"]);
  });

  test("a search from age 5 finds the soldiers", () => {
    expect(modalAge(deathsFrom(0, war), { from: 5 }).mode).toBeCloseTo(22, 3);
  });

  test("the soldiers are not the mode of a table that stops before the old-age peak", () => {
    expect(modalAge(deathsFrom(0, war.slice(0, 68))).mode).toBeNull();
    expect(modalAge(deathsFrom(0, war), { to: 65 }).mode).toBeNull();
  });

  test("a peak below 50 is found when deaths only fall from there", () => {
    const early = byAge((age) => bell(age, 40, 10));
    const found = modalAge(deathsFrom(0, early));
    expect(found.mode).toBeCloseTo(40, 6);
    expect(found.flags).toEqual(["young"]);
  });

  test("more deaths at the young end of the range are flagged, not taken for the mode", () => {
    const d = byAge((age) => 20 * Math.exp(-age / 3) + bell(age, 72, 10));
    const found = modalAge(deathsFrom(0, d), { from: 5 });
    expect(found.mode).toBeCloseTo(72, 3);
    expect(found.flags).toEqual(["edge"]);
  });
});

describe("the notes on a table's mode", () => {
  test("name the ages of a plateau, and the age from which rates are modelled", () => {
    const table = deathsFrom(84, [90, 100, 100, 100, 70], { modelledFrom: 86.5 });
    expect(modalAge(table).notes).toEqual([
      "Deaths are level from age 85 to 87; the middle is taken.",
      "Rates from age 86.5 come from a model, and so in part does the mode.",
    ]);
  });

  test("a step on the way up or down is no peak", () => {
    const found = modalAge(deathsFrom(80, [5, 9.9, 9.9, 10, 9.9, 9.9, 9.85, 9.85, 5]));
    expect(found).toMatchObject({ mode: 83.5, flags: [] });
  });

  test("deaths that differ only by rounding are level", () => {
    expect(modalAge(deathsFrom(80, [10, 10 + 1e-10, 9])).mode).toBeNull();
    expect(modalAge(deathsFrom(80, [9, 10, 10 - 1e-10])).mode).toBeNull();
  });

  test("the end of a range takes the deaths of the interval that holds it", () => {
    const table = deathsFrom(80, [1, 3, 2, 4, 5]);
    expect(modalAge(table, { to: 82.9 }).mode).toBeCloseTo(81 + 2 / 3, 12);
    expect(modalAge(table, { to: 83 }).mode).toBeNull();
  });
});
