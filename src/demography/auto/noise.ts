// Rates stray from a smooth curve by more than chance: cohorts differ, ages are misreported, and
// the people in a group are not spread as assumed. This file weighs each group accordingly.
import type { AgeGroup } from "./age-groups.js";
import type { Likelihood } from "./likelihood.js";
import { fitFamilies, type Fits } from "./posterior.js";
import type { Prior } from "./prior.js";

/** How far rates stray from the curve. */
export interface Noise {
  /** The standard deviation of the log rate of a single age, beyond Poisson chance. */
  readonly scatter: number;
  /** A factor on Poisson variance, which stands for the unknown size behind a life table. */
  readonly dispersion: number;
}

/** The fits, and how far the rates lie from the best of them. */
export interface WeightedFits extends Fits {
  /** The typical relative gap between rates and curve, less what chance would explain in counts. */
  readonly scatter: number;
  /** The factor on Poisson variance that was chosen; 1 for counts. */
  readonly dispersion: number;
}

/** The noise of a large population with good data. */
export const LEAST_NOISE: Noise = { scatter: 0.004, dispersion: 1 };

/** Counts with less scatter than this keep the least noise, so that real bends are followed. */
const NOTABLE_SCATTER = 0.15;

/** A life table is tried as that of a million deaths, and then of fewer, down to about 300. */
const DISPERSIONS = [1, 5, 25, 125, 625, 3125];

// The error in a group's log rate that comes of not knowing the ages of its people: for each year
// of a closed group's width, and for each year of life left in the open group.
const CLOSED_GROUP_ERROR = 0.0025;
const OPEN_GROUP_ERROR = 0.006;
const MOST_YEARS_LEFT = 20;

function varianceOfLogRate({ width, deaths, exposure }: AgeGroup, scatter: number): number {
  if (width <= 1) return scatter ** 2;
  if (width < Infinity) return scatter ** 2 / width + (CLOSED_GROUP_ERROR * width) ** 2;
  const yearsLeft = Math.min(MOST_YEARS_LEFT, exposure / deaths);
  return scatter ** 2 / Math.max(1, yearsLeft) + (OPEN_GROUP_ERROR * yearsLeft) ** 2;
}

/** The weight of each group: its Poisson variance over its whole variance. */
export function weightsOf(
  groups: readonly AgeGroup[],
  { scatter, dispersion }: Noise,
  expected: readonly number[] = groups.map(({ deaths }) => deaths),
): number[] {
  return groups.map(
    (group, i) => 1 / (dispersion + varianceOfLogRate(group, scatter) * expected[i]),
  );
}

/**
 * The root mean square of the relative gaps between deaths and their expected numbers in the closed
 * groups, weighted by deaths. In counts, as much as chance might well explain is taken off first.
 */
export function scatterOf(
  groups: readonly AgeGroup[],
  expected: readonly number[],
  hasCounts: boolean,
): number {
  let chiSquare = 0;
  let total = 0;
  for (const [i, { width, deaths }] of groups.entries()) {
    if (width === Infinity) continue;
    // Where next to no deaths are expected, a single one would pass for a gross misfit.
    chiSquare += (deaths - expected[i]) ** 2 / (expected[i] + 1);
    total += expected[i];
  }
  const chance = hasCounts ? groups.length + 3 * Math.sqrt(2 * groups.length) : 0;
  return Math.sqrt(Math.max(0, chiSquare - chance) / total);
}

const expectedIn = ({ posterior }: Fits) => posterior.best.expansion.expected;

/** Fits counts. If they scatter widely, as under age heaping, they are fitted again with that noise. */
export function fitCounts(likelihood: Likelihood, prior: Prior): WeightedFits | null {
  const { groups } = likelihood;
  const first = fitFamilies(likelihood, weightsOf(groups, LEAST_NOISE), prior);
  if (!first) return null;
  const scatter = scatterOf(groups, expectedIn(first), true);
  if (scatter < NOTABLE_SCATTER) return { ...first, scatter, dispersion: 1 };
  const weights = weightsOf(groups, { scatter, dispersion: 1 }, expectedIn(first));
  const second = fitFamilies(likelihood, weights, prior);
  return second && { ...second, scatter, dispersion: 1 };
}

/** Fits a life table, as that of whatever number of deaths makes its rates most probable. */
export function fitRates(likelihood: Likelihood, prior: Prior): WeightedFits | null {
  const { groups } = likelihood;
  let best: Omit<WeightedFits, "scatter"> | null = null;
  let bestLogEvidence = -Infinity;
  for (const dispersion of DISPERSIONS) {
    const weights = weightsOf(groups, { ...LEAST_NOISE, dispersion });
    const fits = fitFamilies(likelihood, weights, prior);
    if (!fits) continue;
    const logScale = weights.reduce((sum, weight) => sum + Math.log(weight) / 2, 0);
    const logEvidence = fits.posterior.logEvidence + logScale;
    if (logEvidence <= bestLogEvidence) break;
    best = { ...fits, dispersion };
    bestLogEvidence = logEvidence;
  }
  return best && { ...best, scatter: scatterOf(groups, expectedIn(best), false) };
}
