// Reasons to doubt a mode that lie in the data, whichever method found it.
import { sum } from "d3-array";
import type { Counts, LifeTable } from "../../../demography/demography-types.js";
import type { Caveat } from "./caveat.js";

/** About a third of adults live to the mode, so the peak is in doubt where so many pass the last age. */
const MOST_BEYOND = 0.3;
const ADULT_AGE = 40;
/** A peak with fewer ages after it than this has not been seen to fall. */
const FEWEST_YEARS_AFTER = 3;

/** A peak just below the end of a table, when the true one may lie beyond it. */
export function nearOpenAge(
  { ages, widths, l, d }: LifeTable,
  mode: number | null,
): Caveat | undefined {
  const last = ages.length - 1;
  const isOpen = widths[last] === Infinity;
  const end = isOpen ? ages[last] : ages[last] + widths[last];
  const beyond =
    (isOpen ? l[last] : l[last] - d[last]) /
    l[
      Math.max(
        0,
        ages.findIndex((age) => age >= ADULT_AGE),
      )
    ];
  if (mode === null || mode >= end || ages[0] > mode - 10) return undefined;
  if (beyond < MOST_BEYOND && (end - mode >= FEWEST_YEARS_AFTER || beyond < MOST_BEYOND / 2))
    return undefined;
  const where = isOpen ? `in the open group ${end}+` : `after the table ends at ${end}`;
  return {
    flag: "near-open-age",
    note: `${Math.round(100 * beyond)}% of adults die ${where}, so the true peak may lie there.`,
  };
}

/**
 * The fewest deaths with which a method is typically within two years of the mode. Reading the
 * peak from single ages takes the most, since their top is flat and noisy.
 */
const FEWEST_DEATHS = { singleAges: 5000, groups: 1000, fitted: 200 };

export function fewDeaths(counts: Counts | null, isReadFromTable: boolean): Caveat | undefined {
  if (!counts) return undefined;
  const { ages, deaths } = counts;
  const total = sum(deaths);
  const isGrouped = ages.length > 2 && ages[ages.length - 1] - ages[ages.length - 2] > 1;
  const fewest = isReadFromTable
    ? FEWEST_DEATHS[isGrouped ? "groups" : "singleAges"]
    : FEWEST_DEATHS.fitted;
  if (total >= fewest) return undefined;
  const note = `With ${Math.round(total).toLocaleString("en")} deaths, chance alone may move this method's mode by years. It needs ${fewest.toLocaleString("en")} or more.`;
  return { flag: "few-deaths", note };
}
