import { optionChecker } from "../../options.js";
import { firstAgeOf, integrateSurvivors, type Lifespans } from "./lifespans.js";

/** Options of the measures of dispersion. */
export interface DispersionOptions {
  /** Count only deaths from this age on; 10 is usual, to set childhood aside. Default: the first age. */
  readonly from?: number;
}

const yearsLeft = (source: Lifespans, from: number) =>
  integrateSurvivors(source, from, (_, alive) => alive);

const checkDeviationOptions = optionChecker<DispersionOptions>("standardDeviation", { from: true });

/**
 * The standard deviation of the age at death about its mean. Under Gompertz's law it is close to
 * π / (b·√6), whatever the mode.
 *
 * @example
 * ```ts
 * standardDeviation(gompertz({ M: 120, b: 0.1 })).toFixed(1); // => "12.8"
 * ```
 */
export function standardDeviation(source: Lifespans, options: DispersionOptions = {}): number {
  checkDeviationOptions(options);
  const { from = firstAgeOf(source) } = options;
  const meanSquare = integrateSurvivors(source, from, (age, alive) => 2 * (age - from) * alive);
  return Math.sqrt(meanSquare - yearsLeft(source, from) ** 2);
}

const checkDisparityOptions = optionChecker<DispersionOptions>("lifeDisparity", { from: true });

/**
 * Life disparity, e†: the life expectancy that people still have when they die, on average.
 * e† = ∫ d(x)·e(x) dx = −∫ l(x)·ln l(x) dx. Under Gompertz's law it is close to 1/b.
 *
 * @example
 * ```ts
 * lifeDisparity(gompertz({ M: 85, b: 0.1 })).toFixed(1); // => "10.0"
 * ```
 */
export function lifeDisparity(source: Lifespans, options: DispersionOptions = {}): number {
  checkDisparityOptions(options);
  const { from = firstAgeOf(source) } = options;
  return integrateSurvivors(source, from, (_, alive) => -alive * Math.log(alive));
}

const checkGiniOptions = optionChecker<DispersionOptions>("gini", { from: true });

/**
 * The Gini coefficient of the length of life, G = 1 − ∫ l(x)² dx / e₀: half the mean difference
 * between two lives, as a share of the mean life. It is 0 if all die at one age, and ½ under a
 * constant hazard. With `from`, the lives compared are the years that remain at that age.
 *
 * @example
 * ```ts
 * gini(lifeTable({ ages: [0], m: [0.02], open: true })).toFixed(2); // => "0.50"
 * ```
 */
export function gini(source: Lifespans, options: DispersionOptions = {}): number {
  checkGiniOptions(options);
  const { from = firstAgeOf(source) } = options;
  const shorterOfTwo = integrateSurvivors(source, from, (_, alive) => alive * alive);
  return 1 - shorterOfTwo / yearsLeft(source, from);
}
