import { banded, entry, invertBand, type Banded } from "../../numerics/banded.js";
import { SIZE } from "./basis.js";
import { converge, newtonStep, type FamilyFit } from "./family-fit.js";
import type { Likelihood } from "./likelihood.js";
import type { Prior } from "./prior.js";

/** A family whose first step leaves it this far behind in log evidence is not fitted further. */
const HOPELESS = 5;

/** What is known of the curve: a fit in each plausible family, weighted by its evidence. */
export class Posterior {
  /** The probability of each fit. */
  readonly shares: readonly number[];
  /** The most probable fit. */
  readonly best: FamilyFit;
  /** The log probability of the data, less a constant. */
  readonly logEvidence: number;
  /** The mean curve. */
  readonly coefficients = new Float64Array(SIZE);
  private knownCovariance?: Banded;

  constructor(readonly fits: readonly FamilyFit[]) {
    this.best = fits.reduce((best, fit) => (fit.logEvidence > best.logEvidence ? fit : best));
    const odds = fits.map((fit) => Math.exp(fit.logEvidence - this.best.logEvidence));
    const total = odds.reduce((sum, each) => sum + each);
    this.shares = odds.map((each) => each / total);
    this.logEvidence = this.best.logEvidence + Math.log(total);
    for (const [i, fit] of fits.entries()) {
      for (let j = 0; j < SIZE; j++) this.coefficients[j] += this.shares[i] * fit.coefficients[j];
    }
  }

  /** The covariance of the coefficients: that within the families, and that between them. */
  get covariance(): Banded {
    if (this.knownCovariance) return this.knownCovariance;
    const covariance = banded(SIZE, SIZE - 1);
    const within = banded(SIZE, SIZE - 1);
    const mean = this.coefficients;
    for (const [i, { coefficients, factors }] of this.fits.entries()) {
      invertBand(factors, within);
      for (let j = 0; j < SIZE; j++) {
        for (let k = j; k < SIZE; k++) {
          const place = j * (SIZE - 1) + k;
          const between = (coefficients[j] - mean[j]) * (coefficients[k] - mean[k]);
          covariance.values[place] += this.shares[i] * (within.values[place] + between);
        }
      }
    }
    this.knownCovariance = covariance;
    return covariance;
  }

  /** The standard deviation of a weighted sum of neighbouring coefficients, from the `first` on. */
  error(first: number, weights: readonly number[] | Float64Array): number {
    const { covariance } = this;
    let variance = 0;
    for (let j = 0; j < weights.length; j++) {
      for (let k = 0; k < weights.length; k++) {
        variance += weights[j] * weights[k] * entry(covariance, first + j, first + k);
      }
    }
    return Math.sqrt(variance);
  }
}

/** The fits to one set of data. */
export interface Fits {
  readonly posterior: Posterior;
  /** The fit in the family of all smooth curves, which shows what the data say by themselves. */
  readonly unaided: FamilyFit;
}

/** Fits the curve in every family of a prior; null if the first fit does not settle. */
export function fitFamilies(
  likelihood: Likelihood,
  weights: readonly number[],
  [broad, ...others]: Prior,
): Fits | null {
  const start = newtonStep(broad, likelihood.expandAboutObserved(weights));
  const unaided = converge(start, likelihood, weights);
  if (!unaided) return null;

  // One expansion serves all the families for a first step, which shows which are worth more.
  const steps = [
    unaided,
    ...others.flatMap((family) => newtonStep(family, unaided.expansion) ?? []),
  ];
  const top = Math.max(...steps.map(({ logEvidence }) => logEvidence));
  const fits = steps
    .filter(({ logEvidence }) => logEvidence > top - HOPELESS)
    .flatMap((step) => converge(step, likelihood, weights) ?? []);
  return { posterior: new Posterior(fits.length > 0 ? fits : [unaided]), unaided };
}
