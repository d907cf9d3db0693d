import { expect, test } from "vitest";
import { checkChoice, protocols, sexes } from "../../../src/demography/choice.js";
import { refusalOf } from "../expectations.js";

test("a mistyped choice is refused with the nearest one", () => {
  expect(() => checkChoice("sex", "male", sexes)).not.toThrow();
  expect(refusalOf(() => checkChoice("sex", "femal", sexes))).toBe(
    'The sex must be one of female, male, total, not femal.\n  Did you mean "female"?',
  );
});

test("a value that is not text is refused without a guess", () => {
  expect(refusalOf(() => checkChoice("protocol", 5, protocols))).toBe(
    "The protocol must be one of v5, v6, not 5.",
  );
});
