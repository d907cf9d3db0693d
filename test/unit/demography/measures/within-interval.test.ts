import { expect, test } from "vitest";
import {
  checkClosed,
  endOf,
  expectanciesOf,
  rowOf,
  survivorsWithin,
} from "../../../../src/demography/measures/within-interval.js";
import { integrate } from "../../../../src/numerics/quadrature.js";
import { near, refusalOf } from "../../expectations.js";
import { even, openEnded, UNCLOSED, unclosed } from "./toy-tables.js";

test("an age belongs to the interval that starts at it, and the end of a table to the last", () => {
  expect([85, 85.9, 86, 88].map((age) => rowOf(even(), age))).toEqual([0, 0, 1, 2]);
  expect([endOf(even()), endOf(openEnded())]).toEqual([88, Infinity]);
});

test.each([
  [even, 84.9, "runs from age 85 to 88"],
  [even, 88.1, "runs from age 85 to 88"],
  [openEnded, Infinity, "starts at age 80"],
])("an age outside the table is refused (%#)", (table, age, span) => {
  expect(refusalOf(() => rowOf(table(), age))).toBe(
    `Age ${age} is outside the life table, which ${span}.`,
  );
});

/** l(x) in a group of ages 60 to 66, in which 0.6 of 0.8 die after `a` years on average. */
const survivors = (a) => (age) =>
  survivorsWithin({ ages: [60], widths: [6], a: [a], l: [0.8], d: [0.6] }, 0, age);

test.each([0.6, 1.9, 2.1, 3, 3.9, 4.1, 5.4])(
  "deaths within an interval have its a(x) of %d as their mean",
  (a) => {
    expect(integrate(survivors(a), 60, 66)).toBeCloseTo(6 * 0.2 + 0.6 * a, 8);
    expect([59, 60, 66, 67].map(survivors(a))).toEqual(near([0.8, 0.8, 0.2, 0.2]));
  },
);

test.each([
  [1.2, 15 / 16],
  [1.9, 1 - 0.5 ** (41 / 19)],
  [2.1, 0.725],
  [2.4, 0.65],
  [3, 0.5],
  [3.6, 0.35],
  [3.9, 0.275],
  [4.1, 0.5 ** (41 / 19)],
  [4.8, 1 / 16],
])(
  "with an a(x) of %d in 6 years, the share %d of its deaths fall in the first half",
  (a, share) => {
    expect(survivors(a)(63)).toBeCloseTo(0.8 - 0.6 * share, 12);
  },
);

test("an a(x) at either end of the interval leaves the ends as they are", () => {
  expect([survivors(0)(60), survivors(6)(66)]).toEqual(near([0.8, 0.2]));
});

test("survivors in an open interval fall exponentially", () => {
  expect(survivorsWithin(openEnded(), 1, 89)).toBeCloseTo(0.5 * Math.exp(-2), 14);
});

test("only a closed table has expectancies", () => {
  expect(expectanciesOf(even())).toEqual(near([1.5, 1, 0.5]));
  expect(refusalOf(() => checkClosed(unclosed()))).toBe(UNCLOSED);
});
