import type { Counts } from "../demography-types.js";
import { closedCount } from "./age-window.js";

/** Infancy and childhood are left out: a spline cannot follow their steep fall. */
export const FIRST_SMOOTHED_AGE = 10;

const FEW_DEATHS = 10;
const EARLIEST_STOP = 90;

/**
 * The last age that a P-spline smooths by default.
 *
 * Horiuchi et al. (2013, section 3) stop before the first age with ten deaths or fewer, so that a
 * handful of centenarians cannot bend the curve. The rule is meant for the upper tail, so it is
 * applied from the age with most deaths upwards. Where it would stop below age 90, as in a small
 * population, the last age with exposure is taken. The open interval is never smoothed.
 *
 * @example
 * ```ts
 * const ages = [103, 104, 105, 106, 107];
 * const deaths = [80, 38, 13, 4, 7];
 * lastSmoothedAge({ ages, deaths, exposures: [150, 60, 25, 10, 6], open: false }); // => 105
 * ```
 */
export function lastSmoothedAge(counts: Counts): number {
  const { ages, deaths } = counts;
  const closed = closedCount(counts);
  let last = closed - 1;
  for (let i = last; i >= 0 && ages[i] >= FIRST_SMOOTHED_AGE; i--) {
    if (deaths[i] > deaths[last]) last = i;
  }
  if (!(deaths[last] > FEW_DEATHS)) return lastExposedAge(counts);
  while (last + 1 < closed && deaths[last + 1] > FEW_DEATHS) last++;
  return ages[last] >= EARLIEST_STOP ? ages[last] : lastExposedAge(counts);
}

/** The start of the last closed interval in which anyone lived. */
function lastExposedAge(counts: Counts): number {
  let last = Math.max(0, closedCount(counts) - 1);
  while (last > 0 && !(counts.exposures[last] > 0)) last--;
  return counts.ages[last];
}
