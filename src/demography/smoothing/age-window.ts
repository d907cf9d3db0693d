import { equalKnots, type Knots } from "../../numerics/b-spline.js";
import { checkChoice } from "../choice.js";
import { checkAges, checkColumn } from "../life-table/input.js";
import type { Counts } from "../demography-types.js";

/** Where in its interval a death rate belongs. */
export type AgeOrigin = "midpoint" | "start";

/** The closed intervals of some counts that lie in a range of ages. */
export interface AgeWindow {
  /** The index of the first interval. */
  readonly offset: number;
  /** The age at which each interval's rate is entered. */
  readonly points: readonly number[];
  /** The age at which the first interval starts. */
  readonly firstAge: number;
  /** The age at which the last interval starts. */
  readonly lastAge: number;
  /** The age at which the last interval ends. */
  readonly end: number;
}

const YEARS_A_SEGMENT = 5;

/** The width of closed interval i. The last is as wide as the one before, as in a life table. */
function widthOf({ ages }: Counts, i: number): number {
  if (i + 1 < ages.length) return ages[i + 1] - ages[i];
  return i > 0 ? ages[i] - ages[i - 1] : 1;
}

/** The width of the closed interval that holds an age. */
export function widthAt(counts: Counts, age: number): number {
  let i = counts.ages.length - 1;
  while (i > 0 && counts.ages[i] > age) i--;
  return widthOf(counts, i);
}

/** Refuses counts that are missing, negative or out of order. */
export function checkCounts({ ages, deaths, exposures }: Counts): void {
  checkAges(ages);
  checkColumn("deaths", deaths, ages);
  checkColumn("exposures", exposures, ages);
}

/** The number of intervals that have an upper end. */
export function closedCount({ ages, open }: Counts): number {
  return open ? ages.length - 1 : ages.length;
}

/** The closed intervals that start from `firstAge` to `lastAge`. */
export function ageWindow(
  counts: Counts,
  firstAge: number,
  lastAge: number,
  origin: AgeOrigin,
): AgeWindow {
  checkChoice("ageOrigin", origin, ["midpoint", "start"]);
  const { ages } = counts;
  const closed = closedCount(counts);
  let offset = 0;
  while (offset < closed && ages[offset] < firstAge) offset++;
  const points: number[] = [];
  let end = firstAge;
  for (let i = offset; i < closed && ages[i] <= lastAge; i++) {
    end = ages[i] + widthOf(counts, i);
    points.push(origin === "midpoint" ? (ages[i] + end) / 2 : ages[i]);
  }
  return { offset, points, firstAge: ages[offset], lastAge: ages[offset + points.length - 1], end };
}

/** MortalitySmooth's knots: a segment for each five years of `span`, over a range 1% wider at each end. */
export function knotsOver(points: readonly number[], span: number): Knots {
  const first = points[0];
  const last = points[points.length - 1];
  const margin = (last - first) / 100;
  const segments = Math.max(1, Math.floor(span / YEARS_A_SEGMENT));
  return equalKnots(first - margin, last + margin, segments);
}

/** The share who reach interval `index`, by the observed rates of the intervals before it. */
export function observedSurvival(counts: Counts, index: number): number {
  const { deaths, exposures } = counts;
  let cumulativeHazard = 0;
  for (let i = 0; i < index; i++) {
    if (exposures[i] > 0) cumulativeHazard += (widthOf(counts, i) * deaths[i]) / exposures[i];
  }
  return Math.exp(-cumulativeHazard);
}
