// The three measures of longevity, and who holds their records.
import { range } from "d3-array";
import {
  hmdLifeTable,
  lifeExpectancy,
  lifeTable,
  medianAge,
  modalAge,
  readHmd,
  records,
  yearsOf,
  type LifeTable,
  type RawData,
  type Sex,
} from "modal-age";

export const measures = ["M", "Md", "e0"] as const;
export type Measure = (typeof measures)[number];
export const measureNames: Record<Measure, string> = {
  M: "Mode",
  Md: "Median",
  e0: "Life expectancy",
};

export function longevity(lives: LifeTable): Record<Measure, number> {
  return { M: modalAge(lives).mode ?? NaN, Md: medianAge(lives), e0: lifeExpectancy(lives) };
}

/** The best value of one measure in one year. */
export interface RecordRow {
  sex: Sex;
  measure: Measure;
  year: number;
  value: number;
  holder: string;
}

export interface Contest {
  codes: readonly string[];
  sexes: readonly Sex[];
  years: readonly [number, number];
  /** The populations to take from the download of 2009. */
  from2009?: readonly string[];
}

export async function findRecords(data: RawData, contest: Contest): Promise<RecordRow[]> {
  const {
    codes,
    sexes,
    years: [first, last],
    from2009 = [],
  } = contest;
  const entries: {
    code: string;
    sex: Sex;
    year: number;
    M: number | null;
    Md: number;
    e0: number;
  }[] = [];
  for (const code of codes) {
    const population = await readHmd(data, code, {
      source: from2009.includes(code) ? "hmd-2009" : "hmd",
    });
    for (const year of yearsOf(population).filter((one) => one >= first && one <= last)) {
      for (const sex of sexes) {
        const { M, Md, e0 } = longevity(hmdLifeTable(population, { sex, years: year }));
        // A table without an adult peak does not compete for the mode.
        entries.push({ code, sex, year, M: Number.isNaN(M) ? null : M, Md, e0 });
      }
    }
  }
  return sexes.flatMap((sex) =>
    measures.flatMap((measure) =>
      records(
        entries.filter((entry) => entry.sex === sex),
        { x: "year", y: measure, holder: "code" },
      ).map(({ x, value, holders }) => ({ sex, measure, year: x, value, holder: holders[0] })),
    ),
  );
}

export interface Experiment {
  measure: Measure;
  side: "below" | "above";
  /** The change in the measure, in years. */
  change: number;
}

/** Halves the death rates of each five years of age in turn. The mode is the whole age, as in the theorem. */
export function halveEachBand({ ages, m }: LifeTable): Experiment[] {
  const measure = (rates: readonly number[]): Record<Measure, number> => {
    const lives = lifeTable({ ages, m: rates, open: true });
    return { ...longevity(lives), M: modalAge(lives, { method: "discrete" }).mode ?? NaN };
  };
  const before = measure(m);
  return range(0, 100).flatMap((start) => {
    const after = measure(
      m.map((rate, age) => (age >= start && age < start + 5 ? rate / 2 : rate)),
    );
    return measures.flatMap((name): Experiment[] => {
      const [age, change] = [Math.floor(before[name]), after[name] - before[name]];
      if (start + 5 <= age) return [{ measure: name, side: "below", change }];
      return start > age ? [{ measure: name, side: "above", change }] : [];
    });
  });
}
