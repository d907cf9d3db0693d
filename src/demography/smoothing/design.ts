import { basisAt, type Knots } from "../../numerics/b-spline.js";
import { banded, type Banded } from "../../numerics/banded.js";

/** A B-spline basis B at fixed points, holding only the four entries of each row that are not zero. */
export class Design {
  /** The number of B-splines. */
  readonly size: number;
  /** The first column that each row touches. */
  readonly firsts: Int32Array;
  /** Four weights a row. */
  readonly weights: Float64Array;

  constructor(knots: Knots, points: readonly number[]) {
    this.size = knots.segments + 3;
    this.firsts = new Int32Array(points.length);
    this.weights = new Float64Array(4 * points.length);
    for (let i = 0; i < points.length; i++) {
      const { first, weights } = basisAt(knots, points[i]);
      this.firsts[i] = first;
      for (let k = 0; k < 4; k++) this.weights[4 * i + k] = weights[k];
    }
  }

  /** Writes B α to `out`. */
  predict(coefficients: Float64Array, out: Float64Array): void {
    const { firsts, weights } = this;
    for (let i = 0; i < firsts.length; i++) {
      const j = firsts[i];
      out[i] =
        weights[4 * i] * coefficients[j] +
        weights[4 * i + 1] * coefficients[j + 1] +
        weights[4 * i + 2] * coefficients[j + 2] +
        weights[4 * i + 3] * coefficients[j + 3];
    }
  }

  /** Writes Bᵀr to `score`, and Bᵀ diag(w) B to `band`, laid out as a banded matrix of width 3. */
  project(r: Float64Array, w: Float64Array, score: Float64Array, band: Float64Array): void {
    const { firsts, weights } = this;
    score.fill(0);
    band.fill(0);
    for (let i = 0; i < firsts.length; i++) {
      const j = firsts[i];
      const b0 = weights[4 * i];
      const b1 = weights[4 * i + 1];
      const b2 = weights[4 * i + 2];
      const b3 = weights[4 * i + 3];
      const residual = r[i];
      const weight = w[i];
      score[j] += b0 * residual;
      score[j + 1] += b1 * residual;
      score[j + 2] += b2 * residual;
      score[j + 3] += b3 * residual;
      band[4 * j] += weight * b0 * b0;
      band[4 * j + 1] += weight * b0 * b1;
      band[4 * j + 2] += weight * b0 * b2;
      band[4 * j + 3] += weight * b0 * b3;
      band[4 * j + 4] += weight * b1 * b1;
      band[4 * j + 5] += weight * b1 * b2;
      band[4 * j + 6] += weight * b1 * b3;
      band[4 * j + 8] += weight * b2 * b2;
      band[4 * j + 9] += weight * b2 * b3;
      band[4 * j + 12] += weight * b3 * b3;
    }
  }
}

/** Adds the penalty λ (α[i] − 2 α[i + gap] + α[i + 2 gap])² to a matrix. */
export function penaliseBend(penalty: Banded, i: number, gap: number, lambda: number): void {
  const { values } = penalty;
  const row = i * (penalty.width + 1);
  const down = gap * (penalty.width + 1);
  values[row] += lambda;
  values[row + gap] -= 2 * lambda;
  values[row + 2 * gap] += lambda;
  values[row + down] += 4 * lambda;
  values[row + down + gap] -= 2 * lambda;
  values[row + 2 * down] += lambda;
}

/** DᵀD, for the second differences D of `size` coefficients. */
export function secondDifferences(size: number): Banded {
  const penalty = banded(size, 3);
  for (let i = 0; i + 2 < size; i++) penaliseBend(penalty, i, 1, 1);
  return penalty;
}
