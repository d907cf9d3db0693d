import { expect, test } from "vitest";
import { sexesOf } from "../../../../../src/data/tables/roles/sex-labels.js";

test.each([
  [
    ["M", "F", "T"],
    ["male", "female", "total"],
  ],
  [
    ["H", "M"],
    ["male", "female"],
  ],
  [
    ["1", "2", "3"],
    ["male", "female", "total"],
  ],
  [
    ["0", "1"],
    [undefined, undefined],
  ],
  [
    ["Kvinnor", "Both sexes", "Other"],
    ["female", "total", undefined],
  ],
])("the labels %j are %j", (labels, sexes) => expect([...sexesOf(labels).values()]).toEqual(sexes));

test("the user's codes come before the usual ones", () => {
  expect([...sexesOf(["1", "2"], { 1: "female", 2: "male" }).values()]).toEqual(["female", "male"]);
});
