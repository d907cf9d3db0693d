import { expect, test } from "vitest";
import { growthOfCounts, growthOfTable } from "../../../../src/demography/auto/growth.js";

/** Groups from age 50 with one death rate, whose cohorts have a size of exp(logSize(mean age)). */
function groupsWith(widths, logSize, rate = 0.1) {
  let age = 50;
  return widths.map((width) => {
    const lived =
      rate === 0 ? width : (Math.exp(-rate * (age - 50)) * -Math.expm1(-rate * width)) / rate;
    const exposure = lived * Math.exp(logSize(age + (width === Infinity ? 1 / rate : width / 2)));
    const group = { age, width, deaths: rate * exposure, exposure };
    age += width;
    return group;
  });
}
const fives = [5, 5, 5, 5, Infinity];
const near = (values) => values.map((value) => expect.closeTo(value, 9));

test.each([0, 0.02, -0.01])("a steady growth of %s is found in every group", (growth) => {
  expect(growthOfCounts(groupsWith(fives, (age) => -growth * age))).toEqual(
    near(fives.map(() => growth)),
  );
});

test("groups without deaths have a growth too", () => {
  expect(growthOfCounts(groupsWith([5, 5], (age) => -0.02 * age, 0))).toEqual(near([0.02, 0.02]));
});

test("a closed group looks at its neighbours, and the open one at the fifteen years before it", () => {
  const largeCohortAt = (meanAge) =>
    growthOfCounts(groupsWith(fives, (age) => (age === meanAge ? 0.3 : 0)));
  expect(largeCohortAt(52.5)).toEqual(near([0.06, 0.03, 0, 0, 0]));
  expect(largeCohortAt(57.5)).toEqual(near([-0.06, 0, 0.03, 0, 0.1 / 17.5]));
});

test("growth is at most a tenth either way, and plays no part in a single age", () => {
  expect(growthOfCounts(groupsWith([1, 2, 2], (age) => -0.11 * age))).toEqual([0, 0.1, 0.1]);
  expect(growthOfCounts(groupsWith([2, 2], (age) => 0.11 * age))).toEqual([-0.1, -0.1]);
});

test("growth that cannot be told is zero", () => {
  expect(growthOfCounts(groupsWith([Infinity], () => 1))).toEqual([0]);
  expect(growthOfCounts(groupsWith([20, Infinity], (age) => -0.02 * age))[1]).toBe(0);
});

test("in a life table only the open group is given any", () => {
  expect(growthOfTable(groupsWith([5, Infinity], () => 0))).toEqual([0, 0.015]);
});
