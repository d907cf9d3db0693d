import { expect, test } from "vitest";
import { findRoot } from "../../../src/numerics/roots.js";
import { counted, near } from "../expectations.js";

/** The points at which a search looks, after the two ends. */
function pointsTried(f, from, to) {
  const points = [];
  const watched = (x) => {
    points.push(x);
    return f(x);
  };
  findRoot(watched, from, to);
  return points.slice(2);
}

test.each([
  ["a rising curve", (x) => x * x - 2, 0, 2, Math.SQRT2],
  ["a falling curve", Math.cos, 0, 3, Math.PI / 2],
  ["a range given backwards", (x) => x * x - 2, 2, 0, Math.SQRT2],
  ["a curve far from zero", (x) => Math.log(x / 1e9) - 1, 1e9, 1e10, Math.E * 1e9],
])("the root of %s is found to the last digits, in few steps", (_, curve, from, to, root) => {
  const f = counted(curve);
  expect(findRoot(f, from, to) / root).toBeCloseTo(1, 13);
  expect(f.calls).toBeLessThan(25);
});

test("a straight line needs one step", () => {
  expect(pointsTried((x) => 2 * x - 6, 1, 9)).toEqual([3]);
});

test("an end that is kept counts for half, and the fourth step bisects", () => {
  // Secants of x² − 2 from (2, 2) and (0, −2), from (1, −1) and (2, 2), from (4/3, −2/9) and (2, 1).
  const [first, second, third, fourth] = pointsTried((x) => x * x - 2, 0, 2);
  expect([first, second, third]).toEqual(near([1, 4 / 3, 16 / 11], 14));
  expect(fourth).toBeCloseTo((4 / 3 + 16 / 11) / 2, 14);
});

test("a root at either end is returned as it is", () => {
  expect(findRoot((x) => x - 1, 1, 5)).toBe(1);
  expect(findRoot((x) => x - 5, 1, 5)).toBe(5);
  expect(findRoot(() => 0, 1, 5)).toBe(1);
});

test("where an end is infinite, the range is bisected", () => {
  expect(pointsTried(Math.log, 0, 8).slice(0, 3)).toEqual([4, 2, 1]);
  expect(pointsTried(Math.log, 8, 0).slice(0, 3)).toEqual([4, 2, 1]);
});

test.each([0, 0.3, 1e6])("a jump at %d is closed in on, and the search then stops", (at) => {
  const f = counted((x) => (x < at ? -1 : 1));
  expect(Math.abs(findRoot(f, at - 1, at + 2) - at)).toBeLessThan(2e-14 * (1 + at));
  expect(f.calls).toBeLessThan(70);
});

test("a search that cannot finish stops after 400 steps", () => {
  expect(pointsTried((x) => (x < 1 ? -Infinity : Infinity), 0, 1e300)).toHaveLength(400);
});

test.each([() => 1, () => -1, () => NaN])("ends of one sign are refused (%#)", (f) => {
  expect(() => findRoot(f, 1, 2)).toThrow(new RangeError("No change of sign between 1 and 2"));
});
