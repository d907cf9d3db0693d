// The paper's yearly measures, and what it reads from their trends.
import { greatest, max, range } from "d3-array";
import {
  average,
  countryOf,
  countsOf,
  fitPspline,
  hmdLifeTable,
  lifeExpectancy,
  linearTrend,
  medianAge,
  modalAge,
  movingAverage,
  required,
  skipCell,
  yearsOf,
  type Population,
  type Sex,
} from "modal-age";

export const sexes = ["female", "male"] as const;

/** One sex in one year. A mode is null where deaths have no peak in old age. */
export interface Year {
  name: string;
  sex: Sex;
  year: number;
  /** By P-spline, with each rate at the middle of its year of age. */
  M: number | null;
  /** As the paper's R routine has it, with each rate at the start of its year of age. */
  routineM: number | null;
  kannistoM: number | null;
  wholeM: number | null;
  median: number;
  e0: number;
  /** The expected age at death of those who reach 55, 65 and 75. */
  at55: number;
  at65: number;
  at75: number;
  /** μ(M). */
  hazard: number | null;
  /** d(M), as a share of those alive at 30. */
  peak: number | null;
  /** Whether the modal year of age has more deaths than infancy. */
  exceedsInfancy: boolean;
}

function measuresOf(population: Population, sex: Sex, year: number): Year {
  const counts = countsOf(population, { sex, years: year });
  const lives = hmdLifeTable(population, { sex, years: year });
  const curve = fitPspline(counts);
  const M = curve.mode;
  const wholeM = modalAge(lives, { method: "discrete" }).mode;
  return {
    name: countryOf(population),
    sex,
    year,
    M,
    routineM: fitPspline(counts, { ageOrigin: "start" }).mode,
    kannistoM: modalAge(lives).mode,
    wholeM,
    median: medianAge(lives),
    e0: lifeExpectancy(lives),
    at55: 55 + lifeExpectancy(lives, 55),
    at65: 65 + lifeExpectancy(lives, 65),
    at75: 75 + lifeExpectancy(lives, 75),
    hazard: M === null ? null : curve.hazard(M),
    peak: M === null ? null : curve.density(M) / curve.survival(30),
    exceedsInfancy: wholeM !== null && lives.d[wholeM] > lives.d[0],
  };
}

export function yearlyMeasures(
  population: Population,
  sex: Sex,
  from: number,
  to = Infinity,
): Year[] {
  const years = yearsOf(population).filter((year) => year >= from && year <= to);
  return years.map((year) => measuresOf(population, sex, year));
}

/** The paper's own years if the data have them all, and otherwise as many, evenly spread. */
export function pickYears(wanted: readonly number[], available: readonly number[]): number[] {
  const areAscending = wanted.every((year, index) => index === 0 || year > wanted[index - 1]);
  if (areAscending && wanted.every((year) => available.includes(year))) return [...wanted];
  if (available.length < wanted.length) skipCell("The data cover too few years for this.");
  const step = (available.length - 1) / Math.max(1, wanted.length - 1);
  return wanted.map((_, index) => available[Math.round(index * step)]);
}

/** The years in which five unbroken years of data begin. */
export function fiveYearStarts(years: readonly number[]): number[] {
  return years.filter((start) => range(start, start + 5).every((year) => years.includes(year)));
}

type Measure = "M" | "e0" | "at55" | "at65" | "at75" | "median";

/** How much a measure changed from the first of these years to the last. */
export function change(rows: readonly Year[], measure: Measure): number {
  const first = required(rows.at(0)?.[measure], "The first year’s value");
  const last = required(rows.at(-1)?.[measure], "The last year’s value");
  return last - first;
}

/** The root mean square error of a mode about its linear trend, over the years that have one. */
export function rmse(rows: readonly Year[], mode: "M" | "kannistoM" | "wholeM"): number {
  const known = rows.flatMap(({ year, [mode]: age }) => (age === null ? [] : [{ year, age }]));
  if (known.length < 3) skipCell("A trend needs the modes of at least three years since 1950.");
  const trend = linearTrend(known, { x: "year", y: "age" });
  return Math.sqrt(average(known, ({ year, age }) => (age - trend.at(year)) ** 2));
}

/** The year from which the mode stays above an age. */
export function aboveSince(rows: readonly Year[], age: number): number | "never" {
  const staysAbove = (index: number) => rows.slice(index).every(({ M }) => M !== null && M > age);
  return rows.find((_, index) => staysAbove(index))?.year ?? "never";
}

type Compared = "M" | "e0" | "at65";
type Gap = Record<Compared, number | null> & { year: number };

/** The same question, asked of each of the three measures that the paper compares. */
function byMeasure<Answer>(ask: (measure: Compared) => Answer): Record<Compared, Answer> {
  return { M: ask("M"), e0: ask("e0"), at65: ask("at65") };
}

/** The first series less the second, in the years that both have. */
export function gaps(first: readonly Year[], second: readonly Year[]): Gap[] {
  return first.flatMap((one) => {
    const other = second.find(({ year }) => year === one.year);
    if (!other) return [];
    const differences = byMeasure((measure) => {
      const minuend = one[measure];
      const subtrahend = other[measure];
      return minuend === null || subtrahend === null ? null : minuend - subtrahend;
    });
    return [{ year: one.year, ...differences }];
  });
}

/** The year in which each gap is widest. */
export function peakYears(rows: readonly Gap[]): Record<Compared, number> {
  return byMeasure((measure) => {
    const known = rows.filter((row) => row[measure] !== null);
    return required(greatest(known, (row) => row[measure])?.year, "The widest gap");
  });
}

/** The gaps as means over five years. The two years at either end drop out. */
export function fiveYearMeans(rows: readonly Gap[]): Gap[] {
  const means = byMeasure((y) => movingAverage(rows, { x: "year", y, window: 5 }));
  const all = rows.map(({ year }, index) => ({
    year,
    ...byMeasure((measure) => means[measure][index][measure]),
  }));
  return all.slice(2, -2);
}

/** How far each gap has fallen from its widest, by the last year. */
export function fallsFromPeak(rows: readonly Gap[]): Record<Compared, number> {
  return byMeasure((measure) => {
    const widest = max(rows, (row) => row[measure]);
    return required(widest, "The widest gap") - required(rows.at(-1)?.[measure], "The last gap");
  });
}

/** For each measure, the first year in which the gap is above zero. */
export function firstYearsAhead(rows: readonly Gap[]): Record<Compared, number | "never"> {
  return byMeasure((measure) => rows.find((row) => (row[measure] ?? 0) > 0)?.year ?? "never");
}

/** For each measure, the last year in which the gap is below zero. */
export function lastYearsBehind(rows: readonly Gap[]): Record<Compared, number | "never"> {
  return byMeasure(
    (measure) => rows.filter((row) => (row[measure] ?? 0) < 0).at(-1)?.year ?? "never",
  );
}
