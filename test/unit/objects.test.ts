import { expect, test } from "vitest";
import { isObject, objectOr } from "../../src/objects.js";

test("isObject is true of records, and false of null, arrays and plain values", () => {
  expect([{}, null, [], "a", 1].map(isObject)).toEqual([true, false, false, false, false]);
});

test("objectOr gives the object itself, or else an empty one", () => {
  const record = { a: 1 };
  expect(objectOr(record)).toBe(record);
  expect(objectOr([1])).toEqual({});
});
