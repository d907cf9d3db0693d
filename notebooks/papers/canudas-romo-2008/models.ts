// The measures that the paper reads from a law of mortality or from a life table.
import { cross, range } from "d3-array";
import {
  gompertz,
  lifeExpectancy,
  lifeTable,
  logistic,
  modalAge,
  required,
  sdAroundMode,
  yearsBeforeMode,
  type Law,
  type LifeTable,
} from "modal-age";

/** The mode, and the modal value d(M). */
export interface Peak {
  M: number;
  dM: number;
}

export type Intervals = Record<"A90" | "A75" | "A50", number>;

/** The peak of deaths, and their spread around it. */
export type Measures = Peak & Intervals & { SDM: number };

/** An ordinary life table, whose death rate in each year of age is the hazard at its start. */
export function tabulate(law: Law): LifeTable {
  const hazards = range(400).map((age) => law.hazard(age));
  // From a rate of 2 on, the usual formula would have more people die than are alive.
  const m = hazards.filter((hazard) => hazard < 2);
  return lifeTable({ ages: range(m.length), m, open: true }, { protocol: "v5" });
}

/** The years before the mode from which 90%, 75% and 50% of deaths are still to come. */
export function intervals(lives: Law | LifeTable, M: number, { wholeAge = false } = {}): Intervals {
  const before = (share: number) => yearsBeforeMode(lives, M, { share, wholeAge });
  return { A90: before(0.9), A75: before(0.75), A50: before(0.5) };
}

/** The measures as the paper's formulas and integrals define them. */
export function byIntegrals(law: Law): Measures & { lM: number; e0: number } {
  const M = required(law.mode, "The mode of the model");
  return {
    M,
    dM: law.density(M),
    lM: law.survival(M),
    SDM: sdAroundMode(law, M),
    e0: lifeExpectancy(law),
    ...intervals(law, M),
  };
}

/**
 * The measures from the law's life table, with each death at its whole age. `M` is the whole age
 * with the most deaths, and the intervals end at `fineM`, which is Kannisto's mode.
 */
export function byLifeTable(law: Law): Measures & { fineM: number; e0: number } {
  const lives = tabulate(law);
  const M = required(modalAge(lives, { method: "discrete" }).mode, "The mode of the model");
  const fineM = required(modalAge(lives).mode, "The mode of the model");
  return {
    M,
    fineM,
    dM: lives.d[M],
    SDM: sdAroundMode(lives, M, { deathsAt: "start" }),
    e0: lifeExpectancy(lives),
    ...intervals(lives, fineM, { wholeAge: true }),
  };
}

/** What the Gompertz curve with these parameters implies. */
export function gompertzMeasures(alpha: number, beta: number): Measures {
  return byIntegrals(gompertz({ a: Math.exp(alpha), b: beta }));
}

/** The mode and the modal value of the logistic curve, by the paper's equations 13 and 14. */
export function logisticPeak(alpha: number, beta: number): Peak {
  const law = logistic({ a: Math.exp(alpha), b: beta });
  const M = required(law.mode, "The mode of the logistic curve");
  return { M, dM: law.density(M) };
}

/** The least and greatest of both, over the parameters that round to the printed ones. */
export function roundingRanges(
  alpha: number,
  beta: number,
): { rangeOfM: number[]; rangeOfDM: number[] } {
  const levels = [alpha - 0.05, alpha + 0.05];
  const slopes = [beta - 0.0005, beta + 0.0005];
  const corners = cross(levels, slopes, logisticPeak);
  const span = (values: number[]) => [Math.min(...values), Math.max(...values)];
  return {
    rangeOfM: span(corners.map(({ M }) => M)),
    rangeOfDM: span(corners.map(({ dM }) => dM)),
  };
}

export interface CurvePoint {
  time: string;
  age: number;
  survivors: number;
  deaths: number;
}

/** Survivors and deaths at each age and at several times, for a chart. */
export function curves(lawAt: (time: number) => Law, times: number[]): CurvePoint[] {
  return times.flatMap((time) => {
    const { ages, l, d } = tabulate(lawAt(time));
    return ages
      .filter((age) => l[age] > 1e-5)
      .map((age) => ({ time: `t = ${time}`, age, survivors: l[age], deaths: d[age] }));
  });
}
