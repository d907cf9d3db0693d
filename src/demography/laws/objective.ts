import { gaussLegendre } from "../../numerics/quadrature.js";
import type { ScoringProblem } from "../../numerics/scoring.js";
import type { Curve } from "./law.js";
import type { Observation } from "./observations.js";

/** How far predicted rates lie from the observed. */
export type Objective = Pick<ScoringProblem, "deviance" | "score" | "weight">;

/** Deaths are Poisson counts, with the exposure times the rate as their mean. */
export function poissonObjective(observations: readonly Observation[]): Objective {
  return {
    deviance: (predicted) =>
      observations.reduce((total, { rate, exposure }, i) => {
        if (!(predicted[i] > 0)) return NaN;
        const surprise = rate > 0 ? rate * Math.log(rate / predicted[i]) : 0;
        return total + 2 * exposure * Math.max(0, surprise - (rate - predicted[i]));
      }, 0),
    score: (predicted, i) => observations[i].exposure * (observations[i].rate / predicted - 1),
    weight: (predicted, i) => observations[i].exposure / predicted,
  };
}

/** The sum of squared differences of log rates, every age counting alike. */
export function logSquaresObjective(observations: readonly Observation[]): Objective {
  const residual = (predicted: number, i: number) => Math.log(observations[i].rate / predicted);
  return {
    deviance: (predicted) =>
      predicted.reduce((total, rate, i) => total + residual(rate, i) ** 2, 0),
    score: (predicted, i) => residual(predicted, i) / predicted,
    weight: (predicted) => 1 / predicted ** 2,
  };
}

/**
 * The rate that a curve gives an interval. Over one adult year that is the hazard at the midpoint.
 * In infancy and in wider groups the hazard bends too much, so it is deaths over years lived.
 */
export function intervalRate({ hazard, cumulative }: Curve, { age, width }: Observation): number {
  if (width <= 1 && age >= 5) return hazard(age + width / 2);
  const atStart = cumulative(age);
  const lived = gaussLegendre((x) => Math.exp(atStart - cumulative(x)), age, age + width);
  return -Math.expm1(atStart - cumulative(age + width)) / lived;
}
