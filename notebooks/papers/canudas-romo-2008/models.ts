// The paper's models, and the measures that it reads from them.
import { cross, extent } from "d3-array";
import {
  gompertz,
  lawLifeTable,
  logistic,
  modalAge,
  sdAroundMode,
  yearsBeforeMode,
  type Law,
  type LifeTable,
  type Result,
} from "modal-age";

/** A life table that holds the hazard of each birthday for the whole year. */
export const byYearlySteps = (law: Law): LifeTable =>
  lawLifeTable(law, { method: "start-of-year-hazard" });

/** The whole age with most deaths, their share, and the standard deviation from that age. */
export function wholeAgeMeasures(lives: LifeTable): { M: number; dM: number; SDM: number } {
  const { mode, height } = modalAge(lives, { method: "discrete" });
  const M = mode ?? NaN;
  return { M, dM: height ?? NaN, SDM: sdAroundMode(lives, M, { deathsAt: "start" }) };
}

export type Intervals = Record<"A90" | "A75" | "A50", number>;

/** The years before the mode from which 90%, 75% and 50% of deaths are still to come. */
export function intervals(lives: Law | LifeTable, M: number, wholeAge = false): Intervals {
  const [A90, A75, A50] = [0.9, 0.75, 0.5].map((share) =>
    yearsBeforeMode(lives, M, { share, wholeAge }),
  );
  return { A90, A75, A50 };
}

/** Results whose ids are a common stem and the name of each value. */
export function resultsAt(stem: string, values: Record<string, number>): Result[] {
  return Object.entries(values).map(([name, computed]) => ({ id: stem + name, computed }));
}

/** Table 1's two results, each with the range that α ± 0.05 and β ± 0.0005 allow. */
export function logisticResults(stem: string, alpha: number, beta: number): Result[] {
  const measure = (level: number, b: number): number[] => {
    const { mode, atMode } = logistic({ a: Math.exp(level), b });
    return [mode ?? NaN, atMode?.density ?? NaN];
  };
  const corners = cross([-0.05, 0.05], [-0.0005, 0.0005], (da, db) =>
    measure(alpha + da, beta + db),
  );
  return ["M", "dM"].map((name, at) => {
    const [low = NaN, high = NaN] = extent(corners, (values) => values[at]);
    return { id: stem + name, computed: measure(alpha, beta)[at], range: [low, high] };
  });
}

/** The starred rows of Table 3: what a fitted Gompertz curve implies. */
export function gompertzMeasures(alpha: number, beta: number): Record<string, number> {
  const law = gompertz({ a: Math.exp(alpha), b: beta });
  const M = law.mode ?? NaN;
  return { alpha, beta, M, dM: law.density(M), ...intervals(law, M), SDM: sdAroundMode(law, M) };
}

/** Survivors and deaths at each age, for a chart. */
export function curves(
  law: Law,
  time: number,
): { time: string; age: number; l: number; d: number }[] {
  const { ages, l, d } = byYearlySteps(law);
  return ages.slice(0, 151).map((age) => ({ time: `t = ${time}`, age, l: l[age], d: d[age] }));
}
