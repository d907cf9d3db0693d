import { expect, test } from "vitest";
import { siler } from "../../../../src/demography/laws/siler.js";
import { near, refusalOf } from "../../expectations.js";

test("Siler's hazard is the sum of its three terms", () => {
  const law = siler({ a1: 0.2, b1: 0.5, c: 0.003, a: 1e-4, b: 0.1 });
  expect(law.hazard(2)).toBeCloseTo(0.2 / Math.E + 0.003 + 1e-4 * Math.exp(0.2), 14);
  expect([law.name, law.parameters]).toEqual([
    "siler",
    near({ a1: 0.2, b1: 0.5, c: 0.003, a: 1e-4, b: 0.1, M: 10 * Math.log(1000) }),
  ]);
});

test("childhood may have no hazard, but must fade", () => {
  expect(siler({ a1: 0, b1: 1, M: 85, b: 0.1 }).mode).toBeCloseTo(85, 9);
  expect(refusalOf(() => siler({ a1: 0.1, b1: 0, M: 85, b: 0.1 }))).toContain(
    "b1 must be above zero",
  );
});
