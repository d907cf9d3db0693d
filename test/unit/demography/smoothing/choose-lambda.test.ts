import { expect, test } from "vitest";
import { LAMBDA_GRID, LambdaPath } from "../../../../src/demography/smoothing/choose-lambda.js";
import { EXACT, ROUGH } from "../../../../src/demography/smoothing/penalised-poisson.js";
import { near } from "../../expectations.js";

/** Searches with a solver whose fit at each power of ten is scripted, at a price of 3. */
function search(fitAt) {
  const log = { rough: [], exact: [], restarts: [] };
  const solver = {
    restartFrom: ([power]) => log.restarts.push(power),
    fit({ values: [penalty] }, tolerance) {
      const power = Math.round(2 * Math.log10(penalty / 5)) / 2 + 0;
      expect([ROUGH, EXACT]).toContain(tolerance);
      log[tolerance === ROUGH ? "rough" : "exact"].push(power);
      return {
        coefficients: [power],
        deviance: 50,
        effectiveDimension: 2,
        converged: true,
        ...fitAt(power, tolerance),
      };
    },
  };
  const { lambda } = new LambdaPath(solver, { size: 1, width: 0, values: Float64Array.of(5) }).best(
    3,
  );
  return { power: Math.log10(lambda), ...log };
}
const deviances = (byPower) => (power) => ({ deviance: byPower[power] ?? 50 });

test("the grid is MortalitySmooth's, from 10⁻⁴ to 10⁶ in half powers", () => {
  expect([LAMBDA_GRID.length, ...[0, 1, 20].map((i) => Math.log10(LAMBDA_GRID[i]))]).toEqual(
    near([21, -4, -3.5, 6]),
  );
});

test("the whole grid is searched, down from 100 and then up from the fit at 100", () => {
  const { power, rough, exact, restarts } = search((at) => ({
    deviance: 0,
    effectiveDimension: at === 6 ? 3 : 9,
  }));
  expect(rough.join(" ")).toBe(
    "2 1.5 1 0.5 0 -0.5 -1 -1.5 -2 -2.5 -3 -3.5 -4 2.5 3 3.5 4 4.5 5 5.5 6",
  );
  expect([power, exact, restarts]).toEqual([6, [6], [2, 6]]);
});

test("the deeper of two dips wins, unless its fit failed", () => {
  const dips = deviances({ 1.5: 20, "-3": 10 });
  expect(search(dips).power).toBeCloseTo(-3, 9);
  expect(search((power) => ({ ...dips(power), converged: power !== -3 })).power).toBeCloseTo(
    1.5,
    9,
  );
});

test("the way up ends once even a straight line would lose by more than 1", () => {
  expect(search(deviances({ 2: 10, 2.5: 11, 3: 11.1 })).rough.at(-1)).toBe(3);
});

test("fits within 1 of the best are made exact, the likeliest last", () => {
  expect(search(deviances({ 2: 10.5, 1: 10, 0: 11, "-1": 11.1 }))).toMatchObject({
    power: 1,
    exact: [0, 2, 1],
  });
});

test("the exact fits decide, and the solver is left at the winner", () => {
  const rough = deviances({ 2: 10.5, 1: 10 });
  const result = search((power, tolerance) =>
    tolerance === EXACT && power === 2 ? { deviance: 9 } : rough(power),
  );
  expect(result).toMatchObject({ power: 2, exact: [2, 1, 2] });
});

test("no fit starts from one that failed", () => {
  expect(search(() => ({ converged: false })).restarts).toEqual([]);
});
