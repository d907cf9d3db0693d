import { banded, factorise, invertBand, type Banded } from "../../numerics/banded.js";
import { SIZE } from "./basis.js";

/** A kind of mortality curve, as it is stored: a normal distribution of the spline's coefficients. */
export interface StoredFamily {
  readonly name: string;
  /** Its probability before the data are seen. */
  readonly share: number;
  /** The means, between spaces. */
  readonly mean: string;
  /** The lower Cholesky factor of the covariance, row by row, which rounding cannot spoil. */
  readonly factor: string;
}

/** A kind of mortality curve, ready for fitting. */
export interface Family {
  readonly name: string;
  readonly mean: Float64Array;
  /** The inverse of the covariance. */
  readonly precision: Banded;
  /** The log of its share, less half the log determinant of its covariance. */
  readonly logWeight: number;
}

/** A mixture of families. The first must allow any smooth curve, since every fit starts from it. */
export type Prior = readonly Family[];

const numbersIn = (text: string) => text.trim().split(/\s+/).map(Number);

/** Half the log determinant of a matrix, given its factors. */
export function halfLogDeterminant({ size, width, values }: Banded): number {
  let product = 1;
  for (let i = 0; i < size; i++) product *= values[i * (width + 1)];
  return -Math.log(product) / 2;
}

/** Reads a stored family. */
export function familyOf({ name, share, mean, factor }: StoredFamily): Family {
  const lower = numbersIn(factor);
  const rowStart = (i: number) => (i * (i + 1)) / 2;
  const covariance = banded(SIZE, SIZE - 1);
  for (let i = 0; i < SIZE; i++) {
    for (let j = i; j < SIZE; j++) {
      for (let k = 0; k <= i; k++) {
        covariance.values[i * (SIZE - 1) + j] += lower[rowStart(i) + k] * lower[rowStart(j) + k];
      }
    }
  }
  factorise(covariance);
  const precision = banded(SIZE, SIZE - 1);
  invertBand(covariance, precision);
  const logWeight = Math.log(share) - halfLogDeterminant(covariance);
  return { name, mean: Float64Array.from(numbersIn(mean)), precision, logWeight };
}
