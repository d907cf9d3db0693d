import fc from "fast-check";
import { expect, test } from "vitest";
import {
  banded,
  entry,
  factorise,
  invertBand,
  multiply,
  solve,
  traceOfProduct,
} from "../../../src/numerics/banded.js";
import { invertSymmetric } from "../../../src/numerics/dense.js";

/** Diagonally dominant, and so positive definite, in banded and in dense form. */
const matrices = fc
  .tuple(
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 0, max: 6 }),
    fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 84, maxLength: 84 }),
  )
  .map(([size, width, draws]) => {
    const matrix = banded(size, width);
    const dense = Array.from({ length: size }, () => Array(size).fill(0));
    for (let i = 0; i < size; i++) {
      for (let k = 0; k <= width && i + k < size; k++) {
        const value = draws[7 * i + k] / 100 + (k === 0 ? 2 * width + 2 : 0);
        matrix.values[i * (width + 1) + k] = dense[i][i + k] = dense[i + k][i] = value;
      }
    }
    return { matrix, dense, factors: { ...matrix, values: matrix.values.slice() } };
  });

const forAllMatrices = (check) => fc.assert(fc.property(matrices, check), { seed: 1 });

test("multiplying agrees with the dense product, and solving undoes it", () => {
  forAllMatrices(({ matrix, dense, factors }) => {
    const x = Float64Array.from(dense, (_, i) => Math.sin(i + 1));
    const b = new Float64Array(x.length).fill(NaN);
    multiply(matrix, x, b);
    dense.forEach((row, i) =>
      expect(b[i]).toBeCloseTo(
        row.reduce((sum, value, j) => sum + value * x[j], 0),
        12,
      ),
    );
    expect(factorise(factors)).toBe(true);
    solve(factors, b);
    x.forEach((value, i) => expect(b[i]).toBeCloseTo(value, 12));
  });
});

test("the band of the inverse is that of the dense inverse", () => {
  forAllMatrices(({ matrix, dense, factors }) => {
    const { size, width } = matrix;
    const inverse = banded(size, width);
    factorise(factors);
    invertBand(factors, inverse);
    invertSymmetric(dense).forEach((row, i) =>
      row.forEach((value, j) => {
        if (Math.abs(i - j) <= width) expect(entry(inverse, i, j)).toBeCloseTo(value, 12);
      }),
    );
    expect(traceOfProduct(inverse, matrix)).toBeCloseTo(size, 10);
  });
});

test.each([
  ["indefinite", [1, 2, 1, 0]],
  ["singular", [1, 1, 1, 0]],
  ["NaN", [1, NaN, 1, 0]],
])("a matrix that is %s has no factors", (_, values) => {
  expect(factorise({ size: 2, width: 1, values: Float64Array.from(values) })).toBe(false);
});
