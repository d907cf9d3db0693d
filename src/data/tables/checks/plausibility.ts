// Rates that no human population has. The bounds lie well outside HMD's and the UN's rates, from
// the worst famines and wars to the projections for 2100.
import type { LifeTable } from "../../../demography/demography-types.js";
import type { Caveat } from "./caveat.js";

/** The highest death rate between the ages of 50 and 70. */
const HIGHEST_IN_MIDDLE_AGE = 0.45;
const LOWEST_E0 = 4;
/** The lowest rates from age 65 to 85 are those of a Gompertz law with this mode and slope. */
const LONGEST_LIVED = { mode: 118, slope: 0.11 };
const HIGHEST_MEAN_AGE = 110;
/** The most years left at age 85. It is 0.8 more for each year below that age. */
const MOST_YEARS_AT_85 = 20;
/** The least ratio of the rate in old age to that in middle age. */
const LEAST_RISE = 1.2;

/** The mean of some value of each interval over a range of ages, if the table covers ten years of it. */
function meanOver(
  { ages, widths }: LifeTable,
  from: number,
  to: number,
  valueOf: (row: number) => number,
): number {
  let years = 0;
  let total = 0;
  for (let row = 0; row < ages.length && ages[row] < to; row++) {
    const overlap = Math.min(to, ages[row] + widths[row]) - Math.max(from, ages[row]);
    if (overlap <= 0) continue;
    years += overlap;
    total += overlap * valueOf(row);
  }
  return years >= 10 ? total / years : NaN;
}

const shown = (value: number): string => String(Number(value.toPrecision(2)));

function tooHigh(table: LifeTable, hasCounts: boolean): string | undefined {
  const { ages, m, e } = table;
  const rate = meanOver(table, 50, 70, (row) => m[row]);
  const e0 = ages[0] === 0 && ages.length > 10 ? e?.[0] : undefined;
  const cause = hasCounts
    ? "The population may be in thousands (add --unit HEADER=thousands), or be the wrong column."
    : "The values may be per cent or per 1,000 (add --unit HEADER=percent or HEADER=per-1000), or be the wrong column.";
  if (rate > HIGHEST_IN_MIDDLE_AGE)
    return `The death rate from age 50 to 70 is ${shown(rate)}, higher than in any population. ${cause}`;
  return e0 !== undefined && e0 < LOWEST_E0
    ? `Life expectancy would be ${shown(e0)} years, lower than in any population. ${cause}`
    : undefined;
}

function tooLow(table: LifeTable, hasCounts: boolean): string | undefined {
  const { ages, widths, m, e, l } = table;
  const { mode, slope } = LONGEST_LIVED;
  const last = ages.length - 1;
  const rate = meanOver(table, 65, 85, (row) => m[row]);
  const floor = meanOver(table, 65, 85, (row) => slope * Math.exp(slope * (ages[row] - mode)));
  const cause = `The deaths may be those of one cause, or of part of the population or the year, or the ${hasCounts ? "deaths may be in thousands" : "unit may be wrong"}.`;
  if (rate < floor)
    return `The death rate from age 65 to 85 is ${shown(rate)}, lower than in any population. ${cause}`;
  if (!e || ages[0] > 85 || ages[last] < 70) return undefined;
  if (ages[0] + e[0] > HIGHEST_MEAN_AGE)
    return `People would live to ${Math.round(ages[0] + e[0])} on average, longer than in any population. ${cause}`;
  const mostYears = MOST_YEARS_AT_85 + 0.8 * Math.max(0, 85 - ages[last]);
  if (widths[last] < Infinity || l[last] < 0.3 || e[last] <= mostYears) return undefined;
  return `Those who reach ${ages[last]} would live ${Math.round(e[last])} years more, longer than in any population. ${cause}`;
}

function withoutRise(table: LifeTable): string | undefined {
  const rateOver = (from: number, to: number): number =>
    meanOver(table, from, to, (row) => table.m[row]);
  // A war raises the rates of younger men, and leaves those of older ones.
  const inMiddleAge = Math.min(rateOver(30, 45), rateOver(45, 60));
  if (!(rateOver(70, 90) < LEAST_RISE * inMiddleAge)) return undefined;
  return "Mortality does not rise from middle to old age, as it does in every population. This may be the wrong column, or a single cause of death.";
}

/** Why no human population has these rates, if none has. */
export function implausibility(table: LifeTable, hasCounts: boolean): Caveat | undefined {
  const note = tooHigh(table, hasCounts) ?? tooLow(table, hasCounts) ?? withoutRise(table);
  return note === undefined ? undefined : { flag: "implausible", note };
}
