import { expect, test } from "vitest";
import { ABRIDGED, csv, measured, men, women } from "../made-up.js";

/** A table for each list of labels: of men where it has an M or a 1, and otherwise of women. */
const long = (header, ...tables) =>
  csv(
    `${header},age,mx`,
    ...tables.map((labels) =>
      (/\b[M1]\b/.test(labels) ? men : women)(ABRIDGED).map((r) => [
        labels.replace("@", r.age > 80 ? "model" : "count"),
        r.label,
        r.m,
      ]),
    ),
  );
const namesIn = async (...file) =>
  (await measured(long(...file))).rows.map(({ population, period }) =>
    [population, period].filter(Boolean).join(" "),
  );

test.each([
  [
    "a name is preferred to the code beside it",
    ["country_code,name", "4,Norland", "8,Sudland"],
    ["Norland", "Sudland"],
  ],
  [
    "a code is added only where one name has two",
    ["name,code", "Norland,4", "Norland,5", "Sudland,8"],
    ["Norland, code 4", "Norland, code 5", "Sudland"],
  ],
  [
    "any number of unknown keys tell tables apart",
    ["income,smokes", "low,yes", "low,no", "high,no"],
    ["low, yes", "low, no", "high, no"],
  ],
  ["a label that changes within a table is no key", ["country,basis", "Norland,@"], ["Norland"]],
  ["a first and a last year make a period", ["Year1,Year2", "2018,2020"], ["t 2018-2020"]],
  ["the year of the source is not the period", ["SourceYear,Time", "2024,1990"], ["t 1990"]],
])("%s", async (_, file, names) => expect(await namesIn(...file)).toEqual(names));

test("single causes give way to all causes, and are flagged where they stand alone", async () => {
  const both = await measured(long("cause", "All causes", "Stroke"));
  expect(both.rows).toHaveLength(1);
  expect(both.warnings[0]).toContain('The rows of "Stroke" are left out');
  expect((await measured(long("cause", "Stroke"))).rows[0].flags).toContain("one-cause");
});

test("codes of sex that make women die younger earn a warning, until the user gives them", async () => {
  expect((await measured(long("sex", "1", "2"))).warnings).toEqual([]);
  const swapped = long("sex", "1", "2").replace(/^[12]/gm, (code) => String(3 - Number(code)));
  expect((await measured(swapped)).warnings[0]).toContain("--sex-codes 1=female,2=male");
  const { rows, warnings } = await measured(swapped, { sexCodes: { 1: "female", 2: "male" } });
  expect([rows[0].sex, warnings]).toEqual(["male", []]);
});

test("0 and 1 are refused as sexes, since publishers differ", async () => {
  expect((await measured(long("sex", "0", "1"))).refusal.message).toMatch(
    /t.csv:2: "0" is not a sex[^]*--sex-codes/,
  );
});
