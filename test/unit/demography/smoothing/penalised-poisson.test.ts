import { expect, test } from "vitest";
import {
  EXACT,
  PenalisedPoisson,
  ROUGH,
} from "../../../../src/demography/smoothing/penalised-poisson.js";
import { counted, near } from "../../expectations.js";

/** One count of 20 deaths, whose mean is e^α. */
function oneCount() {
  const expand = counted((coefficients, score, information) => {
    const mean = coefficients ? Math.exp(coefficients[0]) : 20;
    score[0] = coefficients ? 20 - mean : 20 * Math.log(20);
    information.values[0] = mean;
    return coefficients ? 2 * (20 * Math.log(20 / mean) - 20 + mean) : Infinity;
  });
  return { expand, solver: new PenalisedPoisson({ size: 1, width: 0, expand }) };
}
const penaltyOf = (lambda) => ({ size: 1, width: 0, values: Float64Array.of(lambda) });

// The best α solves 20 − e^α = λα, so with this λ it is 2.
const LAMBDA = (20 - Math.exp(2)) / 2;
const BEST = {
  deviance: 2 * (20 * (Math.log(20) - 2) - 20 + Math.exp(2)),
  effectiveDimension: Math.exp(2) / (Math.exp(2) + LAMBDA),
  converged: true,
};

test("a fit solves the penalised equations, and gives its deviance, dimension and covariance", () => {
  const { solver } = oneCount();
  const { coefficients, ...rest } = solver.fit(penaltyOf(LAMBDA), EXACT);
  expect([[...coefficients], rest]).toEqual([near([2]), near(BEST, 4)]);
  expect(solver.covariance.values[0]).toBeCloseTo(1 / (Math.exp(2) + LAMBDA), 5);
});

test("near the best, a rough fit takes its last step without another expansion", () => {
  const { solver, expand } = oneCount();
  solver.restartFrom(Float64Array.of(2.02));
  const { coefficients, deviance } = solver.fit(penaltyOf(LAMBDA), ROUGH);
  expect([coefficients[0], deviance, expand.calls]).toEqual([
    near(2, 3),
    near(BEST.deviance, 2),
    2,
  ]);
});

test("a step that overshoots is halved until it helps", () => {
  const { solver, expand } = oneCount();
  solver.restartFrom(Float64Array.of(-10));
  expect(solver.fit(penaltyOf(0), EXACT).coefficients[0]).toBeCloseTo(Math.log(20), 9);
  expect(expand.calls).toBeLessThan(30);
});

test("a fit that fails says so, and the next starts afresh", () => {
  const { solver } = oneCount();
  solver.restartFrom(Float64Array.of(NaN));
  expect(solver.fit(penaltyOf(LAMBDA), EXACT).converged).toBe(false);
  expect(solver.fit(penaltyOf(LAMBDA), EXACT)).toMatchObject(near(BEST, 4));
});

test("a search gives up after 100 steps, and reports where it stood", () => {
  const { solver } = oneCount();
  // From far above, each of Newton's steps goes down by one.
  solver.restartFrom(Float64Array.of(200));
  const { coefficients, converged } = solver.fit(penaltyOf(0), EXACT);
  expect([coefficients[0], converged]).toEqual([near(100), false]);
});
