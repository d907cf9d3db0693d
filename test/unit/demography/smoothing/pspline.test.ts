import { describe, expect, test } from "vitest";
import { fitPspline } from "../../../../src/demography/mode/index.js";
import { InputError } from "../../../../src/errors.js";
import { exactCounts, gompertz, withDeaths } from "./counts.js";

const hazard = gompertz(85);
const exact = exactCounts(hazard);
const bent = exactCounts((age) => 0.001 + hazard(age));

describe("a P-spline", () => {
  test("gives Gompertz's life-table functions in closed form, beyond the last age too", () => {
    const fit = fitPspline(exact);
    expect(fit).toMatchObject({ firstAge: 10, lastAge: 104, converged: true, dispersion: 1 });
    for (const age of [10, 33.3, 85, 104.5, 115]) {
      const survival = Math.exp(-(hazard(age) - hazard(0)) / 0.1);
      expect(fit.hazard(age) / hazard(age)).toBeCloseTo(1, 6);
      expect(fit.ageingRate(age)).toBeCloseTo(0.1, 7);
      expect(fit.survival(age) / survival).toBeCloseTo(1, 5);
      expect(fit.density(age) / (survival * hazard(age))).toBeCloseTo(1, 5);
    }
  });

  test("gives Gompertz's mode, e(M) and SD(M+)", () => {
    // With z = exp(b (x − M)) these are e E₁(1) / b and √(2e ∫ ln z exp(−z) / z dz) / b, from 1 up.
    const fit = fitPspline(exact);
    expect(fit.mode).toBeCloseTo(85, 6);
    expect(fit.lifeExpectancy(85)).toBeCloseTo(5.96347362, 6);
    expect(fit.sdAboveMode).toBeCloseTo(Math.sqrt(2 * Math.E * 0.0978431972) / 0.1, 6);
  });

  test("holds a falling hazard level beyond the last age, so that life stays finite", () => {
    const fit = fitPspline(exactCounts((age) => 0.5 * Math.exp(-age / 100), { from: 60, to: 100 }));
    expect(fit.hazard(150)).toBe(fit.hazard(101));
    expect(fit.lifeExpectancy(101)).toBeCloseTo(1 / fit.hazard(101), 8);
    expect(fit).toMatchObject({ mode: null, sdAboveMode: null });
  });

  test("has the dimension and the errors of a straight line when λ is huge", () => {
    const counts = exactCounts(hazard, { from: 60, to: 100, exposure: 1000 });
    const fit = fitPspline(counts, { lambda: 1e10 });
    const moment = (power) =>
      counts.deaths.reduce((sum, deaths, i) => sum + deaths * (60.5 + i - 80) ** power, 0);
    const variance = moment(2) / (moment(0) * moment(2) - moment(1) ** 2);
    expect(fit.effectiveDimension).toBeCloseTo(2, 4);
    expect(fit.logHazardError(80) / Math.sqrt(variance)).toBeCloseTo(1, 4);
  });

  test("by AIC has the lesser AIC, and by BIC the lesser BIC", () => {
    const small = withDeaths(bent, (deaths, age) => deaths + Math.sqrt(deaths) * Math.sin(age / 3));
    const [byAic, byBic] = ["aic", "bic"].map((lambda) => fitPspline(small, { lambda }));
    expect(byAic.lambda).toBeLessThan(byBic.lambda);
    expect(byAic.aic).toBeLessThan(byBic.aic);
    expect(byBic.bic).toBeLessThan(byAic.bic);
  });

  test("ignores an age with no weight just as one with no exposure", () => {
    const weights = bent.ages.map((age) => (age === 70 ? 0 : 1));
    const spoilt = withDeaths(bent, (deaths, age) => (age === 70 ? 9 * deaths : deaths));
    const unexposed = {
      ...withDeaths(bent, (deaths, age) => (age === 70 ? 0 : deaths)),
      exposures: weights.map((weight) => weight * 1e5),
    };
    const [weighted, empty] = [
      fitPspline(spoilt, { weights }),
      fitPspline(unexposed, { lastAge: 104 }),
    ];
    expect(weighted.hazard(70.5)).toBe(empty.hazard(70.5));
    expect(weighted.hazard(70.5) / (0.001 + hazard(70.5))).toBeCloseTo(1, 2);
  });

  test("counts a weight of 4 as four times the data", () => {
    const weighted = fitPspline(exact, { lambda: 400, weights: exact.ages.map(() => 4) });
    const plain = fitPspline(exact, { lambda: 100 });
    expect(weighted.logHazardError(80)).toBeCloseTo(plain.logHazardError(80) / 2, 9);
  });

  test("fits through ages with no deaths", () => {
    const fit = fitPspline(withDeaths(exact, (deaths, age) => (age < 15 ? 0 : deaths)));
    expect(fit.converged).toBe(true);
    expect(fit.hazard(12)).toBeGreaterThan(0);
    expect(fit.hazard(85)).toBeCloseTo(0.1, 3);
  });

  test("is smoother and less sure of itself when it allows for age heaping", () => {
    const heaped = withDeaths(bent, (deaths, age) => deaths * (age % 10 === 0 ? 1.27 : 0.97));
    const [poisson, allowed] = [fitPspline(heaped), fitPspline(heaped, { overdispersion: true })];
    const sameLambda = fitPspline(heaped, { lambda: allowed.lambda });
    expect(allowed.lambda).toBeGreaterThan(poisson.lambda);
    expect(allowed.dispersion).toBeCloseTo(allowed.deviance / (95 - allowed.effectiveDimension), 9);
    expect(allowed.logHazardError(80) / sameLambda.logHazardError(80)).toBeCloseTo(
      Math.sqrt(allowed.dispersion),
      4,
    );
  });

  test("never smooths the open interval", () => {
    expect(fitPspline({ ...exact, open: true }, { lastAge: 200 }).lastAge).toBe(103);
  });

  test.each([
    [
      () => fitPspline(withDeaths(exact, (deaths, age) => (age === 40 ? -1 : deaths))),
      "age 40 is -1",
    ],
    [() => fitPspline(withDeaths(exact, () => NaN)), "is NaN"],
    [() => fitPspline(withDeaths(exact, () => 0)), "needs deaths at 4"],
    [() => fitPspline(exact, { firstAge: 90, lastAge: 80 }), "needs deaths at 4"],
    [() => fitPspline(exact, { lambda: 0 }), "positive number, not 0"],
    [() => fitPspline(exact, { lambda: "BIC" }), "bic, aic"],
    [() => fitPspline(exact, { ageOrigin: "middle" }), "midpoint"],
    [() => fitPspline(exact, { weights: [1] }), "1 values of weights"],
    [() => fitPspline(exact).hazard(5), "starts at age 10"],
  ])("refuses bad input (%#)", (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});

test("deaths at four ages are enough for a curve, and at three are not", () => {
  const withDeathsAt = (count) =>
    withDeaths(exact, (deaths, age) => (age >= 80 && age < 80 + count ? deaths : 0));
  expect(fitPspline(withDeathsAt(4), { firstAge: 80, lastAge: 83 }).converged).toBe(true);
  expect(() => fitPspline(withDeathsAt(3))).toThrow(
    "A P-spline needs deaths at 4 or more of the ages smoothed.\n  Widen the range of ages, or pool years.",
  );
});
