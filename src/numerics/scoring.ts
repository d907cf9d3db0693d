import { crossProduct, dot, invertSymmetric, solveSymmetric, type Matrix } from "./dense.js";

/** A fit of predictions to observations, in the terms of a generalised linear model. */
export interface ScoringProblem {
  readonly predict: (parameters: readonly number[]) => number[];
  /** What is minimised. NaN or Infinity marks predictions that are out of bounds. */
  readonly deviance: (predicted: readonly number[]) => number;
  /** Minus half the deviance's derivative by prediction i. */
  readonly score: (predicted: number, i: number) => number;
  /** Half the expected second derivative. */
  readonly weight: (predicted: number, i: number) => number;
  readonly start: readonly number[];
  /** A typical size for each parameter, which sets the step of its numerical derivative. */
  readonly scales: readonly number[];
  /** The parameters that may rest at zero, but not go below it. */
  readonly nonNegative: readonly boolean[];
}

/** Where the search ended. */
export interface ScoringResult {
  readonly parameters: readonly number[];
  readonly deviance: number;
  /** The inverse information, zero for a parameter at its bound; null without convergence. */
  readonly covariance: Matrix | null;
}

const maxRounds = 300;

/** Minimises a deviance by Fisher scoring, with Marquardt's damping where a full step fails. */
export function minimiseDeviance(problem: ScoringProblem): ScoringResult {
  const { predict, nonNegative } = problem;
  let parameters = problem.start;
  let predicted = predict(parameters);
  let deviance = problem.deviance(predicted);

  for (let round = 0, damping = 0; round < maxRounds && Number.isFinite(deviance); round++) {
    const { free, score, information } = linearise(problem, parameters, predicted);
    const fullStep = solveSymmetric(information, score);
    const promised = fullStep ? dot(fullStep, score) / (1 + deviance) : Infinity;
    const converged = () => {
      const inverse = invertSymmetric(information);
      const places = parameters.map((_, j) => free.indexOf(j));
      const covariance = inverse && places.map((i) => places.map((j) => inverse[i]?.[j] ?? 0));
      return { parameters, deviance, covariance };
    };
    if (promised < 1e-13) return converged();

    for (; ; damping = Math.max(1e-6, damping * 10)) {
      // No step helps. That is a minimum if all that was promised is lost in rounding.
      if (damping > 1e9)
        return promised < 1e-6 ? converged() : { parameters, deviance, covariance: null };
      const step = solveSymmetric(damped(information, damping), score);
      if (!step) continue;
      const next = parameters.map((value, j) => {
        const moved = free.includes(j) ? value + step[free.indexOf(j)] : value;
        return nonNegative[j] ? Math.max(0, moved) : moved;
      });
      const nextPredicted = predict(next);
      const nextDeviance = problem.deviance(nextPredicted);
      if (!(nextDeviance < deviance)) continue;
      // A step that gains far less than it should has overshot, and the next would swing back.
      const overshot = deviance - nextDeviance < 0.25 * dot(step, score);
      damping = overshot ? Math.max(1e-6, damping * 4) : damping / 10;
      [parameters, predicted, deviance] = [next, nextPredicted, nextDeviance];
      break;
    }
  }
  return { parameters, deviance, covariance: null };
}

const damped = (matrix: Matrix, damping: number) =>
  matrix.map((row, i) => row.map((value, j) => (i === j ? value * (1 + damping) : value)));

/** The score and information of the parameters that are not held at their bound. */
function linearise(problem: ScoringProblem, at: readonly number[], predicted: readonly number[]) {
  const columns = at.map((_, j) => {
    const step = 1e-5 * problem.scales[j];
    const [above, below] = [step, -step].map((by) => problem.predict(nudged(at, j, by)));
    return above.map((value, i) => (value - below[i]) / (2 * step));
  });
  const residuals = predicted.map(problem.score);
  const scores = columns.map((column) => dot(column, residuals));
  const held = (j: number) => problem.nonNegative[j] && at[j] === 0 && scores[j] <= 0;
  const free = at.map((_, j) => j).filter((j) => !held(j));
  const rows = predicted.map((_, i) => free.map((j) => columns[j][i]));
  const information = crossProduct(rows, predicted.map(problem.weight));
  return { free, score: free.map((j) => scores[j]), information };
}

/** A copy of a vector with one element moved. */
export function nudged(vector: readonly number[], index: number, by: number): number[] {
  return vector.map((value, j) => (j === index ? value + by : value));
}
