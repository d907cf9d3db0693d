import { InputError } from "../../errors.js";
import { checkChoice } from "../choice.js";
import type { Solution } from "./penalised-poisson.js";

/** What λ is chosen by: the least BIC, or the least AIC. */
export type Criterion = "bic" | "aic";

/** How well a P-spline fits. */
export interface FitSummary {
  /** The number of parameters that the fit is worth: the trace of its hat matrix. */
  readonly effectiveDimension: number;
  /** The Poisson deviance. */
  readonly deviance: number;
  /** What the variances were multiplied by: 1 unless `overdispersion` was asked for. */
  readonly dispersion: number;
  /** Deviance / dispersion + ln(observations) × effective dimension. */
  readonly bic: number;
  /** Deviance / dispersion + 2 × effective dimension. */
  readonly aic: number;
  /** False if the search for the best coefficients failed; the rest is then not to be trusted. */
  readonly converged: boolean;
}

/** Refuses a λ that is neither a criterion nor a positive number. */
export function checkLambda(lambda: Criterion | number): void {
  if (typeof lambda !== "number") checkChoice("lambda", lambda, ["bic", "aic"]);
  else if (!(lambda > 0 && lambda < Infinity)) {
    throw new InputError(`The lambda must be a positive number, not ${lambda}.`);
  }
}

/** The factor by which deaths vary more than Poisson counts would. It is never below 1. */
function dispersionOf(solution: Solution, observations: number): number {
  const freedom = observations - solution.effectiveDimension;
  return freedom >= 1 ? Math.max(1, solution.deviance / freedom) : 1;
}

/** What a criterion adds to the deviance for each effective parameter. */
export function priceOfDimension(criterion: Criterion, observations: number): number {
  return criterion === "bic" ? Math.log(observations) : 2;
}

/**
 * Chooses λ with the deviance divided by the dispersion. Each depends on the other, so they are
 * updated in turn; both only grow, so on a grid this comes to rest.
 */
export function allowingForDispersion<T extends Solution>(
  choose: (dispersion: number) => T,
  observations: number,
): T {
  let dispersion = 1;
  for (;;) {
    const solution = choose(dispersion);
    const next = dispersionOf(solution, observations);
    if (!(next > dispersion * 1.001)) return solution;
    dispersion = next;
  }
}

/** The statistics of a solution. */
export function summarise(
  solution: Solution,
  observations: number,
  overdispersion: boolean,
): FitSummary {
  const { effectiveDimension, deviance, converged } = solution;
  const dispersion = overdispersion ? dispersionOf(solution, observations) : 1;
  const [bic, aic] = (["bic", "aic"] as const).map(
    (criterion) =>
      deviance / dispersion + priceOfDimension(criterion, observations) * effectiveDimension,
  );
  return { effectiveDimension, deviance, dispersion, bic, aic, converged };
}
