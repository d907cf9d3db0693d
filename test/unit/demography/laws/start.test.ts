import { expect, test } from "vitest";
import { startingPoint } from "../../../../src/demography/laws/start.js";
import { near } from "../../expectations.js";

/** Two-year groups whose rates lie on a Gompertz line. */
const onLine = (ages, M, b) =>
  ages.map((age) => ({ age, width: 2, rate: b * Math.exp(b * (age + 1 - M)), exposure: 1 }));
const outlier = { age: 49, width: 1, rate: 0.004, exposure: 1e3 };

test("the first guess is the line through three or more rates from age 50", () => {
  const observations = [
    outlier,
    ...onLine([50, 60, 70], 60, 0.12),
    { age: 90, width: 1, rate: 0, exposure: 1 },
  ];
  expect(startingPoint("siler", observations)).toEqual(
    near({ M: 60, b: 0.12, sigma: 7.5, c: 0.002, damping: 0.5, a1: 0.008, lingering: 0.5 }, 7),
  );
  expect(startingPoint("weibull-makeham", observations).b).toBeCloseTo(7.2, 7);
  expect(startingPoint("gompertz", observations).c).toBe(0);
});

test("with fewer old ages, all count, by their deaths", () => {
  const old = onLine([60, 70], 60, 0.12);
  expect(startingPoint("gompertz", [outlier, ...old]).b).not.toBeCloseTo(0.12, 1);
  expect(startingPoint("gompertz", [{ ...outlier, exposure: 1e-9 }, ...old]).b).toBeCloseTo(
    0.12,
    7,
  );
});

test("a slope of 0.01 or less, or none, gives way to a typical line", () => {
  const typical = near({ b: 0.1, M: 100 - 10 * Math.LN10 });
  expect(startingPoint("gompertz", onLine([50, 60, 70], 80, 0.011)).b).toBeCloseTo(0.011, 9);
  expect(startingPoint("gompertz", onLine([50, 60, 70], 80, 0.009))).toMatchObject(typical);
  expect(startingPoint("siler", [])).toMatchObject({ ...typical, c: 0.005, a1: 0.02 });
});

test("the mode is guessed at 10 or more", () => {
  expect(startingPoint("gompertz", onLine([50, 60, 70], 5, 0.05)).M).toBe(10);
});
