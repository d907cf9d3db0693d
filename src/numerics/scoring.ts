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

/** A point of the search. */
interface Position {
  readonly parameters: readonly number[];
  readonly predicted: readonly number[];
  readonly deviance: number;
}

/** The deviance about a position, as a quadratic in the parameters that are free to move. */
interface Quadratic {
  /** The indices of those parameters. */
  readonly free: readonly number[];
  readonly score: readonly number[];
  readonly information: Matrix;
}

const MAX_ROUNDS = 300;
const LEAST_DAMPING = 1e-6;
const MOST_DAMPING = 1e9;
/** The search ends when a full step promises less than this share of the deviance. */
const SETTLED = 1e-13;
/** Where no step helps, a promise below this share is put down to rounding. */
const LOST_IN_ROUNDING = 1e-6;

/** Minimises a deviance by Fisher scoring, with Marquardt's damping where a full step fails. */
export function minimiseDeviance(problem: ScoringProblem): ScoringResult {
  let here = positionAt(problem, problem.start);
  let damping = 0;
  const result = (covariance: Matrix | null) => ({
    parameters: here.parameters,
    deviance: here.deviance,
    covariance,
  });
  for (let round = 0; round < MAX_ROUNDS && Number.isFinite(here.deviance); round++) {
    const quadratic = quadraticAt(problem, here);
    const promised = promisedGain(quadratic) / (1 + here.deviance);
    if (promised < SETTLED) return result(covarianceOf(quadratic, here));
    const step = stepDownhill(problem, here, quadratic, damping);
    if (!step) return result(promised < LOST_IN_ROUNDING ? covarianceOf(quadratic, here) : null);
    here = step.position;
    damping = step.damping;
  }
  return result(null);
}

function positionAt(problem: ScoringProblem, parameters: readonly number[]): Position {
  const predicted = problem.predict(parameters);
  return { parameters, predicted, deviance: problem.deviance(predicted) };
}

/** The fall in deviance that an undamped step should bring; infinite if there is no such step. */
function promisedGain({ information, score }: Quadratic): number {
  const fullStep = solveSymmetric(information, score);
  return fullStep ? dot(fullStep, score) : Infinity;
}

function covarianceOf({ free, information }: Quadratic, { parameters }: Position): Matrix | null {
  const inverse = invertSymmetric(information);
  const places = parameters.map((_, j) => free.indexOf(j));
  return inverse && places.map((i) => places.map((j) => inverse[i]?.[j] ?? 0));
}

/** Raises the damping until a step lowers the deviance. Gives the damping for the next round too. */
function stepDownhill(
  problem: ScoringProblem,
  here: Position,
  { free, score, information }: Quadratic,
  firstDamping: number,
): { position: Position; damping: number } | null {
  const raised = (damping: number, factor: number) => Math.max(LEAST_DAMPING, damping * factor);
  for (let damping = firstDamping; damping <= MOST_DAMPING; damping = raised(damping, 10)) {
    const step = solveSymmetric(damped(information, damping), score);
    if (!step) continue;
    const parameters = here.parameters.map((value, j) => {
      const moved = free.includes(j) ? value + step[free.indexOf(j)] : value;
      return problem.nonNegative[j] ? Math.max(0, moved) : moved;
    });
    const position = positionAt(problem, parameters);
    if (!(position.deviance < here.deviance)) continue;
    // A step that gains far less than it should has overshot, and the next would swing back.
    const overshot = here.deviance - position.deviance < 0.25 * dot(step, score);
    return { position, damping: overshot ? raised(damping, 4) : damping / 10 };
  }
  return null;
}

const damped = (matrix: Matrix, damping: number) =>
  matrix.map((row, i) => row.map((value, j) => (i === j ? value * (1 + damping) : value)));

/** The score and information of the parameters that are not held at their bound. */
function quadraticAt(problem: ScoringProblem, { parameters: at, predicted }: Position): Quadratic {
  const columns = at.map((_, j) => {
    const step = 1e-5 * problem.scales[j];
    const [above, below] = [step, -step].map((by) => problem.predict(nudged(at, j, by)));
    return above.map((value, i) => (value - below[i]) / (2 * step));
  });
  const residuals = predicted.map(problem.score);
  const scores = columns.map((column) => dot(column, residuals));
  const isHeld = (j: number) => problem.nonNegative[j] && at[j] === 0 && scores[j] <= 0;
  const free = at.map((_, j) => j).filter((j) => !isHeld(j));
  const rows = predicted.map((_, i) => free.map((j) => columns[j][i]));
  const information = crossProduct(rows, predicted.map(problem.weight));
  return { free, score: free.map((j) => scores[j]), information };
}

/** A copy of a vector with one element moved. */
export function nudged(vector: readonly number[], index: number, by: number): number[] {
  return vector.map((value, j) => (j === index ? value + by : value));
}
