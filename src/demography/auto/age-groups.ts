import type { Counts, LifeTable } from "../demography-types.js";
import { widthsOf } from "../life-table/input.js";
import { checkCounts } from "../smoothing/age-window.js";

/** The deaths and exposure of one interval of age, which may be a single year or open. */
export interface AgeGroup {
  readonly age: number;
  /** `Infinity` for the open group. */
  readonly width: number;
  readonly deaths: number;
  readonly exposure: number;
}

/** Deaths before this age say next to nothing of the mode, and follow no smooth curve. */
export const FIRST_AGE = 30;
/** Groups that start at this age or later are left out. */
export const LAST_AGE = 110;

/** A table without counts is first taken for a population so large that chance plays no part. */
const DEATHS_OF_A_TABLE = 1e6;

const isInRange = (age: number) => age >= FIRST_AGE && age < LAST_AGE;

/** The intervals of some counts that the curve is fitted to. */
export function groupsOfCounts(counts: Counts): AgeGroup[] {
  checkCounts(counts);
  const { ages, deaths, exposures, open } = counts;
  const widths = widthsOf(ages, open);
  const groups: AgeGroup[] = [];
  for (let i = 0; i < ages.length; i++) {
    if (!isInRange(ages[i]) || exposures[i] === 0) continue;
    groups.push({ age: ages[i], width: widths[i], deaths: deaths[i], exposure: exposures[i] });
  }
  return groups;
}

/** The intervals of a life table that the curve is fitted to, as its stationary population. */
export function groupsOfTable(table: LifeTable): AgeGroup[] {
  const { ages, widths, m, q, l, L, modelledFrom } = table;
  // The rate of a closure, or of a closed interval in which all die, was never observed.
  const isObserved = (i: number) => (widths[i] === Infinity ? ages[i] !== modelledFrom : q[i] < 1);
  const rows = [...ages.keys()].filter((i) => isInRange(ages[i]) && isObserved(i) && L[i] > 0);
  return rows.map((i) => {
    const exposure = (DEATHS_OF_A_TABLE * L[i]) / l[rows[0]];
    return { age: ages[i], width: widths[i], deaths: exposure * m[i], exposure };
  });
}
