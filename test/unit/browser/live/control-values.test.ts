import { expect, test } from "vitest";
import {
  controlFor,
  fieldText,
  literalFromField,
} from "../../../../src/browser/live/control-values.js";

test.each([
  [1, "-1 to 2.5 by 0.5", { type: "range", min: "-1", max: "2.5", step: "0.5" }],
  [1, "years", { type: "number", min: "", max: "", step: "any" }],
  ["a", "one of a, b", { choices: ["a", "b"] }],
  [true, "", { type: "checkbox" }],
  [["a"], "", { type: "text", size: 40 }],
])("%j with the comment %j gets its control", (published, comment, control) => {
  expect(controlFor(published, comment)).toEqual(control);
});

test.each([
  ["Côte d'Ivoire"],
  [["a", "b"]],
  [["Korea, Republic of"]],
  [
    [
      [1990, 1994],
      [2000, 2004],
    ],
  ],
  [-0.5],
  [false],
  [null],
])("%j passes through a field unchanged", (value) =>
  expect(JSON.parse(literalFromField(fieldText(value), value))).toEqual(value),
);

test("an empty number is not written, a last comma is dropped, and a mistake is written as typed", () => {
  expect(literalFromField("", 1)).toBeUndefined();
  expect(literalFromField("a, b,", ["c"])).toBe('["a", "b"]');
  expect(literalFromField("1, x", [2])).toBe("[1, x]");
});
