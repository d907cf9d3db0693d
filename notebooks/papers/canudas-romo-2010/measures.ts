// The three measures of longevity, and who holds their records.
import { range } from "d3-array";
import {
  hmdLifeTable,
  lifeExpectancy,
  lifeTable,
  medianAge,
  modalAge,
  readAbridgedHmdRates,
  records,
  required,
  rowsWith,
  yearsOf,
  type LifeTable,
  type Population,
  type RawData,
  type Sex,
} from "modal-age";

export const sexes = ["female", "male"] as const;
export const measures = ["M", "Md", "e0"] as const;
export type Measure = (typeof measures)[number];
export const measureNames = { M: "Mode", Md: "Median", e0: "Life expectancy" };

export interface Longevity {
  /** Null if the table has no adult peak. */
  M: number | null;
  Md: number;
  e0: number;
}

export function longevity(lives: LifeTable): Longevity {
  return { M: modalAge(lives).mode, Md: medianAge(lives), e0: lifeExpectancy(lives) };
}

/** The three measures of one population, sex and year. */
export type Entry = { code: string; sex: Sex; year: number } & Longevity;

export function entriesOf(
  populations: readonly Population[],
  from: number,
  to: number,
  ofSexes: readonly Sex[] = sexes,
): Entry[] {
  return populations.flatMap((population) =>
    yearsOf(population)
      .filter((year) => year >= from && year <= to)
      .flatMap((year) =>
        ofSexes.map((sex) => {
          const lives = hmdLifeTable(population, { sex, years: year });
          return { code: population.code, sex, year, ...longevity(lives) };
        }),
      ),
  );
}

/** The highest value of one measure in one year. */
export interface RecordRow {
  sex: Sex;
  measure: Measure;
  year: number;
  value: number;
  holder: string;
}

export function recordsAmong(entries: readonly Entry[]): RecordRow[] {
  const ofSexes = [...new Set(entries.map(({ sex }) => sex))];
  return ofSexes.flatMap((sex) =>
    measures.flatMap((measure) =>
      records(rowsWith(entries, { sex }), { x: "year", y: measure, holder: "code" }).map(
        ({ x, value, holders }) => ({ sex, measure, year: x, value, holder: holders[0] }),
      ),
    ),
  );
}

/** New Zealand's non-Maori before 1901. Each year gets the values of its five-year period. */
export async function lostYearsOfNewZealand(data: RawData): Promise<Entry[]> {
  const { code, periods } = await readAbridgedHmdRates(data, "NZL_NM");
  return range(periods[0].year, 1901).flatMap((year) => {
    const period = required(periods.filter((one) => one.year <= year).at(-1), "Its period");
    return sexes.map((sex) => {
      const { Md, e0 } = longevity(lifeTable(period[sex], { sex, protocol: "v5" }));
      return { code, sex, year, M: null, Md, e0 };
    });
  });
}

/** Some entries, with those of an older download in their place wherever it has the population. */
export function replacedBy(entries: readonly Entry[], older: readonly Entry[]): Entry[] {
  const replaced = new Set(older.map(({ code }) => code));
  return [...entries.filter(({ code }) => !replaced.has(code)), ...older];
}

export interface Experiment {
  measure: Measure;
  /** Where the halved rates lie, as seen from the measure. */
  side: "below" | "above";
  /** The change in the measure, in years. */
  change: number;
}

/** The theorem is about the age with the most deaths, so its mode is a whole age. */
function measuresOfRates(ages: readonly number[], m: readonly number[]): Record<Measure, number> {
  const lives = lifeTable({ ages, m, open: true });
  const M = required(modalAge(lives, { method: "discrete" }).mode, "The mode");
  return { M, Md: medianAge(lives), e0: lifeExpectancy(lives) };
}

/** Halves the death rates of ages 0 to 4, then of 1 to 5, and so on to 99 to 103. */
export function halveEachBand({ ages, m }: LifeTable): Experiment[] {
  const before = measuresOfRates(ages, m);
  // A small population can have five ages without a death, and then there is nothing to halve.
  const starts = range(100).filter((start) => m.slice(start, start + 5).some((rate) => rate > 0));
  return starts.flatMap((start) => {
    const halved = m.map((rate, age) => (age >= start && age < start + 5 ? rate / 2 : rate));
    const after = measuresOfRates(ages, halved);
    return measures.flatMap((measure): Experiment[] => {
      const age = Math.floor(before[measure]);
      const change = after[measure] - before[measure];
      if (start + 5 <= age) return [{ measure, side: "below", change }];
      return start > age ? [{ measure, side: "above", change }] : [];
    });
  });
}
