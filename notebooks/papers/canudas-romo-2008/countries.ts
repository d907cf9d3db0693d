// What Table 3 and Figure 4 take from each country's life tables, for both sexes together.
import { mean, range } from "d3-array";
import {
  hmdLifeTable,
  linearTrend,
  modalAge,
  sdAroundMode,
  type LifeTable,
  type Population,
  type Result,
} from "modal-age";
import { gompertzMeasures, intervals, resultsAt, type Intervals } from "./models.js";

export const countryOf = ({ name }: Population): string =>
  name.split(",")[0].replace(/^The | of America$/g, "");

export const tableOf = (
  population: Population,
  years: number | readonly [number, number],
): LifeTable => hmdLifeTable(population, { sex: "total", years });

export function peakOf(lives: LifeTable): { M: number; dM: number } {
  const { mode } = modalAge(lives);
  return { M: mode ?? NaN, dM: lives.d[Math.floor(mode ?? NaN)] };
}

/** The years of Table 3. The paper's data reached 2000 in two countries only. */
export const yearsOfTable = (code: string): number[] =>
  range(1970, ["NLD", "SWE"].includes(code) ? 2001 : 1996, 5);

/** Ways to read "five-year moving average", by the first of the five years less the row's year. */
export const readings = [
  { reading: "Mean of years t − 2 to t + 2", first: -2, pooled: false },
  { reading: "Mean of years t − 1 to t + 3", first: -1, pooled: false },
  { reading: "Mean of years t − 4 to t", first: -4, pooled: false },
  { reading: "Mean of years t to t + 4", first: 0, pooled: false },
  { reading: "One table for t − 2 to t + 2", first: -2, pooled: true },
  { reading: "One table for t to t + 4", first: 0, pooled: true },
];

export interface TableRow extends Intervals {
  reading: string;
  code: string;
  country: string;
  year: number;
  M: number;
  dM: number;
  SDM: number;
}

/** The mode is averaged. The intervals and SDM take it to the single year's table. */
export function tableRows(population: Population): TableRow[] {
  const { code } = population;
  return readings.flatMap(({ reading, first, pooled }) =>
    yearsOfTable(code).map((year) => {
      const from = year + first;
      const spans = pooled ? [[from, from + 4] as const] : range(from, from + 5);
      const peaks = spans.map((years) => peakOf(tableOf(population, years)));
      const [M = NaN, dM = NaN] = [mean(peaks, (peak) => peak.M), mean(peaks, (peak) => peak.dM)];
      const lives = tableOf(population, year);
      const SDM = sdAroundMode(lives, M, { deathsAt: "start" });
      return {
        reading,
        code,
        country: countryOf(population),
        year,
        M,
        dM,
        ...intervals(lives, M, true),
        SDM,
      };
    }),
  );
}

export const stemOf = ({ code, year }: { code: string; year: number }): string =>
  `table-3/${code}/total/${year}/`;

export function tableResults(rows: readonly TableRow[], reading: string): Result[] {
  return rows
    .filter((row) => row.reading === reading)
    .flatMap((row) => resultsAt(stemOf(row), { M: row.M, dM: row.dM, A90: row.A90, SDM: row.SDM }));
}

export interface GompertzFit {
  code: string;
  year: number;
  /** 0 if q(x) is entered at age x, and 1 if at x + 1. */
  offset: number;
  alpha: number;
  beta: number;
}

/** Least squares on ln q(x) over what are taken to be ages 30 to 90. */
export function gompertzFit(population: Population, offset: number): GompertzFit {
  const year = Math.max(...yearsOfTable(population.code));
  const { q } = tableOf(population, year);
  const points = range(30, 91).map((age) => ({ age, logQ: Math.log(q[age - offset]) }));
  const { intercept, slope } = linearTrend(points, { x: "age", y: "logQ" });
  return { code: population.code, year, offset, alpha: intercept, beta: slope };
}

export function fitResults(fits: readonly GompertzFit[], offset: number): Result[] {
  return fits
    .filter((fit) => fit.offset === offset)
    .flatMap((fit) => resultsAt(`${stemOf(fit)}gompertz-`, gompertzMeasures(fit.alpha, fit.beta)))
    .filter(({ id }) => !/A(75|50)$/.test(id));
}
