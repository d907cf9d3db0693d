import { range } from "d3-array";

export const AGES = range(111);

/** The rate at the middle of an age, on a logit line that has this level at age 80. */
export const logitLine = (level, slope) => (age) =>
  1 / (1 + Math.exp(-level - slope * (age + 0.5 - 80)));

/** Counts in HMD's shape whose deaths follow the rates exactly. */
export function countsUnder(rate, exposure = () => 1e4) {
  const exposures = AGES.map(exposure);
  return {
    ages: AGES,
    deaths: AGES.map((age) => exposures[age] * rate(age)),
    exposures,
    open: true,
  };
}

/** The counts with the deaths and the exposure of some ages replaced. */
export function withRows(counts, rows) {
  return {
    ...counts,
    deaths: counts.deaths.map((deaths, age) => rows[age]?.[0] ?? deaths),
    exposures: counts.exposures.map((exposure, age) => rows[age]?.[1] ?? exposure),
  };
}

export const periodOf = (female, male = female) => ({ label: "2000", year: 2000, female, male });
