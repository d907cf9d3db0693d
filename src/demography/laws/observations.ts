import { InputError } from "../../errors.js";
import { checkAges, checkColumn, widthsOf } from "../life-table/input.js";
import type { Counts, LifeTable } from "../demography-types.js";

/** The death rate of one closed interval. A life table's has an exposure of 1. */
export interface Observation {
  readonly age: number;
  readonly width: number;
  readonly rate: number;
  readonly exposure: number;
}

/** The closed intervals that have a rate. Without exposure there is none, not one of zero. */
export function observationsOf(source: Counts | LifeTable): Observation[] {
  const { ages } = source;
  if (!("deaths" in source)) {
    const { widths, m, q } = source;
    return ages
      .map((age, i) => ({ age, width: widths[i], rate: m[i], exposure: 1 }))
      .filter(({ width }, i) => width < Infinity && q[i] < 1);
  }
  const { deaths, exposures, open } = source;
  checkAges(ages);
  checkColumn("deaths", deaths, ages);
  checkColumn("exposures", exposures, ages);
  const widths = widthsOf(ages, open);
  return ages
    .map((age, i) => ({
      age,
      width: widths[i],
      rate: deaths[i] / exposures[i],
      exposure: exposures[i],
    }))
    .filter(({ width, exposure }) => width < Infinity && exposure > 0);
}

/** Those that start from age `from` to age `to`. */
export function observationsIn(
  source: Counts | LifeTable,
  from: number,
  to: number,
): Observation[] {
  if (!(from <= to)) throw new InputError(`${from} to ${to} is not a range of ages.`);
  return observationsOf(source).filter(({ age }) => age >= from && age <= to);
}
