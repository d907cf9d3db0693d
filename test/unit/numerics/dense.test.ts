import { expect, test } from "vitest";
import {
  crossProduct,
  dot,
  invertSymmetric,
  leastSquares,
  solveSymmetric,
} from "../../../src/numerics/dense.js";
import { near } from "../expectations.js";

const matrix = [
  [4, 2, 2],
  [2, 5, 3],
  [2, 3, 6],
];
const rows = [
  [1, 0],
  [1, 1],
  [1, 2],
];

test("the inner product runs over the first vector", () => {
  expect(dot([1, 2], [3, 4, 5])).toBe(11);
});

test("solving undoes multiplying", () => {
  expect(solveSymmetric(matrix, [6, 1, 14])).toEqual(near([1, -2, 3], 13));
});

test("the inverse is the adjugate over the determinant", () => {
  const adjugate = [
    [21, -6, -4],
    [-6, 20, -8],
    [-4, -8, 16],
  ];
  expect(invertSymmetric(matrix)).toEqual(
    near(
      adjugate.map((row) => row.map((x) => x / 64)),
      14,
    ),
  );
});

test.each([
  ["zero", [[0]]],
  ["negative", [[-1]]],
  ["NaN", [[NaN]]],
  [
    "indefinite",
    [
      [1, 2],
      [2, 1],
    ],
  ],
])("a matrix that is %s has no solution and no inverse", (_, bad) => {
  expect([solveSymmetric(bad, [1, 1]), invertSymmetric(bad)]).toEqual([null, null]);
});

test.each([1e-9, 1e9])("at the scale %d, a pivot must keep 10⁻¹³ of its diagonal", (scale) => {
  const almostSingular = (gap) => [
    [scale, scale],
    [scale, scale * (1 + gap)],
  ];
  expect(invertSymmetric(almostSingular(2e-13))).not.toBeNull();
  expect(invertSymmetric(almostSingular(0.5e-13))).toBeNull();
});

test("the cross product weighs each row", () => {
  expect(crossProduct(rows)).toEqual([
    [3, 3],
    [3, 5],
  ]);
  expect(crossProduct(rows, [0, 2, 3])).toEqual([
    [5, 8],
    [8, 14],
  ]);
});

test("least squares gives the line worked out by hand, with weights or without", () => {
  expect(leastSquares(rows, [1, 3, 2])).toEqual(near([1.5, 0.5], 13));
  expect(leastSquares(rows, [1, 3, 2], [0, 2, 3])).toEqual(near([4, -1], 13));
});

test("least squares has no answer without rows, or with collinear columns", () => {
  expect(leastSquares([], [])).toBeNull();
  expect(
    leastSquares(
      [
        [1, 2],
        [2, 4],
      ],
      [1, 2],
    ),
  ).toBeNull();
});
