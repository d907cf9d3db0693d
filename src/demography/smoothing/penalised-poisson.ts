import {
  banded,
  dot,
  factorise,
  invertBand,
  multiply,
  solve,
  traceOfProduct,
  type Banded,
} from "../../numerics/banded.js";

/** A Poisson regression, log μ = B α, whose information matrix is banded. */
export interface Regression {
  /** The number of coefficients. */
  readonly size: number;
  /** The width of the band. */
  readonly width: number;
  /**
   * Writes the score Bᵀ(y − μ) and the information BᵀWB at these coefficients, and returns the
   * deviance. Given null, it writes those of a weighted regression of the observed log rates.
   */
  expand(coefficients: Float64Array | null, score: Float64Array, information: Banded): number;
}

/** The maximum of the penalised likelihood. */
export interface Solution {
  readonly coefficients: Float64Array;
  readonly deviance: number;
  /** The trace of the hat matrix. */
  readonly effectiveDimension: number;
  readonly converged: boolean;
}

/** Tolerances, as the fall in penalised deviance that one more Newton step would bring. */
export const ROUGH = 0.01;
export const EXACT = 1e-9;

const MAX_STEPS = 100;

/**
 * Newton's method for the least of deviance + αᵀPα.
 *
 * The costly part, expanding the likelihood about α, does not involve the penalty P. The solver
 * keeps its last expansion, so along a grid of penalties each fit needs about one new one.
 */
export class PenalisedPoisson {
  /** The band of (BᵀWB + P)⁻¹ for the last solution: the covariance of its coefficients. */
  readonly covariance: Banded;
  /** BᵀWB for the last solution. */
  readonly information: Banded;
  /** The factors of BᵀWB + P for the last solution. */
  readonly factors: Banded;
  private readonly centre: Float64Array;
  private readonly score: Float64Array;
  private readonly gradient: Float64Array;
  private readonly step: Float64Array;
  private deviance = Infinity;

  constructor(private readonly regression: Regression) {
    const { size, width } = regression;
    this.covariance = banded(size, width);
    this.information = banded(size, width);
    this.factors = banded(size, width);
    this.centre = new Float64Array(size);
    this.score = new Float64Array(size);
    this.gradient = new Float64Array(size);
    this.step = new Float64Array(size);
    this.restartFrom(null);
  }

  /** Starts the next fit from these coefficients or, given null, from the observed rates. */
  restartFrom(coefficients: Float64Array | null): void {
    if (coefficients) this.centre.set(coefficients);
    else this.centre.fill(0);
    this.deviance = this.regression.expand(coefficients, this.score, this.information);
  }

  /** The best coefficients under a penalty, searched for from the last fit. */
  fit(penalty: Banded, tolerance: number): Solution {
    const { score, gradient, step } = this;
    let objective = this.objective(penalty);
    for (let steps = 0; steps < MAX_STEPS && this.factoriseWith(penalty); steps++) {
      for (let i = 0; i < step.length; i++) {
        gradient[i] = score[i] - gradient[i];
        step[i] = gradient[i];
      }
      solve(this.factors, step);
      if (dot(step, gradient) < tolerance && objective < Infinity) return this.solution(true);

      // The slack is for rounding in the objective, which would otherwise refuse the last steps.
      const limit = objective + 1e-3 + 1e-6 * Math.abs(objective);
      objective = this.move(1, penalty);
      for (let back = 0.5; !(objective <= limit) && back > 1e-9; back /= 2) {
        objective = this.move(-back, penalty);
      }
    }
    step.fill(0);
    const failure = this.solution(false);
    this.restartFrom(null);
    return failure;
  }

  /** The penalised deviance at the centre. Leaves Pα in `gradient`. */
  private objective(penalty: Banded): number {
    multiply(penalty, this.centre, this.gradient);
    return this.deviance + dot(this.centre, this.gradient);
  }

  private move(share: number, penalty: Banded): number {
    const { centre, step } = this;
    for (let i = 0; i < centre.length; i++) centre[i] += share * step[i];
    this.deviance = this.regression.expand(centre, this.score, this.information);
    return this.objective(penalty);
  }

  private factoriseWith({ values: penalty }: Banded): boolean {
    const sum = this.factors.values;
    const information = this.information.values;
    for (let i = 0; i < sum.length; i++) sum[i] = information[i] + penalty[i];
    return factorise(this.factors);
  }

  /** Takes the last step, which is so small that the expansion gives the deviance after it. */
  private solution(converged: boolean): Solution {
    const { centre, step, gradient: curvature, information, covariance } = this;
    multiply(information, step, curvature);
    invertBand(this.factors, covariance);
    const coefficients = centre.slice();
    for (let i = 0; i < step.length; i++) coefficients[i] += step[i];
    return {
      coefficients,
      deviance: this.deviance - 2 * dot(this.score, step) + dot(step, curvature),
      effectiveDimension: traceOfProduct(covariance, information),
      converged,
    };
  }
}
