import { expect, test } from "vitest";
import { range } from "d3-array";
import { Likelihood } from "../../../../src/demography/auto/likelihood.js";
import { entry, multiply } from "../../../../src/numerics/banded.js";
import { coefficientsOf, logGompertz } from "../mode/spline-curves.js";
import { fivesTo, fullWeights, lawCounts, likelihoodOf } from "./made-up.js";

const truth = () => coefficientsOf(logGompertz(85));
const expandOne = (group, growth = 0, coefficients = truth(), weight = 1) =>
  new Likelihood([group], [growth]).expand(coefficients, [weight]);

test.each([
  ["single ages", range(101)],
  ["five-year groups", fivesTo(80)],
  ["groups of odd widths", [30, 32.5, 50, 71.25, 90]],
])("a law's curve expects its own deaths in %s", (_, ages) => {
  const likelihood = likelihoodOf(lawCounts(85, { ages }));
  const { expected } = likelihood.expand(truth(), fullWeights(likelihood));
  const ratios = likelihood.groups.map(({ deaths }, i) => expected[i] / deaths);
  expect(ratios).toEqual(ratios.map(() => expect.closeTo(1, 2)));
});

test("an open group holds its last hazard from age 115", () => {
  const flat = coefficientsOf(() => Math.log(0.01));
  expect(
    expandOne({ age: 80, width: Infinity, deaths: 1, exposure: 100 }, 0, flat).expected[0],
  ).toBeCloseTo(1, 12);
  const slow = coefficientsOf(logGompertz(130));
  const [rate] = expandOne({ age: 109, width: Infinity, deaths: 1, exposure: 1 }, 0, slow).expected;
  const hazards = range(109.5, 115).map((age) => Math.exp(logGompertz(130)(age)));
  const expectancy = hazards.reduceRight(
    (later, hazard) => -Math.expm1(-hazard) / hazard + Math.exp(-hazard) * later,
    1 / hazards[5],
  );
  expect(rate).toBeCloseTo(1 / expectancy, 12);
});

test("growth weighs a group's younger ages more", () => {
  const [young, old] = [60.375, 61.125].map((age) => Math.exp(logGompertz(85)(age)));
  const dying = [
    -Math.expm1(-0.75 * young),
    -Math.expm1(-0.75 * old) * Math.exp(-0.75 * (young + 0.4)),
  ];
  const rate = (dying[0] + dying[1]) / (dying[0] / young + dying[1] / old);
  expect(expandOne({ age: 60, width: 1.5, deaths: 1, exposure: 1 }, 0.4).expected[0]).toBeCloseTo(
    rate,
    12,
  );
});

test("the deviance is Poisson's, times the weight", () => {
  const deviance = (deaths) =>
    expandOne({ age: 84.5, width: 1, deaths, exposure: 100 }, 0, truth(), 0.5).deviance;
  expect(deviance(20)).toBeCloseTo(20 * Math.log(2) - 10, 9);
  expect(deviance(0)).toBeCloseTo(10, 9);
});

test.each([
  [80, 1, 85],
  [80, 5, 85],
  [80, 4.5, 85],
  [80, Infinity, 85],
  [100, Infinity, 125],
])(
  "at age %s and width %s, the score and information are the deviance's slope and bend",
  (age, width, M) => {
    const group = { age, width, deaths: 30, exposure: 100 };
    const curve = () => coefficientsOf(logGompertz(M));
    const { deviance, score, information, expected } = expandOne(group, 0.03, curve(), 0.5);
    const size = Math.max(...score.map(Math.abs));
    for (let j = 0; j < 23; j++) {
      const nudged = curve();
      nudged[j] += 1e-6;
      const slope = (expandOne(group, 0.03, nudged, 0.5).deviance - deviance) / 1e-6;
      expect(Math.abs(-slope / 2 - score[j])).toBeLessThan(0.005 * size);
      const scale = (2 * expected[0]) / (30 - expected[0]) ** 2;
      const k = Math.floor((age - 30) / 4) + 1;
      expect(entry(information, j, k)).toBeCloseTo(scale * score[j] * score[k], 9);
    }
  },
);

test("the first expansion regresses log rates at the middle of each group with deaths", () => {
  const groupAt = (age, width, middle) => {
    const deaths = 100 * Math.exp(logGompertz(85)(middle));
    return { age, width, deaths, exposure: 100 };
  };
  // The last two live for 6.4 and for 11.6 years, which from age 108 is past the last slice.
  const groups = [groupAt(60, 1, 60.5), groupAt(70, 5, 72.5), groupAt(83, Infinity, 89.5)];
  const empty = { age: 50, width: 1, deaths: 0, exposure: 9 };
  const start = new Likelihood([...groups, empty], [0, 0, 0, 0]).expandAboutObserved([
    0.5, 1, 1, 1,
  ]);
  const fitted = new Float64Array(23);
  multiply(start.information, truth(), fitted);
  expect([...start.score]).toEqual([...fitted].map((value) => expect.closeTo(value, 9)));
  const totalWeight = 0.5 * groups[0].deaths + groups[1].deaths + groups[2].deaths;
  multiply(start.information, new Float64Array(23).fill(1), fitted);
  expect(fitted.reduce((sum, value) => sum + value)).toBeCloseTo(totalWeight, 9);
  expect(start).toMatchObject({ deviance: Infinity, expected: [] });

  const late = new Likelihood([groupAt(108, Infinity, 83.5)], [0]).expandAboutObserved([1]);
  expect(late.score[22]).not.toBe(0);
});

test("growth compounds from one slice to the next", () => {
  // Mortality is too low here to thin the group out.
  const hazards = [30.5, 31.5, 32.5].map((age) => Math.exp(logGompertz(200)(age)));
  const rate = (hazards[0] + hazards[1] / 2 + hazards[2] / 4) / 1.75;
  const group = { age: 30, width: 3, deaths: 1, exposure: 1 };
  const { expected } = expandOne(group, Math.log(2), coefficientsOf(logGompertz(200)));
  expect(expected[0] / rate).toBeCloseTo(1, 7);
});
