import { range } from "d3-array";
import { describe, expect, test } from "vitest";
import { fitLaw } from "../../../../src/demography/laws/fit.js";
import { lawLifeTable } from "../../../../src/demography/laws/law-table.js";
import { gompertz } from "../../../../src/demography/laws/senescent.js";
import { refusalOf } from "../../expectations.js";

const { hazard } = gompertz({ M: 84.5, b: 0.1 });
const countsUnder = (rate, ages = range(101)) => ({
  ages,
  deaths: ages.map((age) => 1e5 * rate(age + 0.5)),
  exposures: ages.map(() => 1e5),
  open: true,
});
const rough = (age) => (age === 70.5 ? 0 : hazard(age) * (1 + Math.sin(age) / 20));
const law = "gompertz";

test("counts are fitted by likelihood, from the law's first age to the last closed one", () => {
  const fit = fitLaw(countsUnder(rough), { law });
  expect(fit).toMatchObject({
    name: law,
    method: "poisson",
    from: 60,
    to: 99,
    degreesOfFreedom: 38,
    converged: true,
    notes: [],
  });
  expect(fit.aic).toBeCloseTo(fit.deviance + 4, 9);
  expect(Object.keys(fit.standardErrors)).toEqual(["M", "b", "a"]);
});

test("a life table is fitted by least squares, and the ages reported are those that were used", () => {
  const table = lawLifeTable(gompertz({ M: 85, b: 0.1 }), { to: 95 });
  expect(fitLaw(table, { law, from: 70.5, to: 200 })).toMatchObject({
    method: "least-squares",
    from: 71,
    to: 94,
  });
});

test("least squares leaves out ages without deaths, and its AIC is n ln(RSS/n) + 2(k + 1)", () => {
  const fit = fitLaw(countsUnder(rough), { law, method: "least-squares" });
  expect(fit).toMatchObject({
    degreesOfFreedom: 37,
    notes: ["Ages without deaths have no log rate and are left out: 1 in all."],
  });
  expect(fit.aic).toBeCloseTo(39 * Math.log(fit.deviance / 39) + 6, 9);
});

test("rates may be entered at the start of their year", () => {
  expect(fitLaw(countsUnder(hazard), { law, ageOrigin: "start" }).mode).toBeCloseTo(84, 5);
});

describe("a note tells", () => {
  const notesOf = (rate, options) => fitLaw(countsUnder(rate), options).notes;

  test("of a mode outside the intervals fitted", () => {
    const notesFor = ([from, to]) => notesOf(hazard, { law, from, to });
    expect(
      [
        [60, 84],
        [84, 99],
        [60, 83],
        [85, 99],
      ].map(notesFor),
    ).toEqual([
      [],
      [],
      ["The mode lies outside the ages fitted, 60 to 83."],
      ["The mode lies outside the ages fitted, 85 to 99."],
    ]);
  });

  test.each([
    [
      "Under the fitted law, deaths only fall with age.",
      "gompertz-makeham",
      (age) => 0.04 + hazard(age),
    ],
    [
      "The constant c is at its bound of 0.",
      "gompertz-makeham",
      (age) => Math.abs(hazard(age) - 1e-4),
    ],
    ["The rates show no ceiling g.", "logistic3", (age) => hazard(age) * (1 + hazard(age))],
    [
      "The rate b1 is at its bound of 10.",
      "siler",
      (age) => (age < 1 ? 0.05 : age < 2 ? 9e-4 : 1e-3 + hazard(age)),
    ],
  ])("that: %s", (note, name, rate) => expect(notesOf(rate, { law: name })).toEqual([note]));
});

describe("a fit that does not converge has no mode and no errors, and says why:", () => {
  const failed = { converged: false, mode: null, atMode: null, modeStandardError: null };

  test("too few ages have deaths", () => {
    const fit = fitLaw(countsUnder(hazard), { law, to: 50 });
    expect(fit).toMatchObject({
      ...failed,
      notes: [
        "The gompertz fit did not converge: it has 2 parameters, but only 1 ages from 50 have deaths.",
      ],
    });
    expect(fit.standardErrors).toEqual({});
    expect(fitLaw(countsUnder(hazard), { law, from: 120, to: 130 })).toMatchObject({
      ...failed,
      from: 120,
      to: 130,
    });
  });

  test("the rates fall with age", () => {
    expect(
      fitLaw(
        countsUnder((age) => 1 / age, [60, 61, 62]),
        { law },
      ),
    ).toMatchObject({
      ...failed,
      notes: [
        "The gompertz fit did not converge: the rates at these ages do not settle its parameters.",
      ],
    });
  });
});

test.each([
  [{ law: "gomperz" }, "The law must be one of"],
  [{ law, method: "ols" }, "The method must be one of poisson, least-squares"],
  [{ law, ageOrigin: "end" }, "The age origin must be one of midpoint, start"],
  [
    { law, method: "poisson" },
    'A Poisson fit needs deaths and exposures, which a life table lacks.\n  Pass the counts, or use the method "least-squares".',
  ],
])("%j is refused for a life table", (options, message) => {
  expect(refusalOf(() => fitLaw({ ages: [] }, options))).toContain(message);
});

test("a hazard of childhood that the rates deny rests at its bound, and a note says so", () => {
  const fit = fitLaw(
    countsUnder((age) => (age < 5 ? 5e-4 : 1e-3) + hazard(age)),
    { law: "siler" },
  );
  expect(fit.parameters.a1).toBe(0);
  expect(fit.notes).toContain("The level a1 is at its bound of 0.");
});
