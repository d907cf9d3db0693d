import { expect, test } from "vitest";
import { observationsIn, observationsOf } from "../../../../src/demography/laws/observations.js";
import { refusalOf } from "../../expectations.js";

const counts = {
  ages: [60, 61, 65, 70],
  deaths: [1, 0, 2, 3],
  exposures: [10, 0, 8, 6],
  open: true,
};

test("counts give a rate for each closed interval with exposure", () => {
  expect(observationsOf(counts)).toEqual([
    { age: 60, width: 1, rate: 0.1, exposure: 10 },
    { age: 65, width: 5, rate: 0.25, exposure: 8 },
  ]);
});

test("a life table gives one for each closed interval that some survive", () => {
  const table = { ages: [60, 61, 62], widths: [1, 1, Infinity], m: [0.1, 2, 1], q: [0.1, 1, 0.5] };
  expect(observationsOf(table)).toEqual([{ age: 60, width: 1, rate: 0.1, exposure: 1 }]);
});

test("a range of ages includes both its ends", () => {
  const agesIn = (from, to) => observationsIn(counts, from, to).map(({ age }) => age);
  expect([agesIn(60, 65), agesIn(60, 60), agesIn(61, 99)]).toEqual([[60, 65], [60], [65]]);
  expect(refusalOf(() => agesIn(65, 60))).toBe("65 to 60 is not a range of ages.");
});

test.each(["deaths", "exposures"])("the %s are checked", (column) => {
  expect(refusalOf(() => observationsOf({ ...counts, [column]: [1] }))).toContain(
    `1 values of ${column}`,
  );
});
