/** A small matrix, by rows. */
export type Matrix = readonly (readonly number[])[];

/** The sum of the products of two vectors' elements. */
export function dot(x: readonly number[], y: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}

/** The lower Cholesky factor, or null if the matrix is not positive definite to working precision. */
function cholesky(matrix: Matrix): number[][] | null {
  const lower: number[][] = [];
  for (const [i, source] of matrix.entries()) {
    const row: number[] = [];
    for (let j = 0; j < i; j++) row.push((source[j] - dot(row, lower[j])) / lower[j][j]);
    const pivot = source[i] - dot(row, row);
    if (!(pivot > 1e-13 * source[i])) return null;
    lower.push([...row, Math.sqrt(pivot)]);
  }
  return lower;
}

function solveByFactor(lower: Matrix, right: readonly number[]): number[] {
  const x: number[] = [];
  for (const [i, row] of lower.entries()) x.push((right[i] - dot(x, row)) / row[i]);
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] -= lower[j][i] * x[j];
    x[i] /= lower[i][i];
  }
  return x;
}

/** Solves A x = b for a symmetric positive definite A; null if it is not one. */
export function solveSymmetric(matrix: Matrix, right: readonly number[]): number[] | null {
  const lower = cholesky(matrix);
  return lower && solveByFactor(lower, right);
}

/** The inverse of a symmetric positive definite matrix; null if it is not one. */
export function invertSymmetric(matrix: Matrix): number[][] | null {
  const lower = cholesky(matrix);
  const unit = (i: number) => matrix.map((_, j) => Number(i === j));
  return lower && matrix.map((_, i) => solveByFactor(lower, unit(i)));
}

/** X′WX, for the rows of X and the diagonal of W. */
export function crossProduct(rows: Matrix, weights?: readonly number[]): number[][] {
  const product = rows[0].map(() => rows[0].map(() => 0));
  for (let k = 0; k < rows.length; k++) {
    const row = rows[k];
    for (let i = 0; i < row.length; i++) {
      const weighted = (weights?.[k] ?? 1) * row[i];
      for (let j = 0; j < row.length; j++) product[i][j] += weighted * row[j];
    }
  }
  return product;
}

/** The coefficients of a linear least-squares fit; null if the columns are collinear. */
export function leastSquares(
  rows: Matrix,
  y: readonly number[],
  weights?: readonly number[],
): number[] | null {
  if (rows.length === 0) return null;
  const right = rows[0].map((_, i) =>
    rows.reduce((total, row, k) => total + (weights?.[k] ?? 1) * row[i] * y[k], 0),
  );
  return solveSymmetric(crossProduct(rows, weights), right);
}
