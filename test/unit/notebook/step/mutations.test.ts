import { expect, test } from "vitest";
import { mutationsOf } from "../../../../src/notebook/step/mutations.js";
import { toUnit } from "../../../../src/notebook/step/unit.js";

const changesAges = (source) =>
  mutationsOf("ages", toUnit({ source, file: "one.ts", line: 1 }, "")).length > 0;

test.each([
  "ages = [1]",
  "ages[0] = 1",
  "ages.inner.count++",
  "ages.push(ages.length)",
  "delete ages.first",
  "Object.assign(ages, other)",
  "for (const age of other) ages.push(age)",
  ..."pop shift unshift splice sort reverse fill set add delete clear"
    .split(" ")
    .map((method) => `ages.${method}()`),
])("%s changes the variable", (source) => {
  expect(changesAges(source)).toBe(true);
});

test.each([
  "ages.map(Number)",
  "ages.pushed()",
  "ages.reset()",
  "other.push(ages)",
  "other[ages] = 1",
  "Object.assign(other, ages)",
  "typeof ages.first",
  "{ const ages = []; ages.push(1); }",
])("%s leaves it alone", (source) => {
  expect(changesAges(source)).toBe(false);
});
