import { expect, test } from "vitest";
import { sum } from "d3-array";
import { learntFamilies } from "../../../../src/demography/auto/learnt-prior.js";
import { familyOf } from "../../../../src/demography/auto/prior.js";

test("the shares add up to one, and the family of all smooth curves comes first", () => {
  expect(sum(learntFamilies, ({ share }) => share)).toBeCloseTo(1, 12);
  expect(learntFamilies[0].name).toBe("any smooth curve");
});

test("every family is a named, proper distribution whose mean rises with age", () => {
  for (const { name, mean, logWeight } of learntFamilies.map(familyOf)) {
    expect(name).not.toBe("");
    expect(Number.isFinite(logWeight)).toBe(true);
    expect(mean).toHaveLength(23);
    expect([...mean]).toEqual([...mean].sort((a, b) => a - b));
  }
});
