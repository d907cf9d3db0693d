// Appendices C, D and E, checked by brute force from each law's conventional formula alone.
import { greatest, range } from "d3-array";
import { gompertz, lifeExpectancy, logistic, weibull, type Law } from "modal-age";

interface Model {
  name: string;
  /** Equations 1 to 3. */
  hazard: (age: number) => number;
  /** Equations 4 to 6, from the library. */
  inTermsOfM: (M: number) => Law;
  /** M, μ(M), l(M) and d(M), by Appendix E. */
  formulas: number[];
}

function gompertzModel(a: number, b: number): Model {
  const l = Math.exp(a / b - 1);
  return {
    name: "Gompertz",
    hazard: (x) => a * Math.exp(b * x),
    inTermsOfM: (M) => gompertz({ M, b }),
    formulas: [Math.log(b / a) / b, b, l, b * l],
  };
}

function logisticModel(a: number, b: number, g: number): Model {
  const l = ((1 + b / g) / (1 + a / g)) ** (-g / b);
  const d = b / ((1 + b / g) ** (1 + g / b) * (1 + a / g) ** (-g / b));
  return {
    name: "Logistic",
    hazard: (x) => (a * Math.exp(b * x)) / (1 + (a / g) * Math.exp(b * x)),
    inTermsOfM: (M) => logistic({ M, b, g }),
    formulas: [Math.log(b / a) / b, b / (1 + b / g), l, d],
  };
}

function weibullModel(a: number, b: number): Model {
  const [M, l] = [(b / a) ** (1 / (b + 1)), Math.exp(-b / (b + 1))];
  return {
    name: "Weibull",
    hazard: (x) => a * x ** b,
    inTermsOfM: (mode) => weibull({ M: mode, b }),
    formulas: [M, b / M, l, (b / M) * l],
  };
}

const models = [gompertzModel(1e-5, 0.11), logisticModel(1e-5, 0.11, 0.8), weibullModel(4e-19, 9)];

/** M, μ(M), l(M) and d(M), by stepping through life a five-hundredth of a year at a time. */
function byBruteForce(hazard: Model["hazard"]): number[] {
  const step = 0.002;
  let cumulative = 0;
  const points = range(step, 110, step).map((age) => {
    cumulative += hazard(age - step / 2) * step;
    return [age, hazard(age), Math.exp(-cumulative), hazard(age) * Math.exp(-cumulative)];
  });
  return greatest(points, (point: number[]) => point[3]) ?? [];
}

export interface Check {
  law: string;
  quantity: string;
  formula: number;
  numerical: number;
}

/** Appendix E's four formulas for each law, and Appendix D's M form of the hazard at age 100. */
export function formulaChecks(): Check[] {
  return models.flatMap(({ name, hazard, inTermsOfM, formulas }) => {
    const found = byBruteForce(hazard);
    return [
      ...["M", "μ(M)", "l(M)", "d(M)"].map((quantity, at) => ({
        law: name,
        quantity,
        formula: formulas[at],
        numerical: found[at],
      })),
      {
        law: name,
        quantity: "μ(100), from M",
        formula: inTermsOfM(formulas[0]).hazard(100),
        numerical: hazard(100),
      },
    ];
  });
}

/** Appendix C: the gains in M, e(55), e(65) and e(75) when a law's curve shifts by some years. */
export function gainsFromShift(before: Law, after: Law): number[] {
  const gain = (age: number): number => lifeExpectancy(after, age) - lifeExpectancy(before, age);
  return [(after.mode ?? NaN) - (before.mode ?? NaN), ...[55, 65, 75].map(gain)];
}
