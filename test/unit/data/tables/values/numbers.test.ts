import { range } from "d3-array";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  findDecimalMark,
  isMissing,
  parseNumber,
} from "../../../../../src/data/tables/values/numbers.js";

test.each([
  [
    ".",
    ["1234.5", "1,234.5", "1 234.5", "1'234.5", "1.2345E3", "1234.5 p", "1234.5*", "1234.5 (e)"],
  ],
  [",", ["1234,5", "1.234,5", "1\u00a0234,5"]],
])("with the mark %s, each way to write a number gives it", (mark, cells) => {
  expect(cells.map((cell) => parseNumber(cell, mark))).toEqual(cells.map(() => 1234.5));
});

test("what is not wholly a number is none", () => {
  for (const cell of ["", ".", "1.2.3", "12z", "1,23", "about 5", "1e999", "5%"])
    expect(parseNumber(cell, ".")).toBeUndefined();
});

test("a plain decimal gives exactly what JavaScript makes of it", () => {
  const decimal = fc.stringMatching(/^\d{1,9}\.\d{0,9}$/);
  fc.assert(
    fc.property(decimal, (cell) => parseNumber(cell, ".") === Number(cell)),
    { seed: 1, numRuns: 300 },
  );
});

test("marks for missing and suppressed values are known", () => {
  expect(
    ["", "..", ":", "NA", "Suppressed", "Not Applicable", "[c]", "x", "0", "none left"].map(
      isMissing,
    ),
  ).toEqual([...range(8).map(() => true), false, false]);
});

test("three digits after a mark settle nothing, unless twenty such stand beside small whole numbers", () => {
  const doubtful = (count) => range(count).map((at) => `1.${100 + at}`);
  expect(findDecimalMark(["1.234", "0,5"])).toBe(",");
  expect(findDecimalMark(doubtful(20))).toBeUndefined();
  expect(findDecimalMark(["987", ...doubtful(19)])).toBeUndefined();
  expect(findDecimalMark(["987", ...doubtful(20)])).toBe(",");
  expect(findDecimalMark(["9876", ...doubtful(20)])).toBeUndefined();
});
