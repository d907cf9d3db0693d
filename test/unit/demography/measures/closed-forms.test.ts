import { range } from "d3-array";
import { describe, expect, test } from "vitest";
import {
  gini,
  gompertz,
  interquartileRange,
  lawLifeTable,
  lexis,
  lifeDisparity,
  lifeExpectancy,
  lifeTable,
  logistic,
  medianAge,
  sdAboveMode,
  sdAroundMode,
  shortestInterval,
  standardDeviation,
  yearsBeforeMode,
} from "../../../../src/index.js";

const normal = lexis({ M: 80, sigma: 8 });
const QUARTILE = 0.67449;

describe.each([
  ["a law", normal, 3],
  ["its life table", lawLifeTable(normal), 1],
])("normal deaths, as %s, have their closed forms", (_, lives, digits) => {
  test.each([
    ["e0", () => lifeExpectancy(lives), 80],
    ["median", () => medianAge(lives), 80],
    ["e(M)", () => lifeExpectancy(lives, 80), 8 * Math.sqrt(2 / Math.PI)],
    ["SD(M+)", () => sdAboveMode(lives, 80), 8],
    ["SDM", () => sdAroundMode(lives, 86), 10],
    ["standard deviation", () => standardDeviation(lives), 8],
    ["interquartile range", () => interquartileRange(lives), 16 * QUARTILE],
    ["the shortest half", () => shortestInterval(lives).width, 16 * QUARTILE],
    ["the years before the mode", () => yearsBeforeMode(lives, 80, { share: 0.75 }), 8 * QUARTILE],
    ["Gini, in per cent", () => 100 * gini(lives), 10 / Math.sqrt(Math.PI)],
  ])("%s", (_, measure, expected) => expect(measure()).toBeCloseTo(expected, digits));
});

test("evenly spread deaths lose a quarter of the span, and have a Gini of a third", () => {
  const even = lifeTable({
    ages: range(100),
    d: range(100).map(() => 0.01),
    a: range(100).map(() => 0.5),
  });
  expect([lifeDisparity(even), 100 * gini(even)]).toEqual([
    expect.closeTo(25, 1),
    expect.closeTo(33.33, 1),
  ]);
});

test("Gompertz deaths have e-dagger 1/b − μ(0)·e0/b", () => {
  const law = gompertz({ M: 85, b: 0.1 });
  expect(lifeDisparity(law)).toBeCloseTo((1 - law.hazard(0) * lifeExpectancy(law)) / 0.1, 4);
});

test("the logistic ratio of SD(M+) to e(M) is 1.23215 at b = 0.1", () => {
  const law = logistic({ M: 80, b: 0.1 });
  expect(sdAboveMode(law, 80) / lifeExpectancy(law, 80)).toBeCloseTo(1.23215, 4);
});
