import { dot, factorise, multiply, solve, type Banded } from "../../numerics/banded.js";
import { SIZE } from "./basis.js";
import type { Expansion, Likelihood } from "./likelihood.js";
import { halfLogDeterminant, type Family } from "./prior.js";

/** The most probable curve of one family, with Laplace's normal approximation round it. */
export interface FamilyFit {
  readonly family: Family;
  readonly coefficients: Float64Array;
  /** The factors of the posterior's precision. */
  readonly factors: Banded;
  /** The deviance, plus the squared distance from the family's mean in its own metric. */
  readonly misfit: number;
  /** The log of the family's share times the probability of the data in it, less a constant. */
  readonly logEvidence: number;
  /** The expansion from which Newton's last step was taken. */
  readonly expansion: Expansion;
  /** By how much that step was expected to lower the misfit. */
  readonly gain: number;
}

/** A step that gains less than this is under a quarter of a standard error, and the next far less. */
const SMALL_GAIN = 0.05;
const MOST_STEPS = 60;
const MOST_HALVINGS = 12;

const offset = new Float64Array(SIZE);
const pull = new Float64Array(SIZE);

/** The squared distance of a curve from a family's mean. It leaves half its gradient in `pull`. */
function distance({ mean, precision }: Family, coefficients: Float64Array): number {
  for (let i = 0; i < SIZE; i++) offset[i] = coefficients[i] - mean[i];
  multiply(precision, offset, pull);
  return dot(offset, pull);
}

/** One Newton step on the posterior, which is exact if the likelihood is as quadratic as it looks. */
export function newtonStep(family: Family, expansion: Expansion): FamilyFit | null {
  const { coefficients: start, deviance, score, information } = expansion;
  const values = information.values.slice();
  const prior = family.precision.values;
  for (let i = 0; i < values.length; i++) values[i] += prior[i];
  const factors = { ...information, values };
  if (!factorise(factors)) return null;

  const before = deviance + distance(family, start);
  const coefficients = new Float64Array(SIZE);
  for (let i = 0; i < SIZE; i++) {
    pull[i] = score[i] - pull[i];
    coefficients[i] = pull[i];
  }
  solve(factors, coefficients);
  const gain = dot(pull, coefficients);
  for (let i = 0; i < SIZE; i++) coefficients[i] += start[i];
  const misfit = before - gain;
  const logEvidence = family.logWeight - halfLogDeterminant(factors) - misfit / 2;
  return { family, coefficients, factors, misfit, logEvidence, expansion, gain };
}

/** Carries on from a first step until the fit settles; null if it does not. */
export function converge(
  first: FamilyFit | null,
  likelihood: Likelihood,
  weights: readonly number[],
): FamilyFit | null {
  let fit = first;
  for (let step = 0; fit && step < MOST_STEPS; step++) {
    if (fit.gain < SMALL_GAIN && fit.misfit < Infinity) return fit;
    const next = downhill(fit, likelihood, weights);
    fit = next && newtonStep(fit.family, next);
  }
  return null;
}

/** The expansion at the end of a step, which is halved until it lowers the misfit. */
function downhill(
  fit: FamilyFit,
  likelihood: Likelihood,
  weights: readonly number[],
): Expansion | null {
  const start = fit.expansion.coefficients;
  let end = fit.coefficients;
  for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
    const expansion = likelihood.expand(end, weights);
    if (expansion.deviance + distance(fit.family, end) < fit.misfit + fit.gain) return expansion;
    end = end.map((value, i) => (value + start[i]) / 2);
  }
  return null;
}
