import { mean, range } from "d3-array";
import { describe, expect, test } from "vitest";
import { fitPsplineSurface, modalAge } from "../../../../src/demography/mode/index.js";
import { InputError } from "../../../../src/errors.js";
import { basisAt, equalKnots } from "../../../../src/numerics/b-spline.js";
import { crossProduct, dot, invertSymmetric } from "../../../../src/numerics/dense.js";
import { driftingPopulation, driftingTruths, hazards } from "../../../bench/coverage-cases.js";
import { exactCounts, gompertz, withDeaths } from "./counts.js";

const populationOf = (years, countsIn) => ({
  code: "X",
  name: "Example",
  protocol: "v6",
  periods: years.map((year) => ({
    label: `${year}`,
    year,
    female: countsIn(year),
    male: countsIn(year),
  })),
});
const modeIn = (year) => 80 + (year - 2000) / 4;
const shifting = (years) =>
  populationOf(years, (year) => exactCounts(gompertz(modeIn(year)), { from: 50 }));
const female = { sex: "female" };

describe("a P-spline surface", () => {
  test("finds a shifting Gompertz mode exactly, across a gap and a repeated year", () => {
    const years = [...range(2000, 2008), 2007, ...range(2013, 2020)];
    const { modes, curve, converged } = fitPsplineSurface(shifting(years), female);
    expect(converged).toBe(true);
    expect(modes.map(({ year }) => year)).toEqual(years);
    for (const { year, mode } of modes) expect(mode).toBeCloseTo(modeIn(year), 5);
    expect(curve(2016).hazard(84)).toBeCloseTo(0.1, 6);
  });

  test("agrees with the same model written out in full matrices", () => {
    const [ages, years, lambda] = [range(70, 85), range(2000, 2010), { age: 3, year: 40 }];
    const rough = populationOf(years, (year) =>
      withDeaths(
        exactCounts(gompertz(80), { from: 70, to: 85, exposure: 500 }),
        (deaths, age) => deaths * (1 + Math.sin(age * year) / 3),
      ),
    );
    const basis = (knots, x) => {
      const { first, weights } = basisAt(knots, x);
      return range(knots.segments + 3).map((j) => weights[j - first] ?? 0);
    };
    const rowAt = (age, year) =>
      basis(equalKnots(70.36, 84.64, 3), age).flatMap((a) =>
        basis(equalKnots(1999.91, 2009.09, 2), year).map((b) => a * b),
      );
    const rows = years.flatMap((year) => ages.map((age) => rowAt(age + 0.5, year)));
    const deaths = rough.periods.flatMap((period) => period.female.deaths);
    const bend = (i, gap, weight) =>
      range(30).map((j) => Math.sqrt(weight) * ([1, -2, 1][(j - i) / gap] ?? 0));
    const bends = [
      ...range(20).map((i) => bend(i, 5, lambda.age)),
      ...range(30).flatMap((i) => (i % 5 < 3 ? [bend(i, 1, lambda.year)] : [])),
    ];
    let [expected, covariance, coefficients] = [deaths, [], []];
    for (let step = 0; step < 10; step++) {
      const working = expected.map((mu, i) => mu * Math.log(mu / 500) + deaths[i] - mu);
      const right = range(30).map((j) =>
        dot(
          rows.map((row) => row[j]),
          working,
        ),
      );
      covariance = invertSymmetric(
        crossProduct([...rows, ...bends], [...expected, ...bends.map(() => 1)]),
      );
      coefficients = covariance.map((row) => dot(row, right));
      expected = rows.map((row) => 500 * Math.exp(dot(row, coefficients)));
    }
    const variance = (row) =>
      dot(
        row,
        covariance.map((line) => dot(line, row)),
      );

    const surface = fitPsplineSurface(rough, { ...female, lambda });
    expect(surface.effectiveDimension).toBeCloseTo(dot(rows.map(variance), expected), 4);
    for (const [age, year] of [
      [71, 2000],
      [77.7, 2004],
      [84, 2009],
    ]) {
      const { hazard, logHazardError } = surface.curve(year);
      expect(Math.log(hazard(age))).toBeCloseTo(dot(rowAt(age, year), coefficients), 6);
      expect(logHazardError(age)).toBeCloseTo(Math.sqrt(variance(rowAt(age, year))), 6);
    }
  });

  const truths = driftingTruths(hazards["logistic-Makeham"]);
  const small = driftingPopulation(truths, { size: 1000, seed: 1 });

  test("has less error than yearly fits in a small population", () => {
    const error = (modes) => Math.sqrt(mean(modes, ({ mode }, i) => (mode - truths[i].mode) ** 2));
    const yearly = small.periods.map((period) => modalAge(period.female, { method: "pspline" }));
    expect(error(fitPsplineSurface(small, female).modes)).toBeLessThan(error(yearly));
  });

  test("chooses λ that no neighbour on the grid beats", () => {
    const { lambda, bic } = fitPsplineSurface(small, female);
    for (const direction of ["age", "year"]) {
      for (const factor of [10 ** -0.5, 10 ** 0.5]) {
        const near = { ...lambda, [direction]: Math.min(1e6, lambda[direction] * factor) };
        expect(fitPsplineSurface(small, { ...female, lambda: near }).bic).toBeGreaterThan(
          bic - 0.05,
        );
      }
    }
  });

  test("has no mode in the years whose peak lies beyond the range", () => {
    const { modes } = fitPsplineSurface(shifting(range(2000, 2020)), {
      ...female,
      years: [2003, 2005],
      to: 81.1,
    });
    expect(modes.map(({ flags }) => flags)).toEqual([[], [], ["no-interior-mode"]]);
    expect(modes[2]).toMatchObject({ mode: null, low: null, high: null });
  });

  const three = shifting([2000, 2001, 2002]);
  test.each([
    [() => fitPsplineSurface(three, { ...female, years: [2001, 2005] }), "3 or more years, not 2"],
    [() => fitPsplineSurface(three, { ...female, years: 2001 }), "first and last year"],
    [() => fitPsplineSurface(three, { ...female, lambda: 10 }), "{ age: 10, year: 10 }"],
    [() => fitPsplineSurface(three, { ...female, lambda: { age: 1, year: -1 } }), "not -1"],
    [() => fitPsplineSurface(three, { ...female, level: 95 }), "not 95"],
    [() => fitPsplineSurface(three, { sex: "women" }), "female"],
    [() => fitPsplineSurface(three, { ...female, firstAge: 200 }), "needs deaths"],
    [() => fitPsplineSurface(three, female).curve(1999), "no year 1999"],
  ])("refuses bad input (%#)", (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});
