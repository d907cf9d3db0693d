// The levels of the records, and the lines through them.
import { range } from "d3-array";
import {
  average,
  linearTrend,
  rowsWith,
  twoPhaseTrend,
  type Sex,
  type TwoPhaseTrend,
} from "modal-age";
import { measures, sexes, type Measure, type RecordRow } from "./measures.js";

export const columns = { x: "year", y: "value" } as const;

/** Some numbers that describe the records of one sex. */
type OfSex<Field extends string> = { sex: Sex } & Record<Field, number>;

/** The paper fits its lines to men's records from 1900 only. */
const firstFitted = (sex: Sex): number => (sex === "male" ? 1900 : 1840);

export const fittedYears = (rows: readonly RecordRow[], sex: Sex, measure: Measure): RecordRow[] =>
  rowsWith(rows, { sex, measure }).filter(({ year }) => year >= firstFitted(sex));

/** The mean of each record over some years. */
export function meanRecords(
  rows: readonly RecordRow[],
  sex: Sex,
  from: number,
  to = from,
): OfSex<Measure> {
  const during = rows.filter(({ year }) => year >= from && year <= to);
  const [M, Md, e0] = measures.map((measure) =>
    average(rowsWith(during, { sex, measure }), "value"),
  );
  return { sex, M, Md, e0 };
}

/** The levels that the text reads off Figure 3. */
export const recordLevels = (
  rows: readonly RecordRow[],
): ({ period: string } & OfSex<Measure>)[] => [
  { period: "1840", ...meanRecords(rows, "female", 1840) },
  { period: "1842", ...meanRecords(rows, "female", 1842) },
  { period: "mid-1940s", ...meanRecords(rows, "female", 1944, 1946) },
  { period: "1840", ...meanRecords(rows, "male", 1840) },
  { period: "late-1970s", ...meanRecords(rows, "male", 1977, 1979) },
];

export function recentGaps(
  rows: readonly RecordRow[],
): OfSex<"modeOverMedian" | "medianOverMean">[] {
  return sexes.map((sex) => {
    const { M, Md, e0 } = meanRecords(rows, sex, 1990, 2005);
    return { sex, modeOverMedian: M - Md, medianOverMean: Md - e0 };
  });
}

export function straightLines(
  rows: readonly RecordRow[],
): OfSex<"from" | "medianSlope" | "medianFit" | "meanSlope" | "meanFit">[] {
  return sexes.map((sex) => {
    const median = linearTrend(fittedYears(rows, sex, "Md"), columns);
    const mean = linearTrend(fittedYears(rows, sex, "e0"), columns);
    return {
      sex,
      from: firstFitted(sex),
      medianSlope: median.slope,
      medianFit: median.rSquared,
      meanSlope: mean.slope,
      meanFit: mean.rSquared,
    };
  });
}

type Phases = Pick<TwoPhaseTrend, "breakpoint" | "rSquared"> &
  Record<"before" | "after", { slope: number }>;

/** Fits two lines to the record mode of each sex. Their slopes are in years a decade. */
export function twoLines(
  rows: readonly RecordRow[],
  fit: (series: RecordRow[], sex: Sex) => Phases = (series) => twoPhaseTrend(series, columns),
): OfSex<"from" | "breakpoint" | "before" | "after" | "rSquared">[] {
  return sexes.map((sex) => {
    const { breakpoint, before, after, rSquared } = fit(fittedYears(rows, sex, "M"), sex);
    const slopes = { before: 10 * before.slope, after: 10 * after.slope };
    return { sex, from: firstFitted(sex), breakpoint, ...slopes, rSquared };
  });
}

/**
 * Two lines that meet in a given year. This is a regression on the year and on the years since the
 * break. The second slope is found from what a straight line leaves of each (Frisch and Waugh).
 */
export function meetingIn(series: readonly RecordRow[], breakpoint: number): Phases {
  const points = series.map((row) => ({ ...row, since: Math.max(0, row.year - breakpoint) }));
  const ofValue = linearTrend(points, columns);
  const ofSince = linearTrend(points, { x: "year", y: "since" });
  const residuals = points.map(({ year, value, since }) => ({
    value: value - ofValue.at(year),
    since: since - ofSince.at(year),
  }));
  const bend = linearTrend(residuals, { x: "since", y: "value" });
  const slope = ofValue.slope - bend.slope * ofSince.slope;
  const rSquared = 1 - (1 - ofValue.rSquared) * (1 - bend.rSquared);
  return { breakpoint, before: { slope }, after: { slope: slope + bend.slope }, rSquared };
}

/** The 95th percentile of χ² with one degree of freedom. */
const CRITICAL_VALUE = 3.841;

/** The first and last break that a likelihood-ratio test at 5% cannot tell from the best one. */
export function breakInterval(series: readonly RecordRow[]): { earliest: number; latest: number } {
  const best = twoPhaseTrend(series, columns);
  const candidates = range(series[2].year, series[series.length - 2].year);
  const plausible = candidates.filter((year) => {
    const errorRatio = (1 - meetingIn(series, year).rSquared) / (1 - best.rSquared);
    return series.length * Math.log(errorRatio) <= CRITICAL_VALUE;
  });
  return { earliest: Math.min(...plausible), latest: Math.max(...plausible) };
}
