// Equations 4 to 9 and Appendix E, checked by brute force from each law's conventional formula.
import { gompertz, logistic, weibull, type Law } from "modal-age";

/** The mode, and the hazard, the survivors and the density of deaths there. */
type AtMode = Record<"M" | "μ(M)" | "l(M)" | "d(M)", number>;

interface Model {
  name: string;
  /** Equations 1 to 3. */
  hazard: (age: number) => number;
  /** Equations 4 to 6 from the library, or 7 to 9 if Makeham's constant is above zero. */
  inTermsOfM: (M: number, c: number) => Law;
  /** Appendix E. */
  formulas: AtMode;
}

function gompertzModel(a: number, b: number): Model {
  const l = Math.exp(a / b - 1);
  return {
    name: "Gompertz",
    hazard: (x) => a * Math.exp(b * x),
    inTermsOfM: (M, c) => gompertz({ M, b, c }),
    formulas: { M: Math.log(b / a) / b, "μ(M)": b, "l(M)": l, "d(M)": b * l },
  };
}

function logisticModel(a: number, b: number, g: number): Model {
  const l = ((1 + b / g) / (1 + a / g)) ** (-g / b);
  const d = b / ((1 + b / g) ** (1 + g / b) * (1 + a / g) ** (-g / b));
  return {
    name: "Logistic",
    hazard: (x) => (a * Math.exp(b * x)) / (1 + (a / g) * Math.exp(b * x)),
    inTermsOfM: (M, c) => logistic({ M, b, g, c }),
    formulas: { M: Math.log(b / a) / b, "μ(M)": b / (1 + b / g), "l(M)": l, "d(M)": d },
  };
}

function weibullModel(a: number, b: number): Model {
  const M = (b / a) ** (1 / (b + 1));
  const l = Math.exp(-b / (b + 1));
  return {
    name: "Weibull",
    hazard: (x) => a * x ** b,
    inTermsOfM: (mode, c) => weibull({ M: mode, b, c }),
    formulas: { M, "μ(M)": b / M, "l(M)": l, "d(M)": (b / M) * l },
  };
}

/** Finds the peak of deaths by stepping through life a five-hundredth of a year at a time. */
function byBruteForce(hazard: Model["hazard"]): AtMode {
  const step = 0.002;
  let cumulative = 0;
  let peak = { M: 0, "μ(M)": 0, "l(M)": 1, "d(M)": 0 };
  for (let age = step; age < 110; age += step) {
    cumulative += hazard(age - step / 2) * step;
    const alive = Math.exp(-cumulative);
    const deaths = hazard(age) * alive;
    if (deaths > peak["d(M)"])
      peak = { M: age, "μ(M)": hazard(age), "l(M)": alive, "d(M)": deaths };
  }
  return peak;
}

export interface Check {
  law: string;
  quantity: string;
  formula: number;
  numerical: number;
}

function checksOf({ name: law, hazard, inTermsOfM, formulas }: Model): Check[] {
  const found = byBruteForce(hazard);
  const c = 0.002;
  const atMode = (["M", "μ(M)", "l(M)", "d(M)"] as const).map((quantity) => ({
    law,
    quantity,
    formula: formulas[quantity],
    numerical: found[quantity],
  }));
  return [
    ...atMode,
    {
      law,
      quantity: "μ(100), from M",
      formula: inTermsOfM(formulas.M, 0).hazard(100),
      numerical: hazard(100),
    },
    {
      law,
      quantity: `μ(100), with c = ${c}`,
      formula: inTermsOfM(formulas.M, c).hazard(100),
      numerical: c + hazard(100),
    },
  ];
}

/** Each formula beside its numerical value, for three laws with typical slopes and modes. */
export function formulaChecks(): (Check & { error: number })[] {
  const models = [gompertzModel(1e-5, 0.11), logisticModel(5e-6, 0.12, 1), weibullModel(4e-19, 9)];
  return models.flatMap(checksOf).map((check) => ({
    ...check,
    error: Math.abs(check.formula / check.numerical - 1),
  }));
}
