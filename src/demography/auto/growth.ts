// A group's death rate is a mean of the rates inside it, weighted by the people at each age. A real
// population is younger than its life table's, because its older cohorts were born smaller and
// have been through worse times. Ignoring that makes the rate at 80+ look 6% too low.
import type { AgeGroup } from "./age-groups.js";

/** The open group is compared with the groups that start this many years before it. */
const YEARS_BEFORE_OPEN_GROUP = 15;
const STEEPEST_GROWTH = 0.1;

/**
 * The open group of a table without counts may be a life table's, with no growth, or a real
 * population's, where 0.03 is typical. This lies midway.
 */
const OPEN_GROWTH_OF_A_TABLE = 0.015;

/** The size of the cohorts in a group: the log of its exposure over that of its life table. */
interface CohortSize {
  readonly meanAge: number;
  readonly logSize: number;
}

/** For each group, by what share a year of age its people thin out faster than by death alone. */
export function growthOfCounts(groups: readonly AgeGroup[]): number[] {
  const sizes = cohortSizes(groups);
  const last = groups.length - 1;
  return groups.map(({ age, width }, i) => {
    if (width <= 1) return 0;
    if (width < Infinity)
      return growthOver(sizes[Math.max(0, i - 1)], sizes[Math.min(last, i + 1)]);
    const before = sizes.filter((_, j) => j < i && groups[j].age >= age - YEARS_BEFORE_OPEN_GROUP);
    return growthOver(meanOf(before), sizes[i]);
  });
}

/** The same for a life table, whose exposures cannot tell. */
export function growthOfTable(groups: readonly AgeGroup[]): number[] {
  return groups.map(({ width }) => (width === Infinity ? OPEN_GROWTH_OF_A_TABLE : 0));
}

function cohortSizes(groups: readonly AgeGroup[]): CohortSize[] {
  let cumulativeHazard = 0;
  return groups.map(({ age, width, deaths, exposure }) => {
    const rate = deaths / exposure;
    const yearsLived = rate === 0 ? width : -Math.expm1(-rate * width) / rate;
    const logSize = Math.log(exposure / yearsLived) + cumulativeHazard;
    cumulativeHazard += rate * width;
    return { meanAge: age + (width === Infinity ? yearsLived : width / 2), logSize };
  });
}

function meanOf(sizes: readonly CohortSize[]): CohortSize {
  let meanAge = 0;
  let logSize = 0;
  for (const size of sizes) {
    meanAge += size.meanAge / sizes.length;
    logSize += size.logSize / sizes.length;
  }
  return sizes.length > 0 ? { meanAge, logSize } : { meanAge: NaN, logSize: NaN };
}

/** It is zero where it cannot be told, as beside an open group without deaths. */
function growthOver(younger: CohortSize, older: CohortSize): number {
  const growth = (younger.logSize - older.logSize) / (older.meanAge - younger.meanAge);
  if (Number.isNaN(growth)) return 0;
  return Math.max(-STEEPEST_GROWTH, Math.min(STEEPEST_GROWTH, growth));
}
