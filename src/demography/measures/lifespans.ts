import { InputError } from "../../errors.js";
import { gaussLegendre, integrateTail } from "../../numerics/quadrature.js";
import { objectOr } from "../../objects.js";
import type { Law } from "../laws/law.js";
import type { LifeTable } from "../demography-types.js";
import { checkClosed, rowOf, survivorsWithin } from "./within-interval.js";

/** Whatever says how long people live: a life table or a law. */
export type Lifespans = LifeTable | Law;

/** Tells a law from a life table, and refuses what is neither, such as counts. */
export function isLaw(source: Lifespans): source is Law {
  const given = objectOr(source);
  if ("cumulativeHazard" in given) return true;
  if ("l" in given && "widths" in given) return false;
  throw new InputError("This measure needs a life table or a law.", {
    hint: "Build one with lifeTable(), hmdLifeTable() or fitLaw().",
  });
}

/** The age from which a source follows people. */
export function firstAgeOf(source: Lifespans): number {
  return isLaw(source) ? 0 : source.ages[0];
}

/** Refuses an age that a law does not cover. */
export function checkAge(age: number): void {
  if (!(Number.isFinite(age) && age >= 0)) throw new InputError(`${age} is not an age.`);
}

/**
 * The integral of f(x, s) over all ages x beyond `from`, where s is the share still alive at x of
 * those alive at `from`. Every mean and moment of the age at death can be written so.
 */
export function integrateSurvivors(
  source: Lifespans,
  from: number,
  f: (age: number, alive: number) => number,
): number {
  const term = (age: number, alive: number) => (alive > 0 ? f(age, alive) : 0);
  if (isLaw(source)) {
    checkAge(from);
    const { cumulativeHazard, hazard } = source;
    const atStart = cumulativeHazard(from);
    // Where the hazard is huge, a first panel of a year would miss all the life that is left.
    const unit = Math.min(1, 1 / hazard(from));
    const at = (age: number) => term(age, Math.exp(atStart - cumulativeHazard(age)));
    return unit * integrateTail((t) => at(from + unit * t), 0);
  }
  const { ages, widths } = source;
  checkClosed(source);
  const first = rowOf(source, from);
  const radix = survivorsWithin(source, first, from);
  if (!(radix > 0)) throw new InputError(`No one in the life table reaches age ${from}.`);
  let total = 0;
  for (let i = first; i < ages.length; i++) {
    const at = (age: number) => term(age, survivorsWithin(source, i, age) / radix);
    const start = Math.max(from, ages[i]);
    if (widths[i] === Infinity) total += integrateTail(at, start);
    else total += gaussLegendre(at, start, ages[i] + widths[i]);
  }
  return total;
}
