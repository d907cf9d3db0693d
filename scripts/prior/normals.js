// Normal distributions of the spline's coefficients, as { mean, covariance } in plain arrays.
import { range, sum } from "d3-array";
import { KNOTS, SIZE } from "../../dist/demography/auto/basis.js";

/** The age at which each B-spline peaks. */
export const centres = range(SIZE).map((j) => KNOTS.start + (j - 1) * KNOTS.step);

export const matrixOf = (entry) => range(SIZE).map((i) => range(SIZE).map((j) => entry(i, j)));

export const addMatrices = (...terms) => matrixOf((i, j) => sum(terms, (term) => term[i][j]));

/** The covariance of random bends of this size, which last for about so many years of age. */
export const bends = (size, years) =>
  matrixOf((i, j) => size ** 2 * Math.exp(-(((centres[i] - centres[j]) / years) ** 2) / 2));

/** The covariance of coefficients that vary by this much, each by itself. */
export const jitter = (size) => matrixOf((i, j) => (i === j ? size ** 2 : 0));

/** The coefficients of the spline that follows a function of age, exactly if that is a cubic. */
export const coefficientsOf = (f) =>
  centres.map((age) => (8 * f(age) - f(age - KNOTS.step) - f(age + KNOTS.step)) / 6);

/** The mean and covariance of some vectors of coefficients. */
export function momentsOf(vectors) {
  const mean = range(SIZE).map((i) => sum(vectors, (vector) => vector[i]) / vectors.length);
  const covariance = matrixOf(() => 0);
  for (const vector of vectors) {
    for (let i = 0; i < SIZE; i++) {
      const share = (vector[i] - mean[i]) / vectors.length;
      for (let j = 0; j < SIZE; j++) covariance[i][j] += share * (vector[j] - mean[j]);
    }
  }
  return { mean, covariance };
}

function choleskyRows(matrix) {
  const rows = [];
  for (let i = 0; i < SIZE; i++) {
    const row = [];
    rows.push(row);
    for (let j = 0; j <= i; j++) {
      const rest = matrix[i][j] - sum(range(j), (k) => row[k] * rows[j][k]);
      row.push(i === j ? Math.sqrt(rest) : rest / rows[j][j]);
    }
  }
  return rows;
}

const rounded = (values) => values.map((value) => Number(value.toFixed(4))).join(" ");

/** A distribution as the library stores it, to four decimals. */
export function storedFamily(name, share, { mean, covariance }) {
  return {
    name,
    share,
    mean: rounded(mean),
    factor: choleskyRows(covariance).map(rounded).join("\n"),
  };
}
