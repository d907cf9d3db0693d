import { range, sum } from "d3-array";
import { expect, test } from "vitest";
import { simulateCounts } from "../../../../src/demography/laws/simulate.js";
import { poissonDraws } from "../../../../src/numerics/random.js";
import { near, refusalOf } from "../../expectations.js";

const constant = (rate) => ({ hazard: () => rate });

test("by default a million person-years are spread over the ages 0 to 110+, with seed 1", () => {
  const { ages, open, exposures, deaths } = simulateCounts(constant(0.05));
  expect([ages, open, sum(exposures)]).toEqual([range(111), true, near(1e6, 5)]);
  expect(deaths).toEqual(exposures.map((years) => 0.05 * years).map(poissonDraws(1)));
});

test("exposures are those of a stationary population, and the open interval holds all the rest", () => {
  const counts = simulateCounts(constant(Math.LN2), {
    ages: [3, 4, 6],
    population: 8,
    noise: false,
  });
  expect(counts).toEqual(
    near({
      ages: [3, 4, 6],
      exposures: [4, 3, 1],
      deaths: [4, 3, 1].map((years) => years * Math.LN2),
      open: true,
    }),
  );
});

test("a rate is deaths over years lived, under a hazard that changes", () => {
  // l(x) = (1 + x)⁻², so from age 1 to 3 the share 3/16 die in a quarter of a year lived.
  const options = { ages: [1, 3], open: false, exposures: [100, 0], noise: false };
  expect(simulateCounts({ hazard: (age) => 2 / (1 + age) }, options).deaths).toEqual(
    near([75, 0], 4),
  );
});

test.each([0, 500])("a hazard of %d is met exactly", (rate) => {
  expect(
    simulateCounts(constant(rate), { ages: [0], exposures: [1], noise: false }).deaths,
  ).toEqual(near([rate], 6));
});

test.each([
  [constant(0.1), { population: 0 }, "The population must be above zero, not 0."],
  [constant(0.1), { population: Infinity }, "The population must be above zero, not Infinity."],
  [constant(0.1), { exposures: [1] }, "There are 111 ages but 1 values of exposures."],
  [constant(0.1), { ages: [] }, "There are no ages."],
  [constant(-0.1), { ages: [7], open: false }, "The hazard gives no death rate at age 7."],
  [constant(Infinity), { ages: [7] }, "The hazard gives no death rate at age 7."],
])("bad input is refused (%#)", (law, options, message) => {
  expect(refusalOf(() => simulateCounts(law, options))).toBe(message);
});
