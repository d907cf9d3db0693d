import { minimiseDeviance } from "../../numerics/scoring.js";
import { standardErrorsOf } from "./fit-errors.js";
import type { LawName } from "./law.js";
import { mayVanish, models, type Model, type Point } from "./models.js";
import { intervalRate, logSquaresObjective, poissonObjective } from "./objective.js";
import type { Observation } from "./observations.js";
import { startingPoint } from "./start.js";

/** How a law is compared with the observed rates. */
interface Comparison {
  readonly method: "poisson" | "least-squares";
  readonly ageOrigin: "midpoint" | "start";
}

/** Where the search for a law's parameters ended. */
export interface Search {
  readonly point: Point;
  readonly deviance: number;
  /** Null unless the search converged. */
  readonly errors: ReturnType<typeof standardErrorsOf> | null;
}

/** The rates that a model gives the observed intervals; NaN where the point is out of range. */
function ratesAt(
  model: Model,
  point: Point,
  observations: readonly Observation[],
  { ageOrigin }: Comparison,
): number[] {
  if (!(point.M > 0 && point.b > 0 && point.sigma > 0)) return observations.map(() => NaN);
  const curve = model.curve(point);
  return observations.map((observation) =>
    ageOrigin === "start" ? curve.hazard(observation.age) : intervalRate(curve, observation),
  );
}

/** Finds the parameters with which a law comes closest to some rates. */
export function searchLaw(
  name: LawName,
  observations: readonly Observation[],
  comparison: Comparison,
): Search {
  const model = models[name];
  const { free } = model;
  const start = startingPoint(name, observations);
  const withDeaths = observations.filter(({ rate }) => rate > 0);
  if (withDeaths.length < free.length) return { point: start, deviance: NaN, errors: null };

  const pointOf = (values: readonly number[]): Point => {
    const point = { ...start };
    for (const [j, key] of free.entries()) point[key] = values[j];
    return point;
  };
  const isPoisson = comparison.method === "poisson";
  const objective = isPoisson ? poissonObjective : logSquaresObjective;
  const firstGuess = free.map((key) => start[key]);
  const { parameters, deviance, covariance } = minimiseDeviance({
    ...objective(observations),
    predict: (values) => ratesAt(model, pointOf(values), observations, comparison),
    start: firstGuess,
    scales: firstGuess,
    nonNegative: free.map((key) => mayVanish.includes(key)),
  });

  const degreesOfFreedom = observations.length - free.length;
  const residualVariance = degreesOfFreedom > 0 ? deviance / degreesOfFreedom : NaN;
  const variance = isPoisson ? 1 : residualVariance;
  const lawAt = (values: readonly number[]) => model.law(pointOf(values));
  const errors = covariance && standardErrorsOf(lawAt, { parameters, covariance, variance });
  return { point: pointOf(parameters), deviance, errors };
}
