// What a column must be, judged by its numbers alone.
import { max, mean, sum } from "d3-array";
import type { Curve } from "../column.js";

/** A `rate` is q or m, which have the same shape. */
export type Shape = "rate" | "l" | "d" | "e" | "p";

const FEWEST_AGES = 6;

/** Whether a number is 1, 10, 100 and so on, to within a share of itself. */
export function isPowerOfTen(value: number, slack = 1e-9): boolean {
  return value > 0.5 && Math.abs(value / 10 ** Math.round(Math.log10(value)) - 1) <= slack;
}

export const neverRises = (values: readonly number[]): boolean =>
  values.every((value, row) => row === 0 || value <= values[row - 1]);

/** Adult mortality rises by 3 to 20% with each year of age. */
export function risesLikeMortality({ ages, values }: Curve): boolean {
  const from = Math.max(ages[0], 35);
  const to = Math.min(ages[ages.length - 1], Math.max(85, from + 25));
  if (!(to - from >= 20) || values.some((value) => value < 0)) return false;
  const third = (to - from) / 3;
  const meanIn = (low: number): number =>
    mean(values.filter((_, row) => ages[row] >= low && ages[row] <= low + third)) ?? NaN;
  const slope = Math.log(meanIn(to - third) / meanIn(from)) / (2 * third);
  return slope >= 0.03 && slope <= 0.2;
}

function isSurvivors({ values }: Curve): boolean {
  return (
    isPowerOfTen(values[0]) && neverRises(values) && values[values.length - 1] < 0.7 * values[0]
  );
}

/** Life expectancy falls by at most a year for each year of age. */
function isExpectancy({ ages, values }: Curve): boolean {
  const last = values.length - 1;
  const ageAtDeath = values.map((value, row) => ages[row] + value);
  const neverFalls = ageAtDeath.every((age, row) => row === 0 || age >= ageAtDeath[row - 1] - 0.11);
  return (
    neverFalls &&
    ageAtDeath[0] > 15 &&
    ageAtDeath[0] < 105 &&
    values[last] < 0.5 * values[0] &&
    values[0] > 5
  );
}

/** The deaths of a life table add up to its radix. */
export const addsUpToRadix = ({ values }: Curve): boolean => isPowerOfTen(sum(values), 3e-4);

/** The highest death rate that chance gives at the oldest ages. */
export const HIGHEST_RATE = 6;

/** `per` is the unit that a title gives, if it gives one. */
export function shapeOf(curve: Curve, per = 1): Shape | undefined {
  const { ages, values } = curve;
  if (values.length < FEWEST_AGES || values.some((value) => value < 0)) return undefined;
  if (isSurvivors(curve)) return "l";
  if (isExpectancy(curve)) return "e";
  const highest = max(values) ?? 0;
  if (addsUpToRadix(curve) && highest < 0.6 * sum(values) && risesLikeMortality(curve)) return "d";
  const endsInCertainty = highest === values[values.length - 1] && isPowerOfTen(highest);
  const isSmall = values.every((value, row) => value <= per * (ages[row] < 90 ? 1 : HIGHEST_RATE));
  if ((isSmall || endsInCertainty) && risesLikeMortality(curve)) return "rate";
  return highest <= 1 && risesLikeMortality({ ages, values: values.map((value) => 1 - value) })
    ? "p"
    : undefined;
}
