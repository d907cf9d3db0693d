import { deviation, mean, range } from "d3-array";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  fitLaw,
  gompertz,
  lawLifeTable,
  lawNames,
  lexis,
  lifeExpectancy,
  lifeTable,
  logistic,
  modalAge,
  siler,
  simulateCounts,
  twoAgeLogistic,
  weibull,
} from "../../../../src/index.js";

const number = (min, max) => fc.double({ min, max, noNaN: true });
const parameters = fc.record({ M: number(70, 95), b: number(0.08, 0.15), c: number(0, 0.002) });
const makers = {
  gompertz,
  logistic,
  logistic3: (given) => logistic({ ...given, g: 0.7 }),
  weibull: (given) => weibull({ ...given, b: 85 * given.b }),
  siler: (given) => siler({ ...given, a1: 0.05, b1: 1.2 }),
  lexis: ({ M, b }) => lexis({ M, sigma: 0.9 / b }),
};
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 40 });

describe.each(Object.entries(makers))("%s", (_, make) => {
  test("the hazard is the slope of −ln l, and the ageing rate that of ln μ", () => {
    check(parameters, number(30, 105), (given, age) => {
      const law = make(given);
      const slope = (f) => (Math.log(f(age + 1e-4)) - Math.log(f(age - 1e-4))) / 2e-4;
      expect(-slope(law.survival)).toBeCloseTo(law.hazard(age), 5);
      expect(slope(law.hazard)).toBeCloseTo(law.ageingRate(age), 5);
    });
  });

  test("deaths peak at the mode, where μ = k", () => {
    check(parameters, (given) => {
      const { mode, hazard, ageingRate, density } = make(given);
      expect(hazard(mode)).toBeCloseTo(ageingRate(mode), 7);
      expect(density(mode)).toBeGreaterThan(Math.max(density(mode - 0.01), density(mode + 0.01)));
    });
  });
});

test("the two forms of a law are one law", () => {
  expect(gompertz({ a: Math.exp(-11), b: 0.1 }).mode).toBeCloseTo(110 + 10 * Math.log(0.1), 9);
  for (const make of [gompertz, logistic, weibull]) {
    const b = make === weibull ? 9 : 0.1;
    expect(make({ a: make({ M: 85, b }).parameters.a, b }).mode).toBeCloseTo(85, 9);
  }
});

test("a shift of u years moves M by u, and e65 by less", () => {
  check(parameters, number(0.5, 10), ({ M, b }, u) => {
    const [before, after] = [M, M + u].map((mode) => logistic({ M: mode, b }));
    expect(
      Math.abs(modalAge(lawLifeTable(after)).mode - modalAge(lawLifeTable(before)).mode - u),
    ).toBeLessThan(0.03);
    const gain = lifeExpectancy(after, 65) - lifeExpectancy(before, 65);
    expect(gain > 0 && gain < u).toBe(true);
  });
});

test("M does not move when mortality below it falls", () => {
  check(parameters, fc.array(number(0, 1), { minLength: 65, maxLength: 65 }), (given, factors) => {
    const m = range(111).map((age) => logistic(given).hazard(age + 0.5));
    const modeOf = (rates) => modalAge(lifeTable({ ages: range(111), m: rates, open: true })).mode;
    expect(modeOf(m.map((rate, age) => rate * (factors[age] ?? 1)))).toBeCloseTo(modeOf(m), 8);
  });
});

describe("a fit", () => {
  const exact = (law) => ({
    ages: range(106),
    deaths: range(106).map((age) => 1e5 * law.hazard(age + 0.5)),
    exposures: range(106).map(() => 1e5),
    open: false,
  });

  test.each(
    lawNames
      .filter((name) => name !== "siler")
      .flatMap((name) => [
        [name, "poisson"],
        [name, "least-squares"],
      ]),
  )("of %s by %s recovers it from ages 60 to 100, on the true age scale", (name, method) => {
    const truth = makers[name.replace("-makeham", "")]({
      M: 84,
      b: 0.11,
      c: name.endsWith("makeham") ? 0.002 : 0,
    });
    expect(fitLaw(exact(truth), { law: name, method, from: 60, to: 100 }).mode).toBeCloseTo(
      truth.mode,
      3,
    );
  });

  test.each([1.2, 50])("of Siler's law converges when childhood fades at the rate %d", (b1) => {
    const truth = siler({ M: 84, b: 0.11, c: 0.0004, a1: 0.004 * b1, b1 });
    expect(
      fitLaw(simulateCounts(truth, { seed: 1, population: 1e8 }), { law: "siler" }).mode,
    ).toBeCloseTo(truth.mode, 1);
  });

  test("has the standard error and deviance that repeated draws show", () => {
    const fits = range(200).map((seed) =>
      fitLaw(simulateCounts(gompertz({ M: 85, b: 0.1 }), { seed, population: 1e6 }), {
        law: "gompertz",
        to: 95,
      }),
    );
    expect(
      deviation(fits, ({ mode }) => mode) / mean(fits, (fit) => fit.modeStandardError),
    ).toBeCloseTo(1, 0.6);
    expect(mean(fits, (fit) => fit.deviance / fit.degreesOfFreedom)).toBeCloseTo(1, 1);
  });

  test("that does not converge says so, and gives no mode", () => {
    const counts = { ages: [60, 61, 62], deaths: [0, 3, 0], exposures: [9, 9, 9], open: false };
    expect(modalAge(counts, { method: "gompertz" })).toMatchObject({
      mode: null,
      flags: ["not-converged"],
    });
  });

  test("through two ages is exact for a logistic law", () => {
    expect(
      twoAgeLogistic(exact(logistic({ M: 84, b: 0.11 })), { rate: "central" }).mode,
    ).toBeCloseTo(84, 9);
  });
});
