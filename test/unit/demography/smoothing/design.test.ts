import { range } from "d3-array";
import { expect, test } from "vitest";
import { Design, secondDifferences } from "../../../../src/demography/smoothing/design.js";
import { basisAt, equalKnots } from "../../../../src/numerics/b-spline.js";
import { crossProduct, dot } from "../../../../src/numerics/dense.js";
import { near } from "../../expectations.js";

const knots = equalKnots(0, 10, 2);
const points = [1, 4.5, 7];
const fullRow = (x) =>
  range(5).map((j) => basisAt(knots, x).weights[j - basisAt(knots, x).first] ?? 0);
const bandOf = (matrix) => matrix.flatMap((row, i) => range(4).map((k) => row[i + k] ?? 0));

test("a design predicts as its full matrix would", () => {
  const coefficients = [3, -1, 4, 1, -5];
  const predicted = new Float64Array(3);
  new Design(knots, points).predict(Float64Array.from(coefficients), predicted);
  expect([...predicted]).toEqual(near(points.map((x) => dot(fullRow(x), coefficients))));
});

test("a projection overwrites its outputs with Bᵀr and the band of BᵀWB", () => {
  const residuals = [2, -3, 5];
  const weights = [7, 11, 13];
  const score = new Float64Array(5).fill(9);
  const band = new Float64Array(20).fill(9);
  new Design(knots, points).project(residuals, weights, score, band);
  expect([...score]).toEqual(
    near(
      range(5).map((j) =>
        dot(
          points.map((x) => fullRow(x)[j]),
          residuals,
        ),
      ),
    ),
  );
  expect([...band]).toEqual(near(bandOf(crossProduct(points.map(fullRow), weights))));
});

test("the penalty is DᵀD, for the second differences D", () => {
  expect([...secondDifferences(4).values]).toEqual(
    near(
      bandOf(
        crossProduct([
          [1, -2, 1, 0],
          [0, 1, -2, 1],
        ]),
      ),
    ),
  );
});
