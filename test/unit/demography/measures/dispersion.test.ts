import { expect, test } from "vitest";
import {
  gini,
  lifeDisparity,
  standardDeviation,
} from "../../../../src/demography/measures/dispersion.js";
import { near } from "../../expectations.js";
import { even, openEnded } from "./toy-tables.js";

const measures = (...given) => [
  standardDeviation(...given),
  lifeDisparity(...given),
  gini(...given),
];

test("deaths spread evenly over n years have an SD of n/√12, an e† of n/4 and a Gini of a third", () => {
  expect(measures(even())).toEqual(near([3 / Math.sqrt(12), 3 / 4, 1 / 3], 3));
});

test("from an age with a constant hazard, SD and e† are e(x), and the Gini is a half", () => {
  expect(measures(openEnded(), { from: 83 })).toEqual(near([4, 4, 0.5]));
});
