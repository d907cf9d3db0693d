import { expect, test } from "vitest";
import * as library from "../../../src/demography/index.js";
import { warningsOf } from "../warned.js";
import { rowsOf } from "./series/yearly-rows.js";

const law = library.gompertz({ M: 85, b: 0.1 });
const rows = rowsOf([1, 2, 3, 4, 5, 6], (year) => year * year);
const columns = { x: "year", y: "value" };
const counts = () =>
  library.simulateCounts(library.siler({ M: 85, b: 0.1, a1: 0.1, b1: 1 }), { noise: false });
const period = () => ({ label: "2000", year: 2000, female: counts(), male: counts() });

test.each([
  ["lifeTable", () => [counts()], { sex: "male", protocol: "v5", closure: "constant" }],
  ["hmdLifeTable", () => [period()], { sex: "male", years: 2000, allowGaps: true, protocol: "v5" }],
  ["countsOf", () => [period()], { sex: "male", years: 2000, allowGaps: true }],
  [
    "fitLaw",
    () => [counts()],
    { law: "gompertz", from: 60, to: 90, method: "poisson", ageOrigin: "start" },
  ],
  ["lawLifeTable", () => [law], { from: 80, to: 82, method: "exact" }],
  [
    "simulateCounts",
    () => [law],
    { seed: 2, population: 9, exposures: [9], ages: [80], open: true, noise: false },
  ],
  ["twoAgeLogistic", () => [counts()], { ages: [70, 90], rate: "central" }],
  ["sdAboveMode", () => [law, 85], { method: "root-mean-square", deathsAt: "spread" }],
  ["sdAroundMode", () => [law, 85], { from: 10, deathsAt: "spread" }],
  ["yearsBeforeMode", () => [law, 85], { share: 0.9, wholeAge: true }],
  ["standardDeviation", () => [law], { from: 10 }],
  ["lifeDisparity", () => [law], { from: 10 }],
  ["gini", () => [law], { from: 10 }],
  ["interquartileRange", () => [law], { from: 10 }],
  ["shortestInterval", () => [law], { from: 10, share: 0.5 }],
  ["linearTrend", () => [rows], columns],
  ["movingAverage", () => [rows], { ...columns, window: 3, by: [], minimum: 1 }],
  ["records", () => [rows], { ...columns, holder: "year", lowest: true }],
  ["twoPhaseTrend", () => [rows], { ...columns, continuous: true, minimum: 2 }],
  ["shiftAndCompression", () => [law, law], { age: 10 }],
  [
    "splitGain",
    () => [{ protocol: "v6", periods: [period()] }],
    { sex: "male", from: 2000, to: 2000 },
  ],
])("%s takes all its options, and warns of any other", (name, leading, options) => {
  const warnings = warningsOf(() => library[name](...leading(), { ...options, colour: "red" }));
  expect(warnings.map(({ problem }) => problem)).toEqual([
    `${name} has no option "colour", and ignores it.`,
  ]);
});
