import { expect, test } from "vitest";
import {
  codeOfName,
  hmdNames,
  suggestPopulation,
} from "../../../../src/data/hmd/population-names.js";

test("every title leads back to its code", () => {
  expect(Object.values(hmdNames).map(codeOfName)).toEqual(Object.keys(hmdNames));
  expect(codeOfName("Utopia")).toBeUndefined();
});

test.each([
  ["nor", "NOR"],
  ["NRO", "NOR"],
  ["Norway", "NOR"],
  ["SWF", "SWE"],
  ["FRA", "FRATNP"],
  ["Germany", "DEUTNP"],
  ["England", "GBRTENW"],
  ["GBR", "GBR_NP"],
  ["Korea", "KOR"],
])("%s is taken to mean %s", (asked, code) => {
  expect(suggestPopulation(asked, Object.keys(hmdNames))).toBe(`Did you mean "${code}"?`);
});
