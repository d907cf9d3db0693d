import { expect, test } from "vitest";
import { lawLifeTable } from "../../../../src/demography/laws/law-table.js";
import { gompertz } from "../../../../src/demography/laws/senescent.js";
import { lifeExpectancy } from "../../../../src/demography/measures/survival.js";
import { near, refusalOf } from "../../expectations.js";

const law = gompertz({ M: 85, b: 0.1 });

test("the exact table has the law's own survivors and life expectancy, from any first age", () => {
  const { ages, widths, l, e, m, d, L, notes } = lawLifeTable(law, { from: 84.5, to: 87 });
  expect([ages, widths]).toEqual([
    [84.5, 85.5, 86.5, 87.5],
    [1, 1, 1, Infinity],
  ]);
  expect(l).toEqual(near(ages.map((age) => law.survival(age) / law.survival(84.5))));
  expect(e).toEqual(near(ages.map((age) => lifeExpectancy(law, age))));
  expect(m).toEqual(near(d.map((deaths, i) => deaths / L[i])));
  expect(notes).toEqual(["The table follows the gompertz law, integrated exactly."]);
});

test.each([
  ["mid-year-deaths", Math.expm1(0.1), "with each year's deaths at its midpoint"],
  ["start-of-year-hazard", 0.1, "in yearly steps at the hazard of each year's start"],
])(
  "by %s, the year from the mode has a cumulated hazard of %d and an a(x) of a half",
  (method, risk, words) => {
    const { ages, q, a, notes } = lawLifeTable(law, { from: 85, to: 86, method });
    expect([ages, q[0], a[0]]).toEqual([[85, 86], near(1 - Math.exp(-risk)), 0.5]);
    expect(notes).toEqual([`The table follows the gompertz law, ${words}.`]);
  },
);

test("by default the table runs from birth to the first age that under one in 10¹² reach", () => {
  const { ages, l } = lawLifeTable(law);
  expect([ages[0], l.at(-2) >= 1e-12, l.at(-1) < 1e-12]).toEqual([0, true, true]);
});

test("the table ends where all would die within the year, and after 10,000 years at most", () => {
  const method = "start-of-year-hazard";
  expect(lawLifeTable(law, { to: 10_000, method }).ages.at(-1)).toBe(145);
  expect(lawLifeTable(gompertz({ M: 2e4, b: 0.001 }), { method }).ages.at(-1)).toBe(10_000);
});

test("a(x) is a half where under one in 10⁹ die", () => {
  const firstYear = (a) => lawLifeTable(gompertz({ a, b: 0.12 }), { to: 1 }).a[0];
  expect([firstYear(0.9e-9), firstYear(1.1e-9)]).toEqual([0.5, near(0.51, 4)]);
});

test.each([
  [{ from: -1 }, "-1 is not an age."],
  [{ from: Infinity }, "Infinity is not an age."],
  [{ from: 5, to: 5 }, "A life table cannot run from age 5 to 5."],
  [{ from: 5, to: 10_006 }, "A life table cannot run from age 5 to 10006."],
  [{ method: "rough" }, "The method must be one of"],
])("%j is refused", (options, message) =>
  expect(refusalOf(() => lawLifeTable(law, options))).toContain(message),
);
