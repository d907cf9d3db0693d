import { expect, test } from "vitest";
import { average, longer, required, rowsWith, rowWith } from "../../../src/replication/rows.js";
import { faultOf, useHost } from "./paper-fixture.js";

const rows = [
  { sex: "male", year: 1950, mode: 78 },
  { sex: "male", year: 2000, mode: 83, e: 7 },
  { sex: "female", year: 2000, mode: 88, e: NaN },
];

test("a required value may be zero or empty, but not missing", () => {
  useHost();
  expect([0, "", false].map((value) => required(value, "It"))).toEqual([0, "", false]);
  for (const value of [null, undefined, NaN]) {
    expect(faultOf(() => required(value, "The mode"))).toEqual([
      "The mode cannot be found from these data.",
    ]);
  }
});

test("an average is of a field or a function, and drops no row", () => {
  useHost();
  expect(average(rows, "mode")).toBe(83);
  expect(average(rows, ({ year }) => year - 1950)).toBe(100 / 3);
  expect(faultOf(() => average(rows, "e"))).toEqual([
    "Row 1 of 3 has undefined to average.",
    "Filter out the rows that have no number.",
  ]);
  expect(() => average(rows.slice(1), "e")).toThrow("Row 2 of 2 has NaN");
  expect(faultOf(() => average([], "e"))).toEqual(["The data have no rows to average here."]);
});

test("rows are picked by all the values given, of fields that exist", () => {
  useHost();
  expect(rowsWith(rows, { e: 7 })).toEqual([rows[1]]);
  expect(rowsWith([], { e: 7 })).toEqual([]);
  expect(rowWith(rows, { sex: "male", year: 2000 })).toBe(rows[1]);
  expect(faultOf(() => rowsWith(rows, { yaer: 1 }))).toEqual([
    'The rows have no field "yaer".',
    'Did you mean "year"?',
  ]);
  expect(faultOf(() => rowWith(rows, { sex: "female", year: 1950 }))).toEqual([
    "The data have no row for sex female, year 1950.",
  ]);
  expect(faultOf(() => rowWith(rows, { sex: "male", e: undefined, year: 1 }))[0]).toContain(
    "no row",
  );
  expect(faultOf(() => rowWith(rows, { year: 2000 }))).toEqual([
    "2 rows have year 2000, where one is expected.",
  ]);
});

test("in a rerun, what the data lack skips the cell and does not stop the build", () => {
  useHost().rerun();
  for (const call of [
    () => required(null, "It"),
    () => average([], "e"),
    () => rowWith(rows, { year: 1 }),
  ]) {
    expect(call).toThrow(expect.objectContaining({ name: "SkippedCell" }));
  }
});

test("longer gives a row for each field, with the other fields kept", () => {
  expect(longer([rows[1]], { mode: "Mode", e: "e(M)" })).toEqual([
    { sex: "male", year: 2000, series: "Mode", value: 83 },
    { sex: "male", year: 2000, series: "e(M)", value: 7 },
  ]);
  expect(() => longer(rows, { mod: "Mode" })).toThrow('no field "mod"');
});
