import { bisectRight } from "d3-array";
import { InputError } from "../../errors.js";
import type { LifeTable } from "../demography-types.js";

/** The age at which a table stops; `Infinity` if its last interval is open. */
export function endOf({ ages, widths }: LifeTable): number {
  return ages[ages.length - 1] + widths[ages.length - 1];
}

/** The row of the interval that holds an age. */
export function rowOf(table: LifeTable, age: number): number {
  const start = table.ages[0];
  const end = endOf(table);
  if (!Number.isFinite(age) || age < start || age > end) {
    const span = end === Infinity ? `starts at age ${start}` : `runs from age ${start} to ${end}`;
    throw new InputError(`Age ${age} is outside the life table, which ${span}.`);
  }
  return bisectRight(table.ages, age) - 1;
}

/**
 * l(x) inside row `i`. Deaths are spread so that their mean is the table's a(x): evenly where that
 * is half the interval, on a slope where it is near, and exponentially in an open interval.
 */
export function survivorsWithin(
  { ages, widths, a, l, d }: LifeTable,
  i: number,
  age: number,
): number {
  if (widths[i] === Infinity) return l[i] * Math.exp((ages[i] - age) / a[i]);
  const part = (age - ages[i]) / widths[i];
  if (part <= 0) return l[i];
  if (part >= 1) return l[i] - d[i];
  const mean = a[i] / widths[i];
  if (mean < 1 / 3) return l[i] - d[i] * (1 - (1 - part) ** (1 / mean - 1));
  if (mean > 2 / 3) return l[i] - d[i] * part ** (mean / (1 - mean));
  return l[i] - d[i] * part * (1 + (3 - 6 * mean) * (1 - part));
}

/** Refuses a table that stops with people alive, since it does not tell when they die. */
export function checkClosed(table: LifeTable): void {
  expectanciesOf(table);
}

/** The column e(x), which only a closed table has. */
export function expectanciesOf(table: LifeTable): readonly number[] {
  if (table.e) return table.e;
  throw new InputError(`The life table stops at age ${endOf(table)} with people still alive.`, {
    hint: 'State a closure, as in lifeTable(input, { closure: "logistic" }).',
  });
}
