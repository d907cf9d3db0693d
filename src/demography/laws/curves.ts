import { logNormalDensity, logNormalTail } from "../../numerics/normal.js";
import { findRoot } from "../../numerics/roots.js";
import type { Curve } from "./law.js";

// The laws in their M form, without checks on the parameters: a fit tries many, some out of range.

/** The logistic-Makeham curve. `damping` is 1/g, so zero gives the Gompertz curve. */
export function logisticCurve(M: number, b: number, damping: number, c: number): Curve {
  const gompertz = (age: number) => b * Math.exp(b * (age - M));
  const senescent = (age: number) => 1 / (1 / gompertz(age) + damping);
  const integral = (age: number) =>
    damping === 0 ? gompertz(age) / b : Math.log1p(damping * gompertz(age)) / (damping * b);
  const atBirth = integral(0);
  return {
    hazard: (age) => c + senescent(age),
    slope: (age) => (b * senescent(age)) / (1 + damping * gompertz(age)),
    cumulative: (age) => c * age + integral(age) - atBirth,
    findMode: () => {
      if (c === 0) return M;
      // μ′ = μ² is a quadratic in the senescent hazard s. Its smaller root is a trough of deaths.
      const leading = 1 + b * damping;
      const discriminant = (b - 2 * c) ** 2 - 4 * leading * c * c;
      if (discriminant <= 0 || b <= 2 * c) return null;
      const s = (b - 2 * c + Math.sqrt(discriminant)) / (2 * leading);
      return M + Math.log(s / (b * (1 - damping * s))) / b;
    },
  };
}

/** The Weibull-Makeham curve. */
export function weibullCurve(M: number, b: number, c: number): Curve {
  const curve: Curve = {
    hazard: (age) => c + (b / M) * (age / M) ** b,
    slope: (age) => (b / M) ** 2 * (age / M) ** (b - 1),
    cumulative: (age) => c * age + (b / (b + 1)) * (age / M) ** (b + 1),
    findMode: () => (c === 0 ? M : peakBelow(curve, M)),
  };
  return curve;
}

/** The Gompertz-Makeham curve with a hazard of childhood, a1·e^(−b1·x), on top. */
export function silerCurve(M: number, b: number, c: number, a1: number, b1: number): Curve {
  const adult = logisticCurve(M, b, 0, c);
  const curve: Curve = {
    hazard: (age) => adult.hazard(age) + a1 * Math.exp(-b1 * age),
    slope: (age) => adult.slope(age) - a1 * b1 * Math.exp(-b1 * age),
    cumulative: (age) => adult.cumulative(age) - (a1 / b1) * Math.expm1(-b1 * age),
    findMode: () => peakBelow(curve, M),
  };
  return curve;
}

/** The hazard of normally distributed ages at death. */
export function normalCurve(M: number, sigma: number): Curve {
  const z = (age: number) => (age - M) / sigma;
  const hazard = (age: number) =>
    Math.exp(logNormalDensity(z(age)) - logNormalTail(z(age))) / sigma;
  const atBirth = logNormalTail(z(0));
  return {
    hazard,
    slope: (age) => hazard(age) * (hazard(age) - z(age) / sigma),
    cumulative: (age) => atBirth - logNormalTail(z(age)),
    findMode: () => M,
  };
}

/** Solves μ′ = μ². A hazard that does not rise with age can only pull the peak below `senescent`. */
function peakBelow({ hazard, slope }: Curve, senescent: number): number | null {
  // The slope of d(x), over l(x).
  const densitySlope = (age: number) => slope(age) - hazard(age) ** 2;
  if (densitySlope(senescent) >= 0) return senescent;
  const steps = 1000;
  const ageAt = (step: number) => senescent * (step / steps);
  for (let step = steps - 1; step >= 0; step--) {
    if (densitySlope(ageAt(step)) > 0) return findRoot(densitySlope, ageAt(step), ageAt(step + 1));
  }
  return null;
}
