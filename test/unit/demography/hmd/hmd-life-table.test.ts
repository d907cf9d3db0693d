import { describe, expect, test } from "vitest";
import { hmdLifeTable } from "../../../../src/demography/hmd/hmd-life-table.js";
import { near, refusalOf } from "../../expectations.js";
import { AGES, countsUnder, logitLine, periodOf, withRows } from "./protocol-periods.js";

const womenDie = logitLine(-3, 0.12);
const menDie = logitLine(-2.5, 0.1);
const women = () =>
  withRows(
    countsUnder(womenDie, () => 3e4),
    { 0: [300] },
  );
const men = () => withRows(countsUnder(menDie), { 0: [500] });
const tableOf = (sex, female = women(), male = men()) =>
  hmdLifeTable(periodOf(female, male), { sex });

describe("a life table by the protocol", () => {
  test("has a(x) of a half, but in infancy and in the open interval", () => {
    const { a, m, q, widths, modelledFrom, notes } = tableOf("female");
    expect([a[0], a[1], a[109], a[110]]).toEqual(near([0.1284773, 0.5, 0.5, 1 / womenDie(110)], 6));
    expect([q[0], q[70], q[110]]).toEqual(
      near([0.01 / (1 + 0.8715227 * 0.01), m[70] / (1 + m[70] / 2), 1], 12),
    );
    expect([widths[110], modelledFrom]).toEqual([Infinity, 95]);
    expect(notes).toEqual([
      "a(0) follows the Andreev-Kingkade rule of HMD's protocol v6.",
      "From age 95, rates come from a logistic curve fitted to ages 80 and over.",
    ]);
  });

  test("keeps the observed rates just up to the first modelled age, which the other sex can set", () => {
    const rough = withRows(women(), { 89: [3e3], 90: [3e3] });
    const { m, modelledFrom } = tableOf("female", rough, withRows(men(), { 90: [100] }));
    expect([modelledFrom, m[89]]).toEqual([90, 0.1]);
    expect(m[90]).toBeCloseTo(womenDie(90), 2);
  });

  test("follows the population's own protocol, unless another is named", () => {
    const population = { name: "Utopia", protocol: "v5", periods: [periodOf(women(), men())] };
    expect(hmdLifeTable(population, { sex: "male" }).a[0]).toBeCloseTo(0.1792, 12);
    expect(hmdLifeTable(population, { sex: "male", protocol: "v6" }).a[0]).toBeCloseTo(
      0.1913305,
      12,
    );
  });

  test("of both sexes weighs their old-age curves by exposure, and their a(0) by infant deaths", () => {
    const { m, a } = tableOf("total");
    expect(m[100]).toBeCloseTo(0.75 * womenDie(100) + 0.25 * menDie(100), 7);
    expect(a[0]).toBeCloseTo((3 * 0.1284773 + 5 * 0.1913305) / 8, 12);
  });

  test("of both sexes takes the mean of their a(0) if no infant died, even where one had none", () => {
    const { a } = tableOf("total", withRows(women(), { 0: [0] }), withRows(men(), { 0: [0, 0] }));
    expect(a[0]).toBeCloseTo((0.14903 + 0.14929) / 2, 12);
  });

  test("holds the hazard constant at a rate above 2", () => {
    expect(tableOf("female", withRows(women(), { 79: [2, 1] })).notes).toHaveLength(2);
    expect(tableOf("female", withRows(women(), { 79: [2, 1] })).m).toHaveLength(111);
    const { q, widths, modelledFrom, notes } = tableOf("female", withRows(women(), { 79: [3, 1] }));
    expect([q[79], widths[110], modelledFrom]).toEqual(near([1 - Math.exp(-3), Infinity, 95]));
    expect(notes).toEqual([
      expect.stringContaining("a(0)"),
      expect.stringContaining("From age 95"),
      expect.stringContaining("constant hazard"),
    ]);
  });
});

describe("counts that the protocol does not cover get a plain life table and a note", () => {
  const from = (age, row) => Object.fromEntries(AGES.slice(age).map((one) => [one, row]));
  const firstNote = (...given) => tableOf(...given).notes[0];

  test.each([
    ["a closed last age", (counts) => ({ ...counts, open: false })],
    [
      "110 ages",
      ({ ages, deaths, exposures }) => ({
        ages: ages.slice(0, 110),
        deaths: deaths.slice(1),
        exposures: exposures.slice(1),
        open: true,
      }),
    ],
    ["a wider last group", (counts) => ({ ...counts, ages: [...AGES.slice(0, 110), 115] })],
  ])("%s, for either sex", (_, change) => {
    const note = "Old-age rates are not smoothed: HMD's protocol needs single ages from 0 to 110+.";
    expect([
      firstNote("female", change(women())),
      firstNote("female", women(), change(men())),
    ]).toEqual([note, note]);
  });

  test("an age without exposure before the modelled ones", () => {
    const dwindling = countsUnder(menDie, (age) => (age < 79 ? 1e4 : 1));
    expect(tableOf("male", women(), withRows(dwindling, { 79: [0, 0] })).notes.slice(0, 2)).toEqual(
      [
        "Old-age rates are not smoothed: age 79 has no exposure.",
        expect.stringContaining("are pooled"),
      ],
    );
    expect(tableOf("male", women(), withRows(dwindling, { 80: [0, 0] })).modelledFrom).toBe(80);
  });

  test("no deaths from age 80, in a sex that is needed", () => {
    const note = "Old-age rates are not smoothed: there are no deaths to fit above age 80.";
    const spared = withRows(men(), from(80, [0]));
    expect(tableOf("male", women(), spared).notes).toEqual([
      note,
      expect.any(String),
      expect.stringContaining("for males"),
    ]);
    expect(firstNote("total", women(), spared)).toBe(note);
    expect(firstNote("female", women(), spared)).toContain("a(0)");
    expect(firstNote("male", women(), withRows(spared, { 80: [1] }))).toContain("a(0)");
    expect(firstNote("total", women(), withRows(spared, { 100: [1, 0] }))).toBe(note);
  });
});

test.each([
  [() => tableOf("men"), "The sex must be"],
  [() => hmdLifeTable(periodOf(women()), { sex: "male", protocol: "v4" }), "The protocol must be"],
  [() => tableOf("female", withRows(women(), { 3: [-1] })), "The value of deaths at age 3"],
  [() => tableOf("female", withRows(women(), { 3: [1, NaN] })), "The value of exposures at age 3"],
])("bad input is refused (%#)", (call, message) => expect(refusalOf(call)).toContain(message));
