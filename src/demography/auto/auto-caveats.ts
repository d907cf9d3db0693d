import { dot, solve } from "../../numerics/banded.js";
import { ageText, type Caveat } from "../mode/peak.js";
import { groupedCaveats } from "../mode/estimate.js";
import type { AgeGroup } from "./age-groups.js";
import { riseBetween } from "./basis.js";
import type { FamilyFit } from "./family-fit.js";
import type { WeightedFits } from "./noise.js";

/** The prior was tried on tables whose open group starts at this age or later. */
const LEAST_OPEN_AGE = 75;

/** The rise of log μ that places the mode is that from this many years below it to as many above. */
const REACH = 10;
/** The standard deviation of that rise among the populations that the prior knows. */
const SPREAD_OF_RISE = 0.3;

const POOR_SCATTER = 0.1;
/** A group is an outlier if its deaths are off by this factor, and by this many standard errors. */
const OUTLYING_RATIO = 2;
const OUTLYING_ERRORS = 6;
/** The rates are unlike any known ones if the family of all smooth curves has this probability. */
const UNAIDED_SHARE = 0.99;

/** The age at which the closed groups end. */
export function endOfClosedGroups(groups: readonly AgeGroup[]): number {
  const { age, width } = groups[groups.length - 1];
  return width === Infinity ? age : age + width;
}

/** What the grouping of the ages means for a mode. */
export function groupingCaveats(mode: number, groups: readonly AgeGroup[]): Caveat[] {
  const end = endOfClosedGroups(groups);
  if (mode < end) {
    const holder = groups.filter(({ age }) => age <= mode).at(-1);
    return groupedCaveats(holder?.width ?? 1);
  }
  const found = `The mode, ${ageText(mode)},`;
  if (groups[groups.length - 1].width === Infinity) {
    const note = `${found} lies inside the open group ${end}+, where the data give one rate and the model gives the shape.`;
    return [{ flag: "open-group", note }];
  }
  const note = `${found} lies beyond age ${end}, where the rates end, so it is extrapolated.`;
  return [{ flag: "modelled", note }];
}

/** The caveat for a mode that the data do less to place than the prior does. */
export function priorCaveats(
  mode: number,
  groups: readonly AgeGroup[],
  unaided: FamilyFit,
): Caveat[] {
  const end = endOfClosedGroups(groups);
  if (end < LEAST_OPEN_AGE) {
    const note = `The mode rests mainly on the prior, because the data tell ages apart only up to ${end}. The method is meant for tables that reach ${LEAST_OPEN_AGE}.`;
    return [{ flag: "mostly-prior", note }];
  }
  const rise = riseBetween(mode - REACH, mode + REACH);
  const solved = rise.slice();
  solve(unaided.factors, solved);
  if (Math.sqrt(dot(rise, solved)) <= SPREAD_OF_RISE) return [];
  const note =
    "The mode rests mainly on the prior: the data say less about the rise of mortality round it than other populations do.";
  return [{ flag: "mostly-prior", note }];
}

/** The caveats for data that the model does not fit. */
export function fitCaveats(
  groups: readonly AgeGroup[],
  { posterior, unaided, scatter, dispersion }: WeightedFits,
  hasCounts: boolean,
): Caveat[] {
  const notes: string[] = [];
  if (scatter > POOR_SCATTER) {
    const causes = hasCounts
      ? "more than chance explains. Ages may be misreported"
      : "on average. The population may be small, or its ages misreported";
    notes.push(`The rates stray from the curve by ${Math.round(100 * scatter)}% ${causes}.`);
  }
  const outliers = outlyingAges(groups, posterior.best.expansion.expected, dispersion);
  if (outliers.length > 0) {
    notes.push(
      `Deaths at ${outliers.length > 1 ? "ages" : "age"} ${outliers.join(", ")} are over twice or under half those of the curve.`,
    );
  }
  if (posterior.shares[posterior.fits.indexOf(unaided)] > UNAIDED_SHARE) {
    notes.push(
      "The rates are unlike those of any population or law that the prior knows, so the curve follows them alone. Check that they are of all causes, and in the right unit.",
    );
  }
  return notes.map((note) => ({ flag: "poor-fit", note }));
}

function outlyingAges(
  groups: readonly AgeGroup[],
  expected: readonly number[],
  dispersion: number,
): number[] {
  const isOutlier = ({ deaths }: AgeGroup, i: number) => {
    const larger = Math.max(deaths, expected[i]);
    const smaller = Math.min(deaths, expected[i]);
    // The square root of a Poisson count has a standard error of a half.
    const errors = (2 * (Math.sqrt(larger) - Math.sqrt(smaller))) / Math.sqrt(dispersion);
    return larger > OUTLYING_RATIO * smaller && errors > OUTLYING_ERRORS;
  };
  return groups.filter(isOutlier).map(({ age }) => age);
}
