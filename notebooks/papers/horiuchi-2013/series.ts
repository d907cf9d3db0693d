// The paper's yearly measures, and what it reads from their trends.
import { greatest, mean } from "d3-array";
import {
  countsOf,
  fitPspline,
  hmdLifeTable,
  lifeExpectancy,
  lifeTable,
  linearTrend,
  medianAge,
  modalAge,
  yearsOf,
  type Population,
  type Sex,
} from "modal-age";

export interface Year {
  sex: Sex;
  year: number;
  /** By P-spline, with each rate at the middle of its year of age. */
  M: number;
  low: number | null;
  high: number | null;
  /** As the paper's R routine has it, with each rate at the start of its year of age. */
  recipeM: number;
  kannistoM: number;
  /** Kannisto's formula on rates that HMD's protocol has not smoothed at old ages. */
  rawKannistoM: number;
  wholeM: number;
  median: number;
  e0: number;
  /** The expected age at death of those who reach 55, 65 and 75. */
  at55: number;
  at65: number;
  at75: number;
  /** μ(M). */
  hazard: number;
  /** d(M), as a share of those alive at 30. */
  peak: number;
  /** Deaths in the modal year of age over deaths in infancy. */
  overInfancy: number;
}

export function yearlyMeasures(population: Population, sex: Sex, from: number): Year[] {
  return yearsOf(population)
    .filter((year) => year >= from)
    .map((year) => {
      const counts = countsOf(population, { sex, years: year });
      const lives = hmdLifeTable(population, { sex, years: year });
      const {
        mode,
        low = null,
        high = null,
      } = modalAge(counts, { method: "pspline", interval: true });
      const [M, curve] = [mode ?? NaN, fitPspline(counts)];
      const wholeM = modalAge(lives, { method: "discrete" }).mode ?? NaN;
      const [e0, at55, at65, at75] = [0, 55, 65, 75].map((age) => age + lifeExpectancy(lives, age));
      return {
        ...{ sex, year, M, low, high, wholeM, e0, at55, at65, at75 },
        recipeM: modalAge(counts, { method: "pspline", ageOrigin: "start" }).mode ?? NaN,
        kannistoM: modalAge(lives).mode ?? NaN,
        rawKannistoM: modalAge(lifeTable(counts, { sex })).mode ?? NaN,
        median: medianAge(lives),
        hazard: curve.hazard(M),
        peak: curve.density(M) / curve.survival(30),
        overInfancy: lives.d[wholeM] / lives.d[0],
      };
    });
}

export const labels = {
  M: "M",
  median: "Median",
  e0: "e₀",
  at55: "55 + e₅₅",
  at65: "65 + e₆₅",
  at75: "75 + e₇₅",
};
export type Shown = keyof typeof labels;

export interface Point {
  year: number;
  measure: string;
  age: number;
}

/** One row for each year and measure, as a chart wants them. */
export function long<Name extends Shown>(
  rows: readonly (Record<Name, number> & { year: number })[],
  names: readonly Name[],
): Point[] {
  return rows.flatMap((row) =>
    names.map((name) => ({ year: row.year, measure: labels[name], age: row[name] })),
  );
}

export const compared = ["M", "e0", "at65"] as const;
export type Gap = Record<(typeof compared)[number] | "year", number>;

/** The first series less the second, in the years that both have. */
export function gaps(first: readonly Year[], second: readonly Year[]): Gap[] {
  return first.flatMap(({ year, M, e0, at65 }) =>
    second
      .filter((other) => other.year === year)
      .map((other) => ({ year, M: M - other.M, e0: e0 - other.e0, at65: at65 - other.at65 })),
  );
}

/** The year of the widest gap. War years are left out, as the paper means the long rise and fall. */
export const peakYear = (rows: readonly Gap[], name: keyof Gap): number =>
  greatest(
    rows.filter(({ year }) => year >= 1946),
    (row) => row[name],
  )?.year ?? NaN;

/** The last year in which something holds. */
export const lastYear = <Row extends { year: number }>(
  rows: readonly Row[],
  holds: (row: Row) => boolean,
): number => Math.max(rows[0].year - 1, ...rows.filter(holds).map(({ year }) => year));

/** The root mean square error of a mode about its linear trend. */
export function rmse(
  rows: readonly Year[],
  y: "M" | "kannistoM" | "rawKannistoM" | "wholeM",
): number {
  const { at } = linearTrend(rows, { x: "year", y });
  return Math.sqrt(mean(rows, (row) => (row[y] - at(row.year)) ** 2) ?? NaN);
}
