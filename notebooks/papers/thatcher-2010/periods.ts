// HMD's populations in the paper's five-year periods, and the series that these periods form.
import { deviation, groups, pairs } from "d3-array";
import {
  average,
  countryOf,
  countsOf,
  hmdLifeTable,
  yearsOf,
  type Counts,
  type LifeTable,
  type Population,
} from "modal-age";

export const sexes = ["male", "female"] as const;

/** What names one sex of one population in one period. */
export interface PeriodKey {
  code: string;
  country: string;
  sex: string;
  start: number;
  end: number;
  /** As the paper writes it, such as "1950-54". */
  period: string;
}

/** Five calendar years, or fewer at the end of a series. */
export interface Period {
  key: PeriodKey;
  /** A life table for each year. */
  yearly(): LifeTable[];
  /** One life table for all the years. */
  pooled(): LifeTable;
  counts(): Counts;
}

/** The periods of each sex that start in a year divisible by five, and lie within these years. */
export function fiveYearPeriods(population: Population, first: number, last: number): Period[] {
  const years = yearsOf(population).filter((year) => year >= first && year <= last);
  const fives = groups(years, (year) => year - (year % 5));
  const names = { code: population.code, country: countryOf(population) };
  return sexes.flatMap((sex) =>
    fives
      .filter(([start, own]) => own[0] === start)
      .map(([start, own]) => {
        const end = Math.max(...own);
        const whole = { sex, years: [start, end] as const, allowGaps: true };
        return {
          key: { ...names, sex, start, end, period: `${start}-${String(end).slice(2)}` },
          yearly: () => own.map((year) => hmdLifeTable(population, { sex, years: year })),
          pooled: () => hmdLifeTable(population, whole),
          counts: () => countsOf(population, whole),
        };
      }),
  );
}

/** The mean of each yearly estimate. It is null where any year gives none. */
export function meanOfYears<Field extends string>(
  years: Record<Field, number | null>[],
): Record<Field, number | null> {
  const means = { ...years[0] };
  for (const field of Object.keys(means) as Field[]) {
    const isComplete = years.every((year) => year[field] !== null);
    means[field] = isComplete ? average(years, (year) => year[field]) : null;
  }
  return means;
}

/** The years in which two adult ages share the most deaths, as whole numbers out of 100,000. */
export function yearsWithTiedModes(period: Period): number[] {
  return period.yearly().flatMap(({ d }, index) => {
    const deaths = d.slice(50).map((share) => Math.round(100_000 * share));
    const most = Math.max(...deaths);
    return deaths.indexOf(most) === deaths.lastIndexOf(most) ? [] : [period.key.start + index];
  });
}

/** The values of each country and sex in order of time, without the periods that have none. */
function seriesOf<Row extends PeriodKey>(rows: readonly Row[], field: keyof Row): number[][] {
  const measured = rows.filter((row) => row[field] !== null);
  return groups(measured, ({ code, sex }) => `${code} ${sex}`)
    .map(([, own]) => own.map((row) => Number(row[field])))
    .filter((values) => values.length > 1);
}

/** For each country and sex, the change in a field from its first period to its last. */
export function changesIn<Row extends PeriodKey>(rows: readonly Row[], field: keyof Row): number[] {
  return seriesOf(rows, field).map((values) => values[values.length - 1] - values[0]);
}

/** How erratic a field is: the standard deviation of its steps, averaged over the series. */
export function roughness<Row extends PeriodKey>(rows: readonly Row[], field: keyof Row): number {
  const steps = (values: number[]): number[] => pairs(values, (before, after) => after - before);
  return average(seriesOf(rows, field), (values) => deviation(steps(values)));
}
