import { InputError } from "../../errors.js";
import { findRoot } from "../../numerics/roots.js";
import type { LifeTable } from "../types.js";
import { endOf, expectanciesOf, rowOf, survivorsWithin } from "./within-interval.js";

/**
 * The years of life left at an age, e(x). Between the ages of the table it is interpolated on a
 * straight line (Thatcher et al. 2010, A.4), so `lifeExpectancy(table, M)` is e(M).
 *
 * @example
 * ```ts
 * const toy = lifeTable({ ages: [80, 81, 82], l: [100, 50, 0] });
 * lifeExpectancy(toy, 80); // => 1
 * lifeExpectancy(toy, 80.5); // => 0.75
 * ```
 */
export function lifeExpectancy(table: LifeTable, age = 0): number {
  const e = expectanciesOf(table);
  const i = rowOf(table, age);
  const part = (age - table.ages[i]) / table.widths[i];
  return (1 - part) * e[i] + part * (e.at(i + 1) ?? 0);
}

/**
 * The share still alive at an exact age, l(x), of those alive at the table's first age.
 *
 * @example
 * ```ts
 * survivorsAt(lifeTable({ ages: [80, 81, 82], l: [100, 50, 0] }), 80.5); // => 0.75
 * ```
 */
export function survivorsAt(table: LifeTable, age: number): number {
  if (table.e && age >= endOf(table)) return 0;
  return survivorsWithin(table, rowOf(table, age), age);
}

/**
 * The age by which a share of the table's deaths have happened: the x at which l(x) = 1 − share.
 *
 * @example
 * ```ts
 * ageAtQuantile(lifeTable({ ages: [80, 81, 82], l: [100, 50, 0] }), 0.75); // => 81.5
 * ```
 */
export function ageAtQuantile(table: LifeTable, share: number): number {
  if (!(share >= 0 && share <= 1)) throw new InputError(`${share} is not a share from 0 to 1.`);
  const { ages, widths, a, l, d } = table;
  const alive = 1 - share;
  const i = l.findIndex((value, row) => value - d[row] <= alive);
  if (i < 0) {
    throw new InputError(`The life table stops at age ${endOf(table)}, before ${share} have died.`);
  }
  if (l[i] <= alive) return ages[i];
  if (widths[i] === Infinity) return ages[i] + a[i] * Math.log(l[i] / alive);
  return findRoot((age) => survivorsWithin(table, i, age) - alive, ages[i], ages[i] + widths[i]);
}

/**
 * The median age at death, at which half are still alive (Canudas-Romo 2010).
 *
 * @example
 * ```ts
 * medianAge(lifeTable({ ages: [80, 81, 82], l: [100, 60, 20] })); // => 81.25
 * ```
 */
export function medianAge(table: LifeTable): number {
  return ageAtQuantile(table, 0.5);
}
