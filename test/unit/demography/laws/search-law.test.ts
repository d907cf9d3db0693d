import { expect, test } from "vitest";
import { searchLaw } from "../../../../src/demography/laws/search-law.js";
import { near } from "../../expectations.js";

const observed = (rates) =>
  rates.map((rate, i) => ({ age: 80 + 10 * i, width: 1, rate, exposure: 1000 }));
const search = (rates, method, ageOrigin = "start") =>
  searchLaw("gompertz", observed(rates), { method, ageOrigin });
const exact = [0.1, 0.1 * Math.E];

test("rates that are entered at the start of their year put the mode half a year earlier", () => {
  expect(search(exact, "poisson").point).toMatchObject(near({ M: 80, b: 0.1 }, 6));
  expect(search(exact, "poisson", "midpoint").point).toMatchObject(near({ M: 80.5, b: 0.1 }, 6));
});

test("a Poisson slope through two ages has the error √(1/D₁ + 1/D₂) over their distance", () => {
  expect(search(exact, "poisson").errors.standardErrors.b).toBeCloseTo(
    Math.sqrt(0.01 + 0.01 / Math.E) / 10,
    6,
  );
});

test("least squares takes its variance from the residuals, and has none without any", () => {
  const rates = [0.1, -0.2, 0.1, 0].map((residual, i) => 0.1 * Math.exp(i + residual));
  const { deviance, errors } = search(rates, "least-squares");
  expect([deviance, errors.standardErrors.b]).toEqual(near([0.06, Math.sqrt(0.06 / 2 / 500)], 6));
  expect(search(exact, "least-squares").errors).toEqual({
    standardErrors: {},
    modeStandardError: null,
  });
});

test("there is no search with fewer ages with deaths than parameters", () => {
  expect(search([0, 0.1, 0], "poisson")).toMatchObject({ deviance: NaN, errors: null });
});

test.each([
  ["gompertz", "b", [0.3, 0.2, 0.1]],
  ["weibull", "M", [50, 60, 70]],
  ["lexis", "sigma", [0.3, 0.2, 0.1]],
])("a search for the %s law keeps %s above zero, whatever the rates", (name, key, rates) => {
  const { point } = searchLaw(name, observed(rates), { method: "poisson", ageOrigin: "start" });
  expect(point[key]).toBeGreaterThan(0);
});
