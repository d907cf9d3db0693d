import { describe, expect, test } from "vitest";
import { gaussLegendre, integrate, integrateTail } from "../../../src/numerics/quadrature.js";
import { counted, near } from "../expectations.js";

describe("one panel", () => {
  test("has as its nodes the roots of the Legendre polynomial (63x⁵ − 70x³ + 15x) / 8", () => {
    const nodes = [];
    gaussLegendre((x) => nodes.push(x), -1, 1);
    expect(new Set(nodes).size).toBe(5);
    expect(nodes.map((x) => 63 * x ** 5 - 70 * x ** 3 + 15 * x)).toEqual(near([0, 0, 0, 0, 0], 12));
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])("is exact for the power %d", (power) => {
    const exact = (2 ** (power + 1) - 0.5 ** (power + 1)) / (power + 1);
    expect(gaussLegendre((x) => x ** power, 0.5, 2)).toBeCloseTo(exact, 11);
  });

  test("misses the tenth power by Gauss's remainder, 2¹¹ (5!)⁴ / (11 (10!)²)", () => {
    const remainder = (2 ** 11 * 120 ** 4) / (11 * 3628800 ** 2);
    expect(gaussLegendre((x) => x ** 10, -1, 1)).toBeCloseTo(2 / 11 - remainder, 14);
  });
});

describe("an integral over a range", () => {
  test("resolves a narrow peak to twelve digits", () => {
    expect(integrate((x) => 1 / (1e-4 + x * x), -1, 2)).toBeCloseTo(
      100 * (Math.atan(100) + Math.atan(200)),
      9,
    );
  });

  test.each([1e-6, 1e12])("halves a polynomial of size %d only once", (size) => {
    const f = counted((x) => size * x ** 7);
    expect(integrate(f, 0, 1.1) / size).toBeCloseTo(1.1 ** 8 / 8, 13);
    expect(f.calls).toBe(15);
  });

  test.each([1 / 3, 2 / 3])("closes in on a jump at %d by twenty halvings, and no more", (at) => {
    const f = counted((x) => (x < at ? 0 : 1));
    expect(integrate(f, 0, 1)).toBeCloseTo(1 - at, 6);
    expect(f.calls).toBe(15 + 20 * 20);
  });
});

describe("an integral to infinity", () => {
  test.each([0.001, 1, 30])("of a decay at the rate %d is exact", (rate) => {
    expect(integrateTail((x) => rate * Math.exp(-rate * (x - 5)), 5)).toBeCloseTo(1, 11);
  });

  test("of a tiny function is as accurate, in proportion", () => {
    expect(1e30 * integrateTail((x) => 1e-30 * Math.exp(-x / 10), 0)).toBeCloseTo(10, 5);
  });

  test("of zero is zero", () => expect(integrateTail(() => 0, 0)).toBe(0));

  test("of a function that does not die away is infinite, after forty panels", () => {
    const f = counted(() => 1);
    expect(integrateTail(f, 0)).toBe(Infinity);
    expect(f.calls).toBe(40 * 15);
  });

  test("of NaN is NaN", () => expect(integrateTail(() => NaN, 0)).toBeNaN());
});
