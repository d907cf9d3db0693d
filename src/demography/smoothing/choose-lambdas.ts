import { LAMBDA_GRID, MIDDLE_OF_GRID } from "./choose-lambda.js";
import { ROUGH, type PenalisedPoisson, type Solution } from "./penalised-poisson.js";
import type { SurfaceLambda, Tensor } from "./tensor.js";

/** Steps along the grid: tenfold at first, to cross shallow dips. */
const STRIDES = [2, 1];
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/**
 * The pair of λ that a walk downhill finds for deviance + price × effective dimension. No neighbour
 * on the grid is better. Trying all 441 pairs would take twenty times as long.
 */
export function chooseLambdas(
  solver: PenalisedPoisson,
  tensor: Tensor,
  price: number,
): SurfaceLambda {
  const criterion = ({ converged, deviance, effectiveDimension }: Solution) =>
    converged ? deviance + price * effectiveDimension : Infinity;
  const tried = new Set<string>();
  let best = { age: MIDDLE_OF_GRID, year: MIDDLE_OF_GRID, value: Infinity };
  const lambdaAt = (age: number, year: number) => ({
    age: LAMBDA_GRID[age],
    year: LAMBDA_GRID[year],
  });
  /** Moves `best` to a place on the grid if that is new and better, and tells whether it did. */
  const moveIfBetter = (age: number, year: number) => {
    const key = `${age} ${year}`;
    if (!(age in LAMBDA_GRID && year in LAMBDA_GRID) || tried.has(key)) return false;
    tried.add(key);
    const value = criterion(solver.fit(tensor.penalty(lambdaAt(age, year)), ROUGH));
    if (!(value < best.value)) return false;
    best = { age, year, value };
    return true;
  };

  moveIfBetter(best.age, best.year);
  for (const stride of STRIDES) {
    let moved = true;
    while (moved) {
      moved = false;
      for (const [byAge, byYear] of DIRECTIONS) {
        while (moveIfBetter(best.age + stride * byAge, best.year + stride * byYear)) moved = true;
      }
    }
  }
  return lambdaAt(best.age, best.year);
}
