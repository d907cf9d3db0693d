import { InputError } from "../../errors.js";
import { integrate } from "../../numerics/quadrature.js";
import { findRoot } from "../../numerics/roots.js";

export const DEFAULT_LEVEL = 0.95;

/** Refuses a confidence level that is no probability. */
export function checkLevel(level: number): void {
  if (!(level > 0 && level < 1)) {
    throw new InputError(`The level must lie between 0 and 1, as 0.95 does, not ${level}.`);
  }
}

const normalDensity = (z: number) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

// Finding it costs more than a fit, and a run of fits asks for one level throughout.
let last = { level: NaN, z: NaN };

/** The z for which a standard normal variable lies within ±z with this probability. */
export function criticalValue(level: number): number {
  if (level !== last.level) {
    const outside = (z: number) => 2 * integrate(normalDensity, z, z + 10);
    last = { level, z: findRoot((z) => outside(z) - (1 - level), -1, 10) };
  }
  return last.z;
}
