import { expect, test } from "vitest";
import { knownPoints, pointsOf } from "../../../../src/demography/series/points.js";
import { refusalOf } from "../../expectations.js";
import { columns } from "./yearly-rows.js";

const rows = [
  { year: 3, value: 0 },
  { year: 1, value: null },
  { year: 2, value: 7 },
];

test("points keep the order of the rows, with null for a missing value", () => {
  expect(pointsOf(rows, columns)).toEqual(rows.map((row) => ({ x: row.year, y: row.value, row })));
  expect(pointsOf([], columns)).toEqual([]);
});

test("known points are those with a value, in order of x", () => {
  expect(knownPoints(rows, columns).map(({ x }) => x)).toEqual([2, 3]);
});

test.each([
  [[{ year: 1, valeu: 1 }], 'The rows have no column "value".\n  Did you mean "valeu"?'],
  [[...rows, { year: 4 }], "In row 4, value is undefined, which is not a number."],
  [[{ year: 1, value: NaN }], "In row 1, value is NaN, which is not a number."],
  [[{ year: "1", value: 1 }], 'In row 1, year is "1", which is not a number.'],
])("%j is refused", (bad, message) =>
  expect(refusalOf(() => pointsOf(bad, columns))).toBe(message),
);
