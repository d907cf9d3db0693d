import { expect, test } from "vitest";
import { deathsWithoutExposure } from "../../../src/data/counts.js";

test.each([
  [89, 0, 0, -1],
  [89, 1, 0.01, -1],
  [89, 1, 0, 1],
  [90, 10, 0, -1],
  [90, 10.5, 0, 1],
])("at age %d, %d deaths in %d years of exposure give the row %d", (age, deaths, exposure, row) => {
  expect(deathsWithoutExposure([0, age], [1, deaths], [9, exposure])).toBe(row);
});
