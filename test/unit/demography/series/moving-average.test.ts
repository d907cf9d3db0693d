import { expect, test } from "vitest";
import { movingAverage } from "../../../../src/demography/series/moving-average.js";
import { refusalOf } from "../../expectations.js";
import { columns, rowsOf } from "./yearly-rows.js";

const squares = rowsOf([1, 2, 3, 5, 6, 7], (year) => year ** 2);
const averaged = (rows, options) => movingAverage(rows, { ...columns, window: 3, ...options });
const valuesOf = (...given) => averaged(...given).map(({ value }) => value);

test("a moving average does not bridge a gap, or run off an end", () => {
  expect(valuesOf(squares)).toEqual([null, 14 / 3, null, null, 110 / 3, null]);
  expect(averaged(squares, { window: 1 })).toEqual(squares);
});

test("with a minimum, it is the mean of the values that there are", () => {
  const rows = rowsOf([1, 2, 3, 4], (year) => [0, 4, null, 8][year - 1]);
  expect(valuesOf(rows, { minimum: 2 })).toEqual([2, 2, 6, null]);
});

test("each series is averaged by itself, and its rows keep their other columns", () => {
  const rows = [1, 2].flatMap((year) =>
    ["f", "m"].map((sex, i) => ({ year, sex, value: year + 10 * i })),
  );
  expect(averaged(rows, { by: ["sex"], minimum: 1 })).toEqual(
    rows.map((row) => ({ ...row, value: row.sex === "f" ? 1.5 : 11.5 })),
  );
  expect(refusalOf(() => averaged(rows))).toBe(
    'Two rows of one series have year 1.\n  Name the columns that tell the series apart in "by", or drop one of the rows.',
  );
});

test.each([
  [{ window: 4 }, "The window must be an odd number, not 4."],
  [{ minimum: 0 }, "The minimum must be from 1 to 3, not 0."],
  [{ minimum: 4 }, "The minimum must be from 1 to 3, not 4."],
  [{ by: ["sex"] }, 'The rows have no column "sex".'],
])("%j is refused", (options, message) =>
  expect(refusalOf(() => averaged(squares, options))).toContain(message),
);
