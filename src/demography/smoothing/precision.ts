import { dot, entry, multiply, solve } from "../../numerics/banded.js";
import type { PenalisedPoisson } from "./penalised-poisson.js";

/** A weighted sum of coefficients that lie within one band of each other. */
export interface Contrast {
  readonly indices: readonly number[];
  readonly weights: readonly number[];
}

/** The sum of four neighbouring coefficients of a curve, in terms of those that were fitted. */
export type Lift = (first: number, weights: readonly number[]) => Contrast;

const ownCoefficients: Lift = (first, weights) => ({
  indices: weights.map((_, i) => first + i),
  weights,
});

/** How well a sum of four neighbouring coefficients of a curve is known. */
export class Precision {
  /** The solver must stay at the fit in question. */
  constructor(
    private readonly solver: PenalisedPoisson,
    private readonly dispersion: number,
    private readonly lift: Lift = ownCoefficients,
  ) {}

  /** Its standard error by V = (BᵀWB + P)⁻¹, which allows for the bias of smoothing. */
  error(first: number, four: readonly number[]): number {
    const { indices, weights } = this.lift(first, four);
    let variance = 0;
    for (let i = 0; i < indices.length; i++) {
      for (let j = 0; j < indices.length; j++) {
        variance += weights[i] * weights[j] * entry(this.solver.covariance, indices[i], indices[j]);
      }
    }
    return Math.sqrt(this.dispersion * variance);
  }

  /** Its standard deviation over repeated samples, by the sandwich V BᵀWB V. This is the smaller. */
  samplingError(first: number, four: readonly number[]): number {
    const { indices, weights } = this.lift(first, four);
    const { factors, information } = this.solver;
    const influence = new Float64Array(factors.size);
    const weighted = new Float64Array(factors.size);
    for (let i = 0; i < indices.length; i++) influence[indices[i]] = weights[i];
    solve(factors, influence);
    multiply(information, influence, weighted);
    return Math.sqrt(this.dispersion * dot(influence, weighted));
  }
}
