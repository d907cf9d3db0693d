import { expect, test } from "vitest";
import { splitSuffix } from "../../../../../src/report/prose/syntax/locators.js";

test.each([
  [", pp. 33--35, 38 and more", "page", "33-35, 38", " and more"],
  [", chap. 1", "chapter", "1", ""],
  [", 12", "page", "12", ""],
  [", p.\\ iv", "page", "iv", ""],
  [", § 3.2.", "section", "3.2", "."],
  ["{ii, A}, with more", "page", "ii, A", ", with more"],
  [", {vol. B} too", "volume", "B", " too"],
])("%j starts with a locator", (suffix, label, text, rest) => {
  expect(splitSuffix(suffix)).toEqual({ locator: { label, text }, rest });
});

test.each([", Table 3", ", I think", ", pages later", ", 50% of it", ""])(
  "%j is plain words",
  (suffix) => {
    expect(splitSuffix(suffix)).toEqual({ rest: suffix });
  },
);

test("empty braces keep a number from being a page", () => {
  expect(splitSuffix("{}, 99 years later")).toEqual({ rest: ", 99 years later" });
});
