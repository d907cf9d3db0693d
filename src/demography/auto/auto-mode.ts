import type { Counts, LifeTable } from "../demography-types.js";
import { failedFit, type Estimate } from "../mode/estimate.js";
import type { SearchRange } from "../mode/mode-types.js";
import { OLD_AGE, type Caveat } from "../mode/peak.js";
import { peaksOf, splinePeak } from "../mode/spline-peak.js";
import type { SplineCurve } from "../smoothing/spline-curve.js";
import { FIRST_AGE, groupsOfCounts, groupsOfTable, type AgeGroup } from "./age-groups.js";
import { endOfClosedGroups, fitCaveats, groupingCaveats, priorCaveats } from "./auto-caveats.js";
import { curveOf } from "./auto-curve.js";
import { credibleInterval } from "./credible-interval.js";
import { growthOfCounts, growthOfTable } from "./growth.js";
import { learntFamilies } from "./learnt-prior.js";
import { Likelihood } from "./likelihood.js";
import { fitCounts, fitRates } from "./noise.js";
import { familyOf, type Prior } from "./prior.js";

/** An estimate, with the curve behind it. */
export interface AutoEstimate extends Estimate {
  readonly curve?: SplineCurve;
  /** The interval of z standard errors either way, worked out only if one is asked for. */
  readonly limits?: (z: number) => { low: number; high: number };
}

const LEAST_GROUPS = 3;
/** Rates that end before this age say nothing of old age. */
const LEAST_END = 60;
/** An open group without deaths is not believed if the rate before it would give it this many. */
const MISSING_DEATHS = 10;

let learntPrior: Prior | undefined;

function defaultPrior(): Prior {
  learntPrior ??= learntFamilies.map(familyOf);
  return learntPrior;
}

/** The mode of the curve that is most probable, given the data and a prior on curves. */
export function autoMode(
  source: Counts | LifeTable,
  range: SearchRange,
  prior: Prior = defaultPrior(),
): AutoEstimate {
  const hasCounts = "deaths" in source;
  const all = hasCounts ? groupsOfCounts(source) : groupsOfTable(source);
  const dropped = emptyOpenGroup(all);
  const groups = dropped.length > 0 ? all.slice(0, -1) : all;
  const lack = lackOfData(groups);
  if (lack) return failedFit(lack);

  const fits = hasCounts
    ? fitCounts(new Likelihood(groups, growthOfCounts(groups)), prior)
    : fitRates(new Likelihood(groups, growthOfTable(groups)), prior);
  if (!fits)
    return failedFit(
      "The curve did not converge. Look for a count or a rate that is far out of line.",
    );

  const { posterior, unaided } = fits;
  const curve = curveOf(posterior, groups, source);
  const { peak, caveats: ofPeak } = splinePeak(curve, range);
  const ofFit = [...dropped, ...fitCaveats(groups, fits, hasCounts)];
  const rules = [describeFit(groups, hasCounts), ...describeRange(range)];
  if (!peak) return { mode: null, height: null, caveats: [...ofPeak, ...ofFit], rules, curve };

  const { age: mode, height } = peak;
  const caveats = [
    ...ofPeak,
    ...groupingCaveats(mode, groups),
    ...priorCaveats(mode, groups, unaided),
    ...ofFit,
  ];
  const limits = (z: number) => {
    const { from = OLD_AGE, to = Infinity } = range;
    const ages = peaksOf(curve).map(({ age }) => age);
    const peaks = ages.filter((age) => age >= from && age <= to);
    return credibleInterval(curve, posterior, { mode, peaks, z });
  };
  return { mode, height, caveats, rules, curve, limits };
}

/** The caveat for an open group whose deaths were evidently left out, if it is one. */
function emptyOpenGroup(groups: readonly AgeGroup[]): Caveat[] {
  if (groups.length < 2) return [];
  const [before, last] = groups.slice(-2);
  if (last.width < Infinity || last.deaths > 0) return [];
  if ((last.exposure * before.deaths) / before.exposure < MISSING_DEATHS) return [];
  const note = `The group ${last.age}+ has people but no deaths, so it is left out of the fit.`;
  return [{ flag: "poor-fit", note }];
}

/** Why no curve can be fitted to these groups, if none can. */
function lackOfData(groups: readonly AgeGroup[]): string | undefined {
  if (groups.filter(({ deaths }) => deaths > 0).length < LEAST_GROUPS) {
    return `The method "auto" needs deaths in ${LEAST_GROUPS} or more age groups from age ${FIRST_AGE}.`;
  }
  const end = endOfClosedGroups(groups);
  if (end >= LEAST_END) return undefined;
  return `The method "auto" needs rates by age up to ${LEAST_END} at least, and these end at ${end}.`;
}

function describeFit(groups: readonly AgeGroup[], hasCounts: boolean): string {
  const last = groups[groups.length - 1];
  const end = last.width === Infinity ? `${last.age}+` : `${last.age + last.width}`;
  const data = hasCounts ? "deaths and exposures" : "rates";
  return `A smooth curve is fitted to the ${data} from age ${groups[0].age} to ${end}, with a prior learnt from other populations and from laws of mortality.`;
}

function describeRange({ from }: SearchRange): string[] {
  if (from === undefined || from >= FIRST_AGE) return [];
  return [`The curve has no ages below ${FIRST_AGE}, so no peak is sought there.`];
}
