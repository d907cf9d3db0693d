import { expect, test } from "vitest";
import { groupsOfCounts, groupsOfTable } from "../../../../src/demography/auto/age-groups.js";
import { lifeTable } from "../../../../src/demography/index.js";

const agesOf = (groups) => groups.map(({ age }) => age);

test("counts are fitted where there is exposure, in the groups that start from 30 to before 110", () => {
  const counts = {
    ages: [29, 30, 40, 109, 110],
    deaths: [1, 2, 0, 4, 5],
    exposures: [9, 8, 0, 6, 5],
    open: true,
  };
  expect(groupsOfCounts(counts)).toEqual([
    { age: 30, width: 10, deaths: 2, exposure: 8 },
    { age: 109, width: 1, deaths: 4, exposure: 6 },
  ]);
});

test("bad counts are refused", () => {
  expect(() => groupsOfCounts({ ages: [30], deaths: [-1], exposures: [1], open: true })).toThrow(
    "is -1",
  );
});

test("a life table stands for a million deaths from the first age fitted, at its own rates", () => {
  const groups = groupsOfTable(lifeTable({ ages: [29, 30, 31], m: [0.3, 0.5, 0.25], open: true }));
  expect(groups).toEqual([
    { age: 30, width: 1, deaths: expect.closeTo(4e5, 6), exposure: expect.closeTo(8e5, 6) },
    { age: 31, width: Infinity, deaths: expect.closeTo(6e5, 6), exposure: expect.closeTo(24e5, 6) },
  ]);
});

test("a closure's rate is left out, and so is a closed interval in which all die", () => {
  const ages = [100, 101, 102];
  expect(
    agesOf(groupsOfTable(lifeTable({ ages, q: [0.3, 0.4, 0.5] }, { closure: "constant" }))),
  ).toEqual(ages);
  expect(agesOf(groupsOfTable(lifeTable({ ages, q: [0.7, 0.8, 1] })))).toEqual([100, 101]);
});
