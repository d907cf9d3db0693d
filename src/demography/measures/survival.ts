import { InputError } from "../../errors.js";
import { findRoot } from "../../numerics/roots.js";
import type { Law } from "../laws/law.js";
import { checkAge, integrateSurvivors, isLaw, type Lifespans } from "./lifespans.js";
import { endOf, expectanciesOf, rowOf, survivorsWithin } from "./within-interval.js";

/**
 * The years of life left at an age, e(x). Between the ages of a table it is interpolated on a
 * straight line (Thatcher et al. 2010, A.4), so `lifeExpectancy(table, M)` is e(M).
 * For a law it is the exact integral of l beyond x, over l(x).
 *
 * @example
 * ```ts
 * const toy = lifeTable({ ages: [80, 81, 82], l: [100, 50, 0] });
 * lifeExpectancy(toy, 80); // => 1
 * lifeExpectancy(toy, 80.5); // => 0.75
 * ```
 */
export function lifeExpectancy(source: Lifespans, age = 0): number {
  if (isLaw(source)) return integrateSurvivors(source, age, (_, alive) => alive);
  const e = expectanciesOf(source);
  const i = rowOf(source, age);
  const part = (age - source.ages[i]) / source.widths[i];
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
export function survivorsAt(source: Lifespans, age: number): number {
  if (isLaw(source)) {
    checkAge(age);
    return source.survival(age);
  }
  if (source.e && age >= endOf(source)) return 0;
  return survivorsWithin(source, rowOf(source, age), age);
}

/**
 * The age by which a share of the table's deaths have happened: the x at which l(x) = 1 − share.
 *
 * @example
 * ```ts
 * ageAtQuantile(lifeTable({ ages: [80, 81, 82], l: [100, 50, 0] }), 0.75).toFixed(2); // => "81.50"
 * ```
 */
export function ageAtQuantile(source: Lifespans, share: number): number {
  if (!(share >= 0 && share <= 1)) throw new InputError(`${share} is not a share from 0 to 1.`);
  if (isLaw(source)) return lawQuantile(source, share);
  const { ages, widths, a, l, d } = source;
  const alive = 1 - share;
  const i = l.findIndex((value, row) => value - d[row] <= alive);
  if (i < 0) {
    throw new InputError(
      `The life table stops at age ${endOf(source)}, before ${share} have died.`,
    );
  }
  if (l[i] <= alive) return ages[i];
  if (widths[i] === Infinity) return ages[i] + a[i] * Math.log(l[i] / alive);
  return findRoot((age) => survivorsWithin(source, i, age) - alive, ages[i], ages[i] + widths[i]);
}

function lawQuantile({ survival }: Law, share: number): number {
  if (share === 1) return Infinity;
  let beyond = 128;
  while (survival(beyond) > 1 - share) beyond *= 2;
  return findRoot((age) => survival(age) - (1 - share), 0, beyond);
}

/**
 * The median age at death, at which half are still alive (Canudas-Romo 2010).
 *
 * @example
 * ```ts
 * medianAge(lifeTable({ ages: [80, 81, 82], l: [100, 60, 20] })).toFixed(2); // => "81.25"
 * ```
 */
export function medianAge(source: Lifespans): number {
  return ageAtQuantile(source, 0.5);
}
