import { basisAt, equalKnots, type BasisRow } from "../../numerics/b-spline.js";
import { FIRST_AGE, LAST_AGE } from "./age-groups.js";

/** The knots of the curve, one every four years. */
export const KNOTS = equalKnots(FIRST_AGE, LAST_AGE, 20);

/** The number of its coefficients. */
export const SIZE = KNOTS.segments + 3;

// Nearly every table asks for the middles of single years of age.
const rowsAtMidyear = new Map<number, BasisRow>();

/** The B-splines at an age. */
export function basisRow(age: number): BasisRow {
  const year = age - 0.5;
  if (!Number.isInteger(year)) return basisAt(KNOTS, age);
  let row = rowsAtMidyear.get(year);
  if (!row) {
    row = basisAt(KNOTS, age);
    rowsAtMidyear.set(year, row);
  }
  return row;
}

/** The weight of each coefficient in the rise of log μ from one age to another. */
export function riseBetween(from: number, to: number): Float64Array {
  const contrast = new Float64Array(SIZE);
  const start = basisAt(KNOTS, from);
  const end = basisAt(KNOTS, to);
  for (let k = 0; k < 4; k++) {
    contrast[start.first + k] -= start.weights[k];
    contrast[end.first + k] += end.weights[k];
  }
  return contrast;
}
