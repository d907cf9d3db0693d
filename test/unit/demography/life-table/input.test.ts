import { expect, test } from "vitest";
import {
  checkAges,
  checkColumn,
  checkProbabilities,
  checkRates,
  checkYearsLived,
  widthsOf,
} from "../../../../src/demography/life-table/input.js";
import { refusalOf } from "../../expectations.js";

const SCALE = "\n  If the values are per 1,000 or per 100,000, divide them by that number.";
const ages = [0, 1, 79, 80, 90];
const yearsLived = (a) => () => checkYearsLived({ ages: [0, 1], a }, [1, 4]);

test.each([
  ["There are no ages.", () => checkAges([])],
  ["-1 is not an age.", () => checkAges([-1])],
  ["NaN is not an age.", () => checkAges([0, NaN])],
  ["Age 5 follows age 5: ages must rise.", () => checkAges([0, 5, 5])],
  ["Age 1 follows age 5: ages must rise.", () => checkAges([5, 1])],
  ["There are 2 ages but 1 values of l.", () => checkColumn("l", [1], [0, 1])],
  [
    "The value of l at age 3 is -1; it must be a number, zero or more.",
    () => checkColumn("l", [-1], [3]),
  ],
  [
    "The value of m at age 3 is NaN; it must be a number, zero or more.",
    () => checkRates([0, NaN], [2, 3]),
  ],
  [
    "The value of q at age 3 is -1; it must be a number, zero or more.",
    () => checkProbabilities([-1], [3]),
  ],
  ["There are 2 ages but 1 values of a.", yearsLived([0.5])],
  ["a(0) is -0.1, which is outside its interval.", yearsLived([-0.1, 2])],
  ["a(1) is 4.1, which is outside its interval.", yearsLived([null, 4.1])],
  ["a(1) is undefined, which is outside its interval.", yearsLived([null, undefined])],
  [`q(3) is 1.01, but a probability is at most 1.${SCALE}`, () => checkProbabilities([1.01], [3])],
  [
    `m(1) is 2.01, too high for a rate per person-year.${SCALE}`,
    () => checkRates([0, 2.01, 0, 0, 0], ages),
  ],
  [
    `m(79) is 2.01, too high for a rate per person-year.${SCALE}`,
    () => checkRates([0, 0, 2.01, 0, 0], ages),
  ],
  [
    `m(0) is 3, too high for a rate per person-year.${SCALE}`,
    () => checkRates([3, 0, 0, 3, 3], ages),
  ],
])("bad input is refused: %s", (message, call) => expect(refusalOf(call)).toBe(message));

test.each([
  ["ages from zero", () => checkAges([0, 0.5])],
  ["a(x) at either end of its interval", yearsLived([0, 4])],
  ["no a(x)", yearsLived(undefined)],
  ["probabilities of 0 and 1", () => checkProbabilities([0, 1], [0, 1])],
  [
    "a rate of 2 at any age, and more in infancy and from 80",
    () => checkRates([3, 2, 2, 3, 2], ages),
  ],
])("%s passes", (_, call) => expect(call).not.toThrow());

test("a closed last interval is as wide as the one before, or a year if it is alone", () => {
  expect(widthsOf([0, 1, 5, 10], false)).toEqual([1, 4, 5, 5]);
  expect(widthsOf([0, 1, 5], true)).toEqual([1, 4, Infinity]);
  expect(widthsOf([7], false)).toEqual([1]);
});
