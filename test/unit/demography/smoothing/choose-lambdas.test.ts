import { expect, test } from "vitest";
import { chooseLambdas } from "../../../../src/demography/smoothing/choose-lambdas.js";

const powersOf = ({ age, year }) =>
  [age, year].map((lambda) => Math.round(2 * Math.log10(lambda)) / 2 + 0);

/** Walks with a solver whose fit at each pair of powers of ten is scripted, at a price of 3. */
function walk(fitAt) {
  const tried = [];
  function fit(powers) {
    tried.push(powers.join());
    return { converged: true, deviance: 0, effectiveDimension: 0, ...fitAt(...powers) };
  }
  return { powers: powersOf(chooseLambdas({ fit }, { penalty: powersOf }, 3)), tried };
}

test.each([[[-1.5, 4.5]], [[5, 0.5]], [[2, 2]]])(
  "a walk finds the bottom of a bowl at %j, and tries no pair twice",
  (bottom) => {
    const { powers, tried } = walk((age, year) => ({
      deviance: (age - bottom[0]) ** 2 + (year - bottom[1]) ** 2,
    }));
    expect([powers, new Set(tried).size]).toEqual([bottom, tried.length]);
    expect(tried.length).toBeLessThan(25);
  },
);

test("it follows a winding valley, and stops at the edges of the grid", () => {
  expect(
    walk((age, year) => ({ deviance: year - age + Math.max(0, Math.abs(age + year - 4) - 1) * 9 }))
      .powers,
  ).toEqual([6, -3]);
});

test("it weighs dimension against deviance by the price", () => {
  expect(walk((age) => ({ deviance: age ** 2, effectiveDimension: 20 - 2 * age })).powers).toEqual([
    3, 2,
  ]);
});

test("it strides over a ridge, and passes by a fit that failed", () => {
  expect(walk((age) => ({ deviance: { 2: 5, 3: 1 }[age] ?? 9 })).powers).toEqual([3, 2]);
  expect(walk((age) => ({ deviance: -age, converged: age < 4 })).powers).toEqual([3.5, 2]);
});

test("it never leaves the grid", () => {
  const { powers, tried } = walk((age, year) => ({ deviance: year - age }));
  expect(powers).toEqual([6, -4]);
  expect(tried.join()).not.toContain("NaN");
});
