/**
 * A symmetric matrix that is zero more than `width` places from its diagonal.
 * Entry (i, i + k) is `values[i * (width + 1) + k]`; places past the last column hold zero.
 */
export interface Banded {
  readonly size: number;
  readonly width: number;
  readonly values: Float64Array;
}

/** A banded matrix of zeros. */
export function banded(size: number, width: number): Banded {
  return { size, width, values: new Float64Array(size * (width + 1)) };
}

/** Writes A x to `out`. */
export function multiply(
  { size, width, values }: Banded,
  x: Float64Array,
  out: Float64Array,
): void {
  for (let i = size - 1; i >= 0; i--) {
    const row = i * (width + 1);
    const reach = Math.min(width, size - 1 - i);
    const own = x[i];
    let sum = values[row] * own;
    for (let k = 1; k <= reach; k++) {
      sum += values[row + k] * x[i + k];
      out[i + k] += values[row + k] * own;
    }
    out[i] = sum;
  }
}

/**
 * Overwrites A with its Cholesky factors, A = Uᵀ D U, in O(size × width²) steps. The diagonal then
 * holds 1/D, and the rest U, whose own diagonal is 1. Returns false unless A is positive definite.
 */
export function factorise({ size, width, values }: Banded): boolean {
  for (let i = 0; i < size; i++) {
    const row = i * (width + 1);
    const reach = Math.min(width, size - 1 - i);
    if (!(values[row] > 0)) return false;
    const reciprocal = 1 / values[row];
    values[row] = reciprocal;
    for (let k = 1; k <= reach; k++) {
      const multiplier = values[row + k] * reciprocal;
      const below = row + k * width;
      for (let j = k; j <= reach; j++) values[below + j] -= multiplier * values[row + j];
      values[row + k] = multiplier;
    }
  }
  return true;
}

/** Overwrites b with the solution of A x = b, given the factors of A. */
export function solve({ size, width, values }: Banded, b: Float64Array): void {
  for (let i = 0; i < size; i++) {
    const row = i * (width + 1);
    const reach = Math.min(width, size - 1 - i);
    const own = b[i];
    for (let k = 1; k <= reach; k++) b[i + k] -= values[row + k] * own;
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = i * (width + 1);
    const reach = Math.min(width, size - 1 - i);
    let sum = b[i] * values[row];
    for (let k = 1; k <= reach; k++) sum -= values[row + k] * b[i + k];
    b[i] = sum;
  }
}

/**
 * Writes to `out` the entries of A⁻¹ that lie within the band, given the factors of A. The inverse
 * is full, but Takahashi's recurrence, Z = D⁻¹U⁻ᵀ + (I − U) Z, never has to leave the band.
 */
export function invertBand({ size, width, values }: Banded, out: Banded): void {
  const inverse = out.values;
  for (let i = size - 1; i >= 0; i--) {
    const row = i * (width + 1);
    const reach = Math.min(width, size - 1 - i);
    let diagonal = values[row];
    for (let j = 1; j <= reach; j++) {
      let sum = 0;
      for (let k = 1; k < j; k++) sum += values[row + k] * inverse[row + k * width + j];
      for (let k = j; k <= reach; k++) sum += values[row + k] * inverse[row + j * width + k];
      inverse[row + j] = -sum;
      diagonal += values[row + j] * sum;
    }
    inverse[row] = diagonal;
  }
}

/** The trace of A B, for two matrices of one shape. */
export function traceOfProduct({ size, width, values }: Banded, other: Banded): number {
  let diagonal = 0;
  for (let i = 0; i < size; i++)
    diagonal += values[i * (width + 1)] * other.values[i * (width + 1)];
  return 2 * dot(values, other.values) - diagonal;
}

/** Entry (i, j), which must lie within the band. */
export function entry({ width, values }: Banded, i: number, j: number): number {
  return values[Math.min(i, j) * (width + 1) + Math.abs(i - j)];
}

/** The inner product of two vectors. */
export function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}
