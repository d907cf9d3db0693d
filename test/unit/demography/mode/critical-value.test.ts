import { expect, test } from "vitest";
import { checkLevel, criticalValue } from "../../../../src/demography/mode/critical-value.js";

test("critical values are those of the tables, in whatever order they are asked for", () => {
  expect(criticalValue(0.95)).toBeCloseTo(1.959963985, 8);
  expect(criticalValue(0.5)).toBeCloseTo(0.67448975, 8);
  expect(criticalValue(0.999)).toBeCloseTo(3.290526731, 7);
  expect(criticalValue(0.999)).toBeCloseTo(3.290526731, 7);
});

test("a level lies strictly between 0 and 1", () => {
  for (const level of [0.001, 0.999]) expect(() => checkLevel(level)).not.toThrow();
  for (const level of [0, 1, NaN]) {
    expect(() => checkLevel(level)).toThrow(`between 0 and 1, as 0.95 does, not ${level}.`);
  }
});
