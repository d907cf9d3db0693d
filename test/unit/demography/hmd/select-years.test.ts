import { expect, test } from "vitest";
import { countsOf, periodOf, pool, yearsOf } from "../../../../src/demography/hmd/select-years.js";
import { refusalOf } from "../../expectations.js";

const counts = (deaths) => ({
  ages: [0, 1],
  deaths: [deaths, 2 * deaths],
  exposures: [100, 200],
  open: true,
});

/** A population whose nth period has n female and 10n male infant deaths. */
const populationOf = (...labels) => ({
  name: "Utopia",
  periods: labels.map((label, i) => ({
    label,
    year: parseInt(label),
    female: counts(i + 1),
    male: counts(10 * (i + 1)),
  })),
});
const yearly = populationOf("1912", "1913", "1914-", "1914+", "1919");
const grouped = populationOf("1950-1954", "1955–1959", "1960-1964");

test("the years of a population leave out gaps, and count a split year once", () => {
  expect(yearsOf(yearly)).toEqual([1912, 1913, 1914, 1919]);
});

test("a period is chosen by its year, by its label, or by being the only one", () => {
  const [, second, , fourth] = yearly.periods;
  expect(periodOf(yearly, { years: 1913 })).toBe(second);
  expect(periodOf(yearly, { years: "1914+" })).toBe(fourth);
  expect(periodOf(second, {})).toBe(second);
  expect(periodOf(grouped, { years: 1955 })).toBe(grouped.periods[1]);
});

test("a range of years is pooled, with both its ends, and leaves the source as it was", () => {
  expect(periodOf(yearly, { years: [1913, 1914] })).toEqual({
    label: "1913-1914",
    year: 1913,
    female: { ages: [0, 1], deaths: [9, 18], exposures: [300, 600], open: true },
    male: { ages: [0, 1], deaths: [90, 180], exposures: [300, 600], open: true },
  });
  expect(yearly.periods[1].female).toEqual(counts(2));
});

test("groups of years count only if they lie wholly in the range", () => {
  expect(countsOf(grouped, { sex: "female", years: [1950, 1959] }).deaths).toEqual([3, 6]);
  expect(countsOf(grouped, { sex: "female", years: [1950, 1958], allowGaps: true }).deaths).toEqual(
    [1, 2],
  );
});

test("both sexes together are the sum of the two", () => {
  expect(["male", "total"].map((sex) => countsOf(yearly, { sex, years: 1912 }).deaths)).toEqual([
    [10, 20],
    [11, 22],
  ]);
  expect(refusalOf(() => countsOf(yearly, { sex: "both", years: 1912 }))).toContain(
    "The sex must be",
  );
});

const RUN = "\n  Its periods run from 1912 to 1919.";
const TEN = "1920, 1921, 1922, 1923, 1924, 1925, 1926, 1927, 1928, 1929";

test.each([
  [{}, 'Utopia has 5 periods: say which with "years".'],
  [{ years: "1919+" }, 'Utopia has no period "1919+".\n  Did you mean "1914+"?'],
  [{ years: 1914 }, 'Utopia has 2 periods in 1914.\n  Name one by its label: "1914-" or "1914+".'],
  [{ years: [1913, 1912] }, "1913 to 1912 is not a range of whole years."],
  [{ years: [1912.5, 1913] }, "1912.5 to 1913 is not a range of whole years."],
  [{ years: [1912, 1913.5] }, "1912 to 1913.5 is not a range of whole years."],
  [{ years: [1911, 1915] }, `Utopia has no counts for 1911, 1915.${RUN}`],
  [{ years: 1916, allowGaps: true }, `Utopia has no counts for 1916.${RUN}`],
  [{ years: [1919, 1929] }, `Utopia has no counts for ${TEN}.${RUN}`],
  [{ years: [1919, 1930] }, `Utopia has no counts for ${TEN}, ….${RUN}`],
])("%j is refused", (selection, message) => {
  expect(refusalOf(() => periodOf(yearly, selection))).toBe(message);
});

test("a bare period, and a population without any, are refused in their own words", () => {
  expect(refusalOf(() => periodOf(yearly.periods[0], { years: 1900 }))).toMatch(
    /^The period has no counts for 1900/,
  );
  expect(refusalOf(() => periodOf(populationOf(), { years: 1900 }))).toBe(
    "Utopia has no counts for 1900.",
  );
});

test.each([{ ages: [0] }, { ages: [0, 5] }, { open: false }])(
  "counts with %j cannot join others",
  (change) => {
    expect(refusalOf(() => pool([counts(1), { ...counts(1), ...change }]))).toBe(
      "Counts with different age intervals cannot be pooled.",
    );
  },
);
