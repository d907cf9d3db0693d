import { dot, type Matrix } from "../../numerics/dense.js";
import { nudged } from "../../numerics/scoring.js";
import type { Law } from "./law.js";

interface Estimates {
  readonly parameters: readonly number[];
  readonly covariance: Matrix;
  /** What the covariance is to be multiplied by: the residual variance, or 1 for a likelihood. */
  readonly variance: number;
}

/** The standard errors of a fitted law's parameters, in both forms, and of its mode: the delta method. */
export function standardErrorsOf(
  lawAt: (parameters: readonly number[]) => Law,
  { parameters, covariance, variance }: Estimates,
): { standardErrors: Record<string, number>; modeStandardError: number | null } {
  const sides = parameters.map((value, j) => {
    const step = 1e-5 * value;
    const [above, below] = [step, -step].map((by) => lawAt(nudged(parameters, j, by)));
    return { step, above, below };
  });
  const errorOf = (read: (law: Law) => number | null) => {
    const gradient = sides.map(({ step, above, below }) =>
      step === 0 ? 0 : ((read(above) ?? NaN) - (read(below) ?? NaN)) / (2 * step),
    );
    const spread = covariance.map((row) => dot(row, gradient));
    const error = Math.sqrt(variance * dot(gradient, spread));
    return Number.isFinite(error) && gradient.some((slope) => slope !== 0) ? error : null;
  };

  const standardErrors: Record<string, number> = {};
  for (const name of Object.keys(sides[0].above.parameters)) {
    const error = errorOf((law) => law.parameters[name]);
    if (error !== null) standardErrors[name] = error;
  }
  return { standardErrors, modeStandardError: errorOf(({ mode }) => mode) };
}
