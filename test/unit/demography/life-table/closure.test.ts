import { range } from "d3-array";
import { describe, expect, test } from "vitest";
import { tailOf } from "../../../../src/demography/life-table/closure.js";
import { near, refusalOf } from "../../expectations.js";

/** The intervals from age 70 to 100 under a hazard, which holds at each midpoint. */
function intervals(hazard, width = 1) {
  const ages = range(70, 100, width);
  const m = ages.map((age) => hazard(age + width / 2));
  return { ages, widths: ages.map(() => width), m, q: m.map((rate) => -Math.expm1(-rate * width)) };
}
const logistic = (slope) => (age) => 1 / (1 + Math.exp(slope * (100 - age)));
const LOGISTIC = "The table is closed at age 100 by a logistic curve through the last rates.";
const CONSTANT = "The table is closed at age 100 by holding the last death rate constant.";

describe("the logistic closure", () => {
  // With the slope ½ and the hazard ½ at the end, l(t) = 4 / (1 + e^(t/2))², whose integral is this.
  const years = 8 * Math.LN2 - 4;
  const except = (age, rate) => intervals((x) => (x === age + 0.5 ? rate : logistic(0.5)(x)));

  test.each([1, 5])("carries on the logit line of intervals of %d years", (width) => {
    expect(tailOf(intervals(logistic(0.5), width), 100, "logistic")).toEqual({
      years: near(years),
      note: LOGISTIC,
    });
  });

  test("reads the last fifteen years of age, and no more", () => {
    expect(tailOf(except(84, 0.3), 100, "logistic").years).toBeCloseTo(years, 9);
    expect(tailOf(except(85, 0.3), 100, "logistic").years).not.toBeCloseTo(years, 2);
  });

  test.each([0, 1.001])("passes over a hazard of %d, which has no logit", (rate) => {
    expect(tailOf(except(90, rate), 100, "logistic").years).toBeCloseTo(years, 9);
  });

  test("needs a line that rises by 10⁻⁶ a year, or the last rate is held", () => {
    const noteFor = (hazard) => tailOf(intervals(hazard), 100, "logistic").note;
    expect([logistic(2e-6), logistic(0.5e-6), () => 1.5].map(noteFor)).toEqual([
      LOGISTIC,
      CONSTANT,
      CONSTANT,
    ]);
  });
});

test("the constant closure holds the last rate above zero", () => {
  const table = intervals((age) => (age > 99 ? 0 : age / 1000));
  expect(tailOf(table, 100, "constant")).toEqual({ years: near(1000 / 98.5), note: CONSTANT });
  expect(
    refusalOf(() =>
      tailOf(
        intervals(() => 0),
        100,
        "constant",
      ),
    ),
  ).toBe("No deaths before age 100 to close the table by.");
});

test("a stated life expectancy is used whole, and rounded in the note", () => {
  expect(
    tailOf(
      intervals(() => 0),
      100,
      { lifeExpectancy: 2.004 },
    ),
  ).toEqual({
    years: 2.004,
    note: "The table is closed at age 100 by a stated life expectancy of 2 years.",
  });
});

test.each([0, -1, Infinity, NaN])("a stated life expectancy of %d is refused", (lifeExpectancy) => {
  expect(
    refusalOf(() =>
      tailOf(
        intervals(() => 0),
        100,
        { lifeExpectancy },
      ),
    ),
  ).toBe(`The life expectancy at age 100 is ${lifeExpectancy}; it must be above zero.`);
});
