import { banded, type Banded } from "../../numerics/banded.js";
import type { Cells } from "./count-cells.js";
import { penaliseBend, type Design } from "./design.js";
import type { Regression } from "./penalised-poisson.js";
import type { Lift } from "./precision.js";

/** The weights of the penalties along age and along time. */
export interface SurfaceLambda {
  readonly age: number;
  readonly year: number;
}

/**
 * The products of a basis in age and one in time, with a row of cells for each period.
 *
 * Coefficients run through the ages first, so the information matrix is banded. It is built a
 * period at a time from that period's own band, and the full basis is never formed.
 */
export class Tensor implements Regression {
  readonly size: number;
  readonly width: number;

  constructor(
    private readonly ages: Design,
    private readonly years: Design,
    private readonly rows: readonly Cells[],
  ) {
    this.size = ages.size * years.size;
    this.width = 3 * ages.size + 3;
  }

  /** The coefficients of one period's curve by age. */
  curveOf(period: number, coefficients: Float64Array): Float64Array {
    const { ages, years } = this;
    const curve = new Float64Array(ages.size);
    for (let k = 0; k < 4; k++) {
      const start = (years.firsts[period] + k) * ages.size;
      const weight = years.weights[4 * period + k];
      for (let i = 0; i < ages.size; i++) curve[i] += weight * coefficients[start + i];
    }
    return curve;
  }

  /** How the coefficients of that curve are made of the surface's. */
  liftOf(period: number): Lift {
    const { ages, years } = this;
    const four = [0, 1, 2, 3];
    return (first, weights) => ({
      indices: four.flatMap((k) =>
        four.map((i) => (years.firsts[period] + k) * ages.size + first + i),
      ),
      weights: four.flatMap((k) => weights.map((weight) => weight * years.weights[4 * period + k])),
    });
  }

  /** Second differences along each direction. */
  penalty(lambda: SurfaceLambda): Banded {
    const penalty = banded(this.size, this.width);
    const across = this.ages.size;
    for (let i = 0; i < this.size; i++) {
      if ((i % across) + 2 < across) penaliseBend(penalty, i, 1, lambda.age);
      if (i + 2 * across < this.size) penaliseBend(penalty, i, across, lambda.year);
    }
    return penalty;
  }

  expand(coefficients: Float64Array | null, score: Float64Array, information: Banded): number {
    const { ages, years } = this;
    const logRates = new Float64Array(ages.firsts.length);
    const ownScore = new Float64Array(ages.size);
    const ownBand = new Float64Array(4 * ages.size);
    score.fill(0);
    information.values.fill(0);
    let deviance = 0;
    for (const [period, cells] of this.rows.entries()) {
      if (coefficients) ages.predict(this.curveOf(period, coefficients), logRates);
      deviance += coefficients ? cells.expand(logRates) : cells.expandAboutObserved();
      ages.project(cells.residuals, cells.expected, ownScore, ownBand);
      for (let k = 0; k < 4; k++) {
        const start = (years.firsts[period] + k) * ages.size;
        const weight = years.weights[4 * period + k];
        for (let i = 0; i < ages.size; i++) score[start + i] += weight * ownScore[i];
        for (let later = k; later < 4; later++) {
          const product = weight * years.weights[4 * period + later];
          this.addBlock(information.values, start, (later - k) * ages.size, product, ownBand);
        }
      }
    }
    return deviance;
  }

  /** Adds a multiple of a period's band to the block at row `start`, `shift` right of the diagonal. */
  private addBlock(
    values: Float64Array,
    start: number,
    shift: number,
    multiple: number,
    band: Float64Array,
  ): void {
    const { size } = this.ages;
    const stride = this.width + 1;
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < 4 && i + k < size; k++) {
        const value = multiple * band[4 * i + k];
        values[(start + i) * stride + shift + k] += value;
        // A block off the diagonal is held whole, so it needs its lower triangle too.
        if (shift > 0 && k > 0) values[(start + i + k) * stride + shift - k] += value;
      }
    }
  }
}
