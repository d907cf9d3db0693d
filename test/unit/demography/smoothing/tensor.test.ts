import { range, sum } from "d3-array";
import { expect, test } from "vitest";
import { Design } from "../../../../src/demography/smoothing/design.js";
import { Tensor } from "../../../../src/demography/smoothing/tensor.js";
import { equalKnots } from "../../../../src/numerics/b-spline.js";
import { dot, multiply } from "../../../../src/numerics/banded.js";
import { near } from "../../expectations.js";

/** Five coefficients along age and six along time, of which the second period uses the last four. */
const makeTensor = () =>
  new Tensor(new Design(equalKnots(0, 2, 2), [0, 1]), new Design(equalKnots(0, 3, 3), [0, 2]), []);
const coefficientsOf = (f) => Float64Array.from(range(30), (i) => f(i % 5, Math.floor(i / 5)));

test("a period's curve is the surface's coefficients, weighted along time", () => {
  expect([
    ...makeTensor().curveOf(
      1,
      coefficientsOf((age, year) => age + 10 * year),
    ),
  ]).toEqual(near([30, 31, 32, 33, 34]));
});

test("a sum of a curve's coefficients is lifted to the same sum of the surface's", () => {
  const coefficients = coefficientsOf((age, year) => age + 10 * year);
  const { indices, weights } = makeTensor().liftOf(1)(1, [1, 2, 3, 4]);
  expect(sum(indices, (index, i) => weights[i] * coefficients[index])).toBeCloseTo(
    31 + 64 + 99 + 136,
    9,
  );
});

test.each([
  ["a twisted plane", (age, year) => age * year, 0],
  ["a bend along age", (age) => age * age, 4 * 3 * 6 * 2],
  ["a bend along time", (_, year) => year * year, 4 * 4 * 5 * 7],
])(
  "the penalty of %s is its squared second differences, each with its own λ",
  (_, surface, penalty) => {
    const coefficients = coefficientsOf(surface);
    const product = new Float64Array(30);
    multiply(makeTensor().penalty({ age: 2, year: 7 }), coefficients, product);
    expect(dot(coefficients, product)).toBeCloseTo(penalty, 9);
  },
);
