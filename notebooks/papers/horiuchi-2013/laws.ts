// The laws of mortality that the paper fits in its Section 5.
import {
  countsOf,
  fitLaw,
  fitPspline,
  hmdLifeTable,
  required,
  type LawFit,
  type Population,
} from "modal-age";

export interface GompertzFit {
  year: number;
  a: number;
  b: number;
  gompertzM: number;
  /** By P-spline, with each rate at the middle of its year of age, and then at its start. */
  M: number;
  routineM: number;
  m0: number;
}

/** Gompertz's law for men aged 60 to 90 in one year, beside the P-spline mode and the infant rate. */
export function gompertzFit(
  population: Population,
  year: number,
  method: "least-squares" | "poisson" = "least-squares",
): GompertzFit {
  const counts = countsOf(population, { sex: "male", years: year });
  const lives = hmdLifeTable(population, { sex: "male", years: year });
  const fit = fitLaw(method === "poisson" ? counts : lives, { law: "gompertz", from: 60, to: 90 });
  return {
    year,
    a: fit.parameters.a,
    b: fit.parameters.b,
    gompertzM: required(fit.mode, `The Gompertz mode of ${year}`),
    M: required(fitPspline(counts).mode, `The P-spline mode of ${year}`),
    routineM: required(fitPspline(counts, { ageOrigin: "start" }).mode, `The mode of ${year}`),
    m0: lives.m[0],
  };
}

/** A law fitted by Poisson likelihood to Swedish women aged 55 to 95 in 1973–77. */
export function swedishFit(sweden: Population, law: "logistic3" | MakehamLaw): LawFit {
  const counts = countsOf(sweden, { sex: "female", years: [1973, 1977] });
  return fitLaw(counts, { law, from: 55, to: 95 });
}

const makehamLaws = [
  { name: "Gompertz–Makeham", law: "gompertz-makeham" },
  { name: "Logistic–Makeham", law: "logistic3-makeham" },
  { name: "Weibull–Makeham", law: "weibull-makeham" },
] as const;
type MakehamLaw = (typeof makehamLaws)[number]["law"];

export interface MakehamFit {
  law: string;
  c: number;
  M: number;
  Ms: number;
  senescent: number;
}

/** Equations 7 to 9: each law's two modes, and the per cent of μ(M) that is senescent. */
export function makehamFits(sweden: Population): MakehamFit[] {
  return makehamLaws.map(({ name, law }) => {
    const fit = swedishFit(sweden, law);
    const M = required(fit.mode, `The mode of the ${name} law`);
    const { c, M: Ms } = fit.parameters;
    return { law: name, c, M, Ms, senescent: 100 * (1 - c / fit.hazard(M)) };
  });
}
