import { expect, test } from "vitest";
import { gompertzChange, silerChange } from "../../../../src/demography/laws/change.js";
import { refusalOf } from "../../expectations.js";

const terms = {
  alpha1: -1.6,
  beta1: 0.9,
  rho1: 0.015,
  alpha2: -5.8,
  rho2: 0.02,
  alpha3: -11,
  beta3: 0.1,
  rho3: 0.01,
};

test("the Gompertz change model is e^(α − ρt + βx)", () => {
  expect(gompertzChange({ alpha: -11, beta: 0.1, rho: 0.01 })(200).hazard(80)).toBeCloseTo(
    Math.exp(-5),
    14,
  );
});

test("each term of the Siler change model falls at its own pace", () => {
  expect(silerChange(terms)(100).hazard(2)).toBeCloseTo(
    Math.exp(-4.9) + Math.exp(-7.8) + Math.exp(-11.8),
    14,
  );
});

test("mortality may rise with time, but a slope in age must be above zero", () => {
  expect(gompertzChange({ alpha: -11, beta: 0.1, rho: -0.01 })(100).hazard(0)).toBeCloseTo(
    Math.exp(-10),
    14,
  );
  expect(refusalOf(() => gompertzChange({ alpha: -11, beta: 0, rho: 0 }))).toContain(
    "beta must be above zero",
  );
  expect(refusalOf(() => silerChange({ ...terms, beta1: -1 }))).toContain(
    "beta1 must be above zero",
  );
});
