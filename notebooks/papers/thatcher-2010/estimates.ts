// The paper's estimators, as the notebook applies them to each life table.
import { groups, sort } from "d3-array";
import {
  countsOf,
  hmdLifeTable,
  lawLifeTable,
  lifeExpectancy,
  logistic,
  modalAge,
  readHmd,
  readLifeTables,
  sdAboveMode,
  twoAgeLogistic,
  yearsOf,
  type Counts,
  type LifeTable,
  type Population,
  type RawData,
  type Sex,
} from "modal-age";

export type AgePair = readonly [number, number];

export const sexes = ["male", "female"] as const;

/** NaN if any value is, so that a failed estimate cannot drop out unnoticed. */
export function average<Row>(rows: readonly Row[], value: (row: Row) => number): number {
  return rows.reduce((sum, row) => sum + value(row), 0) / rows.length;
}

/** e(M) and SD(M+) for a slope, from whole years past the mode with deaths at mid-year. */
export function aboveMode(b: number): { eM: number; sd: number } {
  const M = 80; // Any mode gives the same answer.
  const years = lawLifeTable(logistic({ M, b }), {
    from: M,
    to: M + 60,
    method: "mid-year-deaths",
  });
  return { eM: lifeExpectancy(years, M), sd: sdAboveMode(years, M, { deathsAt: "midpoint" }) };
}

export function slope(rates: LifeTable | Counts, ages: AgePair, rate?: "central"): number {
  return twoAgeLogistic(rates, { ages, rate })?.parameters.b ?? NaN;
}

/** The tables behind Table 2, each under its middle year. HMD stands in for 1920-22. */
export async function englishLifeTables(
  data: RawData,
): Promise<{ sex: Sex; year: number; lives: LifeTable }[]> {
  const decennial = await readLifeTables(data, "england-wales/english-life-tables.csv");
  const interim = await readLifeTables(data, "england-wales/ons-england-wales.xlsx");
  const hmd = await readHmd(data, "GBRTENW");
  const official = [
    ...decennial,
    ...interim.filter(({ period }) => period === "2000-2002" || period === "2003-2005"),
  ];
  return sexes.flatMap((sex) => {
    const own = official
      .filter((found) => found.sex === sex)
      .map(({ period, table }) => {
        const year = Math.ceil(average(String(period).split("-"), Number));
        return { sex, year, lives: table };
      });
    const standIn = { sex, year: 1921, lives: hmdLifeTable(hmd, { sex, years: [1920, 1922] }) };
    return sort([...own, standIn], ({ year }) => year);
  });
}

/** The four quantities of Table 3. */
export interface Estimates {
  mode: number;
  sd: number;
  predictedSd: number;
  b: number;
}

export function estimate(lives: LifeTable, ages: AgePair): Estimates {
  const mode = modalAge(lives).mode ?? NaN;
  const b = slope(lives, ages);
  return {
    mode,
    sd: sdAboveMode(lives, mode, { method: "shortcut" }),
    predictedSd: aboveMode(b).sd,
    b,
  };
}

/** One sex of one population in five calendar years, or in fewer at the end of its series. */
export interface Span {
  key: { code: string; country: string; sex: Sex; start: number; period: string };
  yearly: LifeTable[];
  pooled: LifeTable;
  counts: Counts;
}

/** "England and Wales" for HMD's "England and Wales, Total Population". */
export const countryOf = ({ name }: Population): string => name.split(",")[0];

/** The spans that start from 1900 (Japan from 1950) to `lastStart`. */
export function spansOf(population: Population, lastStart: number): Span[] {
  const fives = groups(yearsOf(population), (year) => year - (year % 5)).filter(
    ([start, years]) => start >= 1900 && start <= lastStart && years[0] === start,
  );
  return sexes.flatMap((sex) =>
    fives.map(([start, years]) => {
      const whole = { sex, years: [start, Math.max(...years)] as const, allowGaps: true };
      const period = `${start}-${String(whole.years[1]).slice(2)}`;
      return {
        key: { code: population.code, country: countryOf(population), sex, start, period },
        yearly: years.map((year) => hmdLifeTable(population, { sex, years: year })),
        pooled: hmdLifeTable(population, whole),
        counts: countsOf(population, whole),
      };
    }),
  );
}

export async function readSpans(
  data: RawData,
  codes: readonly string[],
  { lastStart = 2000, source = "hmd" } = {},
): Promise<Span[]> {
  const populations = await Promise.all(codes.map((code) => readHmd(data, code, { source })));
  return populations.flatMap((population) => spansOf(population, lastStart));
}

/** The mean of the span's single-year estimates. */
export function meanEstimates({ yearly }: Span, ages: AgePair): Estimates {
  const each = yearly.map((lives) => estimate(lives, ages));
  const mean = (name: keyof Estimates): number => average(each, (one) => one[name]);
  return { mode: mean("mode"), sd: mean("sd"), predictedSd: mean("predictedSd"), b: mean("b") };
}

/** Whether two adult ages share the most deaths once these are whole numbers out of 100,000. */
export function hasTiedModes({ d }: LifeTable): boolean {
  const deaths = d.slice(50).map((share) => Math.round(100_000 * share));
  const most = Math.max(...deaths);
  return deaths.indexOf(most) !== deaths.lastIndexOf(most);
}
