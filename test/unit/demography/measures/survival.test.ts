import { expect, test } from "vitest";
import { gompertz } from "../../../../src/demography/laws/senescent.js";
import { lifeTable } from "../../../../src/demography/life-table/life-table.js";
import {
  ageAtQuantile,
  lifeExpectancy,
  medianAge,
  survivorsAt,
} from "../../../../src/demography/measures/survival.js";
import { near, refusalOf } from "../../expectations.js";
import { even, openEnded, unclosed } from "./toy-tables.js";

test("e(x) lies on a straight line between a table's ages, and is level in an open interval", () => {
  expect([85.25, 87.5].map((age) => lifeExpectancy(even(), age))).toEqual(near([1.375, 0.25]));
  expect(lifeExpectancy(openEnded(), 95)).toBe(4);
  const groups = lifeTable({ ages: [80, 85], q: [0.5, 1], a: [3, 2], open: true });
  expect(lifeExpectancy(groups, 81)).toBeCloseTo(0.8 * 5 + 0.2 * 2, 12);
});

test("no one is alive beyond a closed table, while an unclosed one does not say", () => {
  expect([86.5, 88, 99].map((age) => survivorsAt(even(), age))).toEqual(near([0.5, 0, 0]));
  expect(survivorsAt(unclosed(), 82)).toBe(0.25);
  expect(refusalOf(() => survivorsAt(unclosed(), 83))).toContain("outside the life table");
});

test("a law has survivors from birth on", () => {
  const law = gompertz({ M: 85, b: 0.1 });
  expect([0, 85].map((age) => survivorsAt(law, age))).toEqual([1, law.survival(85)]);
  expect(refusalOf(() => survivorsAt(law, -1))).toBe("-1 is not an age.");
});

test("a quantile of a table is found in a closed interval and in the open one", () => {
  expect([0, 0.25, 1].map((share) => ageAtQuantile(even(), share))).toEqual(near([85, 85.75, 88]));
  expect([medianAge(openEnded()), ageAtQuantile(openEnded(), 0.75)]).toEqual(
    near([81, 81 + 4 * Math.LN2]),
  );
});

test("a quantile is the first age at which that share have died", () => {
  expect(medianAge(lifeTable({ ages: [1, 2, 3, 4], l: [2, 1, 1, 0] }))).toBe(2);
  expect(ageAtQuantile(lifeTable({ ages: [1, 2, 3], l: [1, 1, 0] }), 0)).toBe(1);
});

test.each([85, 300])(
  "the median of Gompertz's law with the mode %d is ln(ln 2 + e^(−bM)) / b above it",
  (M) => {
    const law = gompertz({ M, b: 0.1 });
    expect(medianAge(law)).toBeCloseTo(M + 10 * Math.log(Math.LN2 + Math.exp(-M / 10)), 9);
    expect([0, 1].map((share) => ageAtQuantile(law, share))).toEqual([0, Infinity]);
  },
);

test.each([
  [-0.1, "-0.1 is not a share from 0 to 1."],
  [1.1, "1.1 is not a share from 0 to 1."],
  [0.8, "The life table stops at age 82, before 0.8 have died."],
])("the quantile %d is refused", (share, message) => {
  expect(refusalOf(() => ageAtQuantile(unclosed(), share))).toBe(message);
});
