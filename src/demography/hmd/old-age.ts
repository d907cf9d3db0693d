import { dot, leastSquares } from "../../numerics/dense.js";
import { expit, logit } from "../../numerics/logit.js";
import type { Counts, Period } from "../demography-types.js";

/** The protocol's model covers this age and all above. Ages here are indices too. */
export const firstOldAge = 80;
const latestModelledAge = 95;
const fewDeaths = 100;

/** The age from which fitted rates replace observed ones: the first at which either sex has few deaths. */
export function firstModelledAge({ female, male }: Period): number {
  for (let age = firstOldAge; age < latestModelledAge; age++) {
    if (!(Math.min(female.deaths[age], male.deaths[age]) > fewDeaths)) return age;
  }
  return latestModelledAge;
}

/**
 * The rate at each age from logit μ = level + slope·(x + ½ − 80), with slope ≥ 0, fitted by Poisson
 * likelihood. Written out for two parameters, as a run over the whole HMD makes some 20,000 fits.
 */
export function fitOldAge(counts: Counts): (age: number) => number {
  let here = guessAt(counts, -2.3, 0.1);
  for (let round = 0; round < 200 && here.gain > 1e-11; round++) {
    const next = likelierGuess(counts, here);
    if (!next) break;
    here = next;
  }
  const { level, slope } = here;
  return (age) => expit(level + slope * (age + 0.5 - firstOldAge));
}

/** A logit line with its log-likelihood, the step of Fisher scoring from it, and that step's gain. */
interface Guess {
  readonly level: number;
  readonly slope: number;
  readonly likelihood: number;
  readonly levelStep: number;
  readonly slopeStep: number;
  readonly gain: number;
}

/** Halves the step from a guess until it leads to a likelier one, if any length does. */
function likelierGuess(counts: Counts, here: Guess): Guess | null {
  const { level, slope, levelStep, slopeStep } = here;
  // A long step could land where the curve is flat and the likelihood has no gradient.
  const longest = Math.min(1, 1 / Math.abs(levelStep), 0.2 / Math.abs(slopeStep));
  for (let length = longest; length > 1e-9; length /= 2) {
    const nextSlope = Math.max(0, slope + length * slopeStep);
    const next = guessAt(counts, level + length * levelStep, nextSlope);
    if (next.likelihood > here.likelihood) return next;
  }
  return null;
}

function guessAt({ deaths, exposures }: Counts, level: number, slope: number): Guess {
  let likelihood = 0;
  let score0 = 0;
  let score1 = 0;
  let info00 = 0;
  let info01 = 0;
  let info11 = 0;
  for (let age = firstOldAge; age < deaths.length; age++) {
    if (exposures[age] === 0) continue;
    const x = age + 0.5 - firstOldAge;
    const rate = expit(level + slope * x);
    const expected = exposures[age] * rate;
    const residual = (deaths[age] - expected) * (1 - rate);
    const weight = expected * (1 - rate) * (1 - rate);
    likelihood += deaths[age] * Math.log(rate) - expected;
    score0 += residual;
    score1 += residual * x;
    info00 += weight;
    info01 += weight * x;
    info11 += weight * x * x;
  }
  const determinant = info00 * info11 - info01 * info01;
  const unboundedStep = (info00 * score1 - info01 * score0) / determinant;
  const slopeStep = Number.isFinite(unboundedStep) ? Math.max(unboundedStep, -slope) : 0;
  const levelStep = (score0 - info01 * slopeStep) / info00;
  const gain = score0 * levelStep + score1 * slopeStep;
  return { level, slope, likelihood, levelStep, slopeStep, gain };
}

/** The female share of exposure at each old age, smoothed by a quadratic on the logit scale. */
export function fitFemaleShare({ female, male }: Period): (age: number) => number {
  const ages = female.ages.filter(
    (age) => age >= firstOldAge && female.exposures[age] > 0 && male.exposures[age] > 0,
  );
  const weights = ages.map((age) => female.exposures[age] + male.exposures[age]);
  const logits = ages.map((age, i) => logit(female.exposures[age] / weights[i]));
  const powers = (age: number) => [1, age - firstOldAge, (age - firstOldAge) ** 2];
  const rows = ages.map((age) => powers(age).slice(0, ages.length));
  const curve = leastSquares(rows, logits, weights) ?? [0];
  return (age) => expit(dot(curve, powers(age)));
}
