import { expect, test } from "vitest";
import { learntFamilies } from "../../../../src/demography/auto/learnt-prior.js";
import {
  fitCounts,
  fitRates,
  scatterOf,
  weightsOf,
} from "../../../../src/demography/auto/noise.js";
import { familyOf } from "../../../../src/demography/auto/prior.js";
import { familyAround, lawCounts, likelihoodOf } from "./made-up.js";

const prior = () => learntFamilies.map(familyOf);
const groupOf = (width, deaths = 100, exposure = 500) => ({ age: 80, width, deaths, exposure });

/** A million deaths, too many and too few by this share at alternate ages. */
function zigzag(share) {
  const counts = lawCounts(85, { population: 8e7 });
  const deaths = counts.deaths.map((count, age) => count * (1 + share * (-1) ** age));
  return likelihoodOf({ ...counts, deaths });
}

test.each([
  ["a single age", groupOf(1), 0.1 ** 2],
  ["a closed group", groupOf(5), 0.1 ** 2 / 5 + (0.0025 * 5) ** 2],
  ["an open group", groupOf(Infinity), 0.1 ** 2 / 5 + (0.006 * 5) ** 2],
  ["an open group with under a year left", groupOf(Infinity, 100, 50), 0.1 ** 2 + 0.003 ** 2],
  [
    "an open group with over 20 years left",
    groupOf(Infinity, 100, 5000),
    0.1 ** 2 / 20 + 0.12 ** 2,
  ],
])("the weight of %s allows for its own noise", (_, group, variance) => {
  const noise = { scatter: 0.1, dispersion: 2 };
  expect(weightsOf([group], noise)[0]).toBeCloseTo(1 / (2 + 100 * variance), 12);
  expect(weightsOf([group], noise, [70])[0]).toBeCloseTo(1 / (2 + 70 * variance), 12);
});

test("scatter is that of the closed groups, less what chance may explain in counts", () => {
  const groups = [groupOf(1, 149), groupOf(Infinity, 5000)];
  expect(scatterOf(groups, [99, 1], false)).toBeCloseTo(Math.sqrt(25 / 99), 12);
  expect(scatterOf(groups, [99, 1], true)).toBeCloseTo(Math.sqrt((25 - 2 - 6) / 99), 12);
  expect(scatterOf(groups, [140, 1], true)).toBe(0);
});

test("counts that scatter by over 15% are fitted again, with wider errors", () => {
  const [mild, heaped] = [0.14, 0.16].map((share) => fitCounts(zigzag(share), prior()));
  expect(mild).toMatchObject({ scatter: expect.closeTo(0.14, 2), dispersion: 1 });
  expect(heaped).toMatchObject({ scatter: expect.closeTo(0.16, 2), dispersion: 1 });
  expect(heaped.posterior.error(14, [1])).toBeGreaterThan(2 * mild.posterior.error(14, [1]));
});

test("the scatter of counts leaves out chance", () => {
  const small = likelihoodOf(lawCounts(85, { population: 8e4, noise: true }));
  expect(fitCounts(small, prior()).scatter).toBe(0);
});

test.each([1, 25, 625])(
  "the rates of a million deaths over %s are found to be so dispersed",
  (dispersion) => {
    const { deaths, exposures, ...rest } = lawCounts(85, {
      population: 8e7 / dispersion,
      noise: true,
    });
    const scaled = (column) => column.map((value) => value * dispersion);
    const fits = fitRates(
      likelihoodOf({ ...rest, deaths: scaled(deaths), exposures: scaled(exposures) }),
      prior(),
    );
    expect(fits.dispersion).toBe(dispersion);
    expect(fits.scatter / Math.sqrt((80 * dispersion) / 1e6)).toBeCloseTo(1, 0);
  },
);

test("there is no fit if the curve does not settle", () => {
  const broken = familyAround(85, 1);
  broken.precision.values[0] = -1e12;
  expect([fitCounts, fitRates].map((fit) => fit(zigzag(0), [broken]))).toEqual([null, null]);
});
