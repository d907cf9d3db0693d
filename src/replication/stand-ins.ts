import { paperIdentity } from "./watched-paper.js";

const AGES = [0, 20, 40, 60, 70, 80, 90, 100, 110];

/** A law of mortality or a smooth curve, as the library makes them. */
function isMortalityCurve(owner: object): boolean {
  const functions = ["hazard", "survival", "density", "ageingRate"];
  return functions.every((name) => typeof Reflect.get(owner, name) === "function");
}

function valueAt(curve: (age: number) => unknown, age: number): unknown {
  try {
    return curve(age);
  } catch {
    // A smooth curve refuses ages below its first.
    return null;
  }
}

/**
 * What stands in a fingerprint for those values of the library that keep their state in closures:
 * a paper by its file, and a function of a mortality curve by its values at some ages.
 */
export function libraryStandIn(value: object, owner?: object): unknown {
  const isOfCurve = typeof value === "function" && owner !== undefined && isMortalityCurve(owner);
  if (!isOfCurve) return paperIdentity(value);
  return AGES.map((age) => valueAt(value as (age: number) => unknown, age));
}
