import { expect, test } from "vitest";
import { formatLike, parsePrinted, readPrinted } from "../../../src/replication/printed.js";

test.each([
  ["85", 85, 1, 0, false],
  ["85.30", 85.3, 0.01, 2, false],
  ["+.5", 0.5, 0.1, 1, false],
  ["−0.5", -0.5, 0.1, 1, false],
  ["–0.5", -0.5, 0.1, 1, false],
  ["2.4e-5", 2.4e-5, 1e-6, 1, true],
  ["2E12", 2e12, 1e12, 0, true],
])("the digits of %s give its precision", (text, value, unit, decimals, exponential) => {
  const number = parsePrinted(text);
  expect(number).toMatchObject({ value, decimals, exponential });
  expect(number.unit / unit).toBeCloseTo(1, 12);
});

test.each(["", ".", "Yes", "1943-47", "a1", "1a", "<1", "1*"])("%j is no plain number", (text) => {
  expect(parsePrinted(text)).toBeUndefined();
});

test.each(["0.12***", "0.12 *", "0.12†", "(0.12)", "[0.12]", "( 0.12 )", "(0.12)**", "(0.12**)"])(
  "stars and brackets leave %s as 0.12",
  (text) => expect(readPrinted(text)).toEqual(parsePrinted("0.12")),
);

test.each([
  ["<0.01", "below", false],
  ["< .01***", "below", false],
  ["<=0.01", "below", true],
  ["≤0.01", "below", true],
  ["(>0.01)", "above", false],
  [">=0.01", "above", true],
  ["≥ 0.01", "above", true],
])("%s is a bound", (text, side, inclusive) => {
  expect(readPrinted(text)).toEqual({ ...parsePrinted("0.01"), bound: { side, inclusive } });
});

test.each(["(0.12]", "*0.12", "1*2", "1(2)", "(1)2", "1[2]", "[1]2", "1<2", "<few", "~80"])(
  "%s is not read as a number",
  (text) => expect(readPrinted(text)).toBeUndefined(),
);

test.each([
  [85.337, "85.30", 0, "85.34"],
  [85.337, "85.3***", 2, "85.337"],
  [7, "5", 2, "7"],
  [-0.001, "0.00", 0, "0.00"],
  [-0.01, "0.00", 0, "-0.01"],
  [-10.001, "0.00", 0, "-10.00"],
  [0.0000236, "2.4e-5", 1, "2.36e-5"],
  [1.234567, "Yes", 0, "1.235"],
  [1.234567, "Yes", 1, "1.2346"],
  [0.000314, "<0.001", 0, "0.00031"],
  [0.000314159, "<0.001", 2, "0.0003142"],
  [1, "<2.0", 0, "1.0"],
  [104.26, ">100", 1, "104.3"],
])("%s is written like %s with %s more digits as %s", (value, printed, extra, text) => {
  expect(formatLike(value, printed, extra)).toBe(text);
});
