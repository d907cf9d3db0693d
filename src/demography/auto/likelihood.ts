import { banded, type Banded } from "../../numerics/banded.js";
import type { BasisRow } from "../../numerics/b-spline.js";
import { LAST_AGE, type AgeGroup } from "./age-groups.js";
import { basisRow, SIZE } from "./basis.js";

/** The open group is followed to this age, and its hazard is held from there. */
const END_OF_OPEN_GROUP = LAST_AGE + 5;

/** A slice of a group, at most a year wide. */
interface Slice {
  readonly row: BasisRow;
  readonly width: number;
  /** Its people, relative to those of a stationary population. */
  readonly crowding: number;
  /** These two are as of the last expansion. */
  hazard: number;
  people: number;
}

/** The likelihood near one curve, as a quadratic in the curve's coefficients. */
export interface Expansion {
  readonly coefficients: Float64Array;
  readonly deviance: number;
  readonly score: Float64Array;
  readonly information: Banded;
  /** The deaths that the curve implies in each group. */
  readonly expected: readonly number[];
}

/**
 * The Poisson likelihood of deaths by age group, given a spline for log μ. A group's rate is the
 * mean of μ over its ages, weighted by the survivors that μ itself implies and by their growth.
 */
export class Likelihood {
  private readonly slices: readonly (readonly Slice[])[];
  /** How the log rate of the group in hand moves with each coefficient. */
  private readonly gradient = new Float64Array(SIZE);

  constructor(
    readonly groups: readonly AgeGroup[],
    growth: readonly number[],
  ) {
    this.slices = groups.map((group, i) => slicesOf(group, growth[i]));
  }

  /** The expansion about a curve. A weight below 1 allows for more than Poisson variance. */
  expand(coefficients: Float64Array, weights: readonly number[]): Expansion {
    const { groups, slices } = this;
    const score = new Float64Array(SIZE);
    const information = banded(SIZE, SIZE - 1);
    const expected: number[] = [];
    let deviance = 0;
    for (let i = 0; i < groups.length; i++) {
      const { deaths, exposure } = groups[i];
      const mean = exposure * this.rateOf(slices[i], coefficients);
      const logRatio = deaths > 0 ? Math.log(deaths / mean) : 0;
      deviance += 2 * weights[i] * (deaths * logRatio - deaths + mean);
      expected.push(mean);
      this.add(slices[i], weights[i] * (deaths - mean), weights[i] * mean, score, information);
    }
    return { coefficients, deviance, score, information, expected };
  }

  /** An expansion about zero, from which one Newton step regresses the observed log rates. */
  expandAboutObserved(weights: readonly number[]): Expansion {
    const score = new Float64Array(SIZE);
    const information = banded(SIZE, SIZE - 1);
    for (const [i, { width, deaths, exposure }] of this.groups.entries()) {
      if (deaths === 0) continue;
      const slices = this.slices[i];
      const rate = deaths / exposure;
      const yearsToMiddle = width === Infinity ? 1 / rate : width / 2;
      const slice = slices[Math.min(Math.floor(yearsToMiddle), slices.length - 1)];
      this.setGradient(slice.row);
      const weight = weights[i] * deaths;
      this.add([slice], weight * Math.log(rate), weight, score, information);
    }
    const coefficients = new Float64Array(SIZE);
    return { coefficients, deviance: Infinity, score, information, expected: [] };
  }

  /** A group's death rate. It leaves the gradient of its logarithm in `gradient`. */
  private rateOf(slices: readonly Slice[], coefficients: Float64Array): number {
    if (slices.length === 1) {
      this.setGradient(slices[0].row);
      return hazardAt(slices[0].row, coefficients);
    }
    let alive = 1;
    let people = 0;
    let deaths = 0;
    for (const slice of slices) {
      slice.hazard = hazardAt(slice.row, coefficients);
      const dying = -alive * Math.expm1(-slice.hazard * slice.width);
      slice.people = (slice.crowding * dying) / slice.hazard;
      people += slice.people;
      deaths += slice.crowding * dying;
      alive -= dying;
    }
    this.setGradientOfGroup(slices, deaths, people);
    return deaths / people;
  }

  private setGradient({ first, weights }: BasisRow): void {
    for (let k = 0; k < 4; k++) this.gradient[first + k] = weights[k];
  }

  /** A higher hazard in one slice adds deaths there, and thins out the slices above it. */
  private setGradientOfGroup(slices: readonly Slice[], deaths: number, people: number): void {
    const { gradient } = this;
    gradient.fill(0);
    let excessAbove = 0;
    for (let j = slices.length - 1; j >= 0; j--) {
      const { row, width, hazard, people: own } = slices[j];
      const shareOfDeaths = (own * hazard) / deaths;
      const excess = shareOfDeaths - own / people;
      const thinning = width === Infinity ? excess : hazard * width * (excessAbove + excess / 2);
      for (let k = 0; k < 4; k++) {
        gradient[row.first + k] += (shareOfDeaths - thinning) * row.weights[k];
      }
      excessAbove += excess;
    }
  }

  /** Adds a group's terms, along `gradient`, to the score and the information. */
  private add(
    slices: readonly Slice[],
    residual: number,
    weight: number,
    score: Float64Array,
    { values }: Banded,
  ): void {
    const { gradient } = this;
    const end = slices[slices.length - 1].row.first + 4;
    for (let j = slices[0].row.first; j < end; j++) {
      score[j] += residual * gradient[j];
      const weighted = weight * gradient[j];
      const row = j * (SIZE - 1);
      for (let k = j; k < end; k++) values[row + k] += weighted * gradient[k];
    }
  }
}

function hazardAt({ first, weights }: BasisRow, coefficients: Float64Array): number {
  return Math.exp(
    weights[0] * coefficients[first] +
      weights[1] * coefficients[first + 1] +
      weights[2] * coefficients[first + 2] +
      weights[3] * coefficients[first + 3],
  );
}

function slicesOf({ age, width }: AgeGroup, growth: number): Slice[] {
  const span = Math.min(width, END_OF_OPEN_GROUP - age);
  const count = Math.ceil(span);
  const step = span / count;
  const slices: Slice[] = [];
  for (let j = 0; j < count; j++) {
    slices.push({
      row: basisRow(age + (j + 0.5) * step),
      width: width === Infinity && j === count - 1 ? Infinity : step,
      crowding: j === 0 ? 1 : Math.exp(-growth * j * step),
      hazard: 0,
      people: 0,
    });
  }
  return slices;
}
