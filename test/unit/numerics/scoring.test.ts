import { sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { minimiseDeviance, nudged } from "../../../src/numerics/scoring.js";
import { counted, near } from "../expectations.js";

/** The problem of least squares between some values and their predictions. */
const squares = (observed, predict, start, changes = {}) => ({
  predict,
  deviance: (predicted) => sum(predicted.map((value, i) => (observed[i] - value) ** 2)),
  score: (predicted, i) => observed[i] - predicted,
  weight: () => 1,
  start,
  scales: start.map(() => 1),
  nonNegative: start.map(() => false),
  ...changes,
});
const line = ([level, slope]) => [0, 1, 2].map((x) => level + slope * x);

describe("the minimum", () => {
  test("of a linear problem takes one step, and its covariance is (XᵀX)⁻¹", () => {
    const problem = squares([1, 3, 2], line, [0, 0]);
    problem.deviance = counted(problem.deviance);
    expect(minimiseDeviance(problem)).toEqual(
      near(
        {
          parameters: [1.5, 0.5],
          deviance: 1.5,
          covariance: [
            [5 / 6, -0.5],
            [-0.5, 0.5],
          ],
        },
        8,
      ),
    );
    expect(problem.deviance.calls).toBe(2);
  });

  test("is found along Rosenbrock's curved valley", () => {
    const valley = ([x, y]) => [10 * (y - x * x), x];
    expect(minimiseDeviance(squares([0, 1], valley, [-1.2, 1])).parameters).toEqual(
      near([1, 1], 6),
    );
  });

  test("is found for a parameter of any size, given its scale", () => {
    const problem = squares([Math.E], ([x]) => [Math.exp(1e9 * x)], [2e-9], { scales: [1e-9] });
    const { parameters, covariance } = minimiseDeviance(problem);
    expect([1e9 * parameters[0], 1e18 * covariance[0][0]]).toEqual(near([1, Math.exp(-2)], 5));
  });

  test.each([0, 5])("rests at a bound from the start %d, and has no variance there", (slope) => {
    const problem = squares([3, 2, 1], line, [0, slope], { nonNegative: [false, true] });
    expect(minimiseDeviance({ ...problem, start: [9, slope] })).toEqual(
      near(
        {
          parameters: [2, 0],
          deviance: 2,
          covariance: [
            [1 / 3, 0],
            [0, 0],
          ],
        },
        8,
      ),
    );
  });

  test("leaves a bound when the score points away from it", () => {
    const problem = squares([1, 3, 2], line, [0, 0], { nonNegative: [true, true] });
    expect(minimiseDeviance(problem).parameters).toEqual(near([1.5, 0.5], 8));
  });

  test("holds a parameter at its bound if nothing depends on it", () => {
    const problem = squares([4], ([, x]) => [x], [0, 1], { nonNegative: [true, false] });
    expect(minimiseDeviance(problem)).toMatchObject(
      near(
        {
          covariance: [
            [0, 0],
            [0, 1],
          ],
        },
        8,
      ),
    );
  });

  test("is below zero for a parameter without a bound", () => {
    expect(minimiseDeviance(squares([3, 2, 1], line, [9, 0])).parameters).toEqual(near([3, -1], 8));
  });
});

describe("a search gives no covariance", () => {
  test("where the parameters cannot be told apart", () => {
    const result = minimiseDeviance(squares([4], ([x, y]) => [x + y], [1, 1]));
    expect(result).toEqual(near({ parameters: [2, 2], deviance: 0, covariance: null }, 5));
  });

  test("where a parameter has no effect", () => {
    expect(minimiseDeviance(squares([4], () => [1], [7]))).toEqual({
      parameters: [7],
      deviance: 9,
      covariance: null,
    });
  });

  test("and takes no step where the start is out of bounds", () => {
    const predict = counted(([x]) => [x]);
    const result = minimiseDeviance(squares([4], predict, [1], { deviance: () => Infinity }));
    expect([result, predict.calls]).toEqual([
      { parameters: [1], deviance: Infinity, covariance: null },
      1,
    ]);
  });
});

describe("the damping", () => {
  /** A search whose full step is always `step`, and whose deviance is scripted, trial by trial. */
  function scripted(devianceOf, step = 1) {
    const tried = [];
    const result = minimiseDeviance({
      ...squares([0], ([x]) => [x], [0]),
      score: () => step,
      deviance([x]) {
        tried.push(x);
        return devianceOf(tried.length - 1);
      },
    });
    return { ...result, tried: tried.slice(1) };
  }
  /** The damping that shortened a full step of 2 to this length. */
  const dampingOf = (length) => 2 / length - 1;

  test("grows tenfold from 10⁻⁶ to 10⁹ while no step helps, and the search then fails", () => {
    const { tried, parameters, covariance } = scripted(() => 9, 2);
    expect([tried[0], parameters, covariance]).toEqual([near(2), [0], null]);
    const powers = tried.slice(1).map((length) => Math.log10(dampingOf(length)));
    expect(powers).toEqual(near([-6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 3));
  });

  test.each([
    [1.01, "falls tenfold", 1e-4],
    [0.99, "grows fourfold", 4e-3],
  ])("after a step that gains %d of a quarter of its promise, %s", (share, _, next) => {
    // The fifth trial, at a damping of 10⁻³, is the first to help.
    const promise = 4 / 1.001;
    const { tried } = scripted((trial) => (trial < 5 ? 9 : 9 - (share * promise) / 4), 2);
    expect(dampingOf(tried[5] - tried[4])).toBeCloseTo(next, 8);
  });

  test("does not matter once a step promises less than 10⁻¹³ of one plus the deviance", () => {
    expect(scripted(() => 9, Math.sqrt(0.9e-12))).toMatchObject({
      tried: [],
      covariance: near([[1]]),
    });
    expect(scripted(() => 9, Math.sqrt(1.1e-12)).tried).not.toEqual([]);
  });

  test("may fail at a minimum, if less than 10⁻⁶ of one plus the deviance was promised", () => {
    expect(scripted(() => 9, Math.sqrt(0.9e-5)).covariance).toEqual(near([[1]]));
    expect(scripted(() => 9, Math.sqrt(1.1e-5)).covariance).toBeNull();
  });

  test("cannot keep a search going beyond 300 rounds", () => {
    const { tried, covariance } = scripted((trial) => 1000 - trial);
    expect([tried.length, covariance]).toEqual([300, null]);
  });
});

test("a nudge moves one element of a copy", () => {
  const vector = [1, 2, 3];
  expect([nudged(vector, 1, 0.5), vector]).toEqual([
    [1, 2.5, 3],
    [1, 2, 3],
  ]);
});
