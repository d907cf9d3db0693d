import { expect, test } from "vitest";
import {
  ageWindow,
  checkCounts,
  knotsOver,
  observedSurvival,
  widthAt,
} from "../../../../src/demography/smoothing/age-window.js";
import { near, refusalOf } from "../../expectations.js";

const counts = {
  ages: [0, 1, 5, 10, 20],
  deaths: [1, 2, 1, 4, 5],
  exposures: [10, 40, 0, 8, 5],
  open: false,
};

test("a window has the intervals that start within it, at their midpoints or their starts", () => {
  expect(ageWindow(counts, 1, 10, "midpoint")).toEqual({
    offset: 1,
    points: [3, 7.5, 15],
    firstAge: 1,
    lastAge: 10,
    end: 20,
  });
  expect(ageWindow(counts, 2, 99, "start")).toEqual({
    offset: 2,
    points: [5, 10, 20],
    firstAge: 5,
    lastAge: 20,
    end: 30,
  });
  expect(refusalOf(() => ageWindow(counts, 0, 9, "end"))).toContain("The ageOrigin must be");
});

test("a window never has the open interval", () => {
  expect(ageWindow({ ...counts, open: true }, 10, 99, "start").points).toEqual([10]);
  expect(ageWindow({ ...counts, open: true }, 50, 99, "start")).toMatchObject({
    offset: 4,
    points: [],
  });
});

test("the width at an age is its interval's, and the last is as wide as the one before", () => {
  expect([-1, 0.5, 1, 9.9, 10, 25].map((age) => widthAt(counts, age))).toEqual([
    1, 1, 4, 5, 10, 10,
  ]);
  expect(widthAt({ ages: [7] }, 7)).toBe(1);
});

test("knots are MortalitySmooth's: one segment for each whole five years, 1% beyond each end", () => {
  expect(knotsOver([10, 30, 110], 100)).toEqual(near({ start: 9, step: 5.1, segments: 20 }));
  expect([99, 4].map((span) => knotsOver([10, 110], span).segments)).toEqual([19, 1]);
});

test("observed survival cumulates the rates before an interval, and passes over one without exposure", () => {
  expect([0, 1, 3].map((index) => observedSurvival(counts, index))).toEqual(
    near([0, -0.1, -0.3].map(Math.exp)),
  );
});

test.each([
  ["ages", "There are no ages."],
  ["deaths", "values of deaths"],
  ["exposures", "values of exposures"],
])("the %s are checked", (column, message) => {
  expect(refusalOf(() => checkCounts({ ...counts, [column]: [] }))).toContain(message);
});
