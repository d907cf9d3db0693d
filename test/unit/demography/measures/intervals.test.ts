import { expect, test } from "vitest";
import { gompertz } from "../../../../src/demography/laws/senescent.js";
import { lifeTable } from "../../../../src/demography/life-table/life-table.js";
import {
  interquartileRange,
  shortestInterval,
} from "../../../../src/demography/measures/intervals.js";
import { near, refusalOf } from "../../expectations.js";
import { even, openEnded, UNCLOSED, unclosed } from "./toy-tables.js";

test("the interquartile range is that of those alive at an age", () => {
  expect([interquartileRange(even()), interquartileRange(even(), { from: 86 })]).toEqual(
    near([1.5, 1]),
  );
});

test("the shortest interval holds its share, and has the same density at both ends", () => {
  const { survival, density } = gompertz({ M: 85, b: 0.1 });
  const { from, to, width } = shortestInterval(gompertz({ M: 85, b: 0.1 }), { share: 0.3 });
  expect([survival(from) - survival(to), density(from) / density(to), width]).toEqual(
    near([0.3, 1, to - from], 6),
  );
});

test("it is found at the higher of two peaks, even at an end of the table", () => {
  const withDeaths = (d) => shortestInterval(lifeTable({ ages: [1, 2, 3, 4], d }), { share: 0.4 });
  expect(withDeaths([39, 11, 10, 40])).toEqual(near({ from: 4, to: 5, width: 1 }, 6));
  expect(withDeaths([40, 11, 10, 39])).toEqual(near({ from: 1, to: 2, width: 1 }, 6));
});

test("under a constant hazard it starts at once, and lasts the half-life", () => {
  expect(shortestInterval(openEnded(), { from: 83 })).toEqual(
    near({ from: 83, to: 83 + 4 * Math.LN2, width: 4 * Math.LN2 }),
  );
});

test.each([
  [() => shortestInterval(even(), { share: 0 }), "0 is not a share between 0 and 1."],
  [() => shortestInterval(even(), { share: 1 }), "1 is not a share between 0 and 1."],
  [() => shortestInterval(unclosed()), UNCLOSED],
  [() => interquartileRange(even(), { from: 88 }), "No one reaches age 88."],
])("bad input is refused (%#)", (call, message) => expect(refusalOf(call)).toBe(message));
