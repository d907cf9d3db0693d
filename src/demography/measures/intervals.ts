import { least, range } from "d3-array";
import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import type { DispersionOptions } from "./dispersion.js";
import { firstAgeOf, isLaw, type Lifespans } from "./lifespans.js";
import { ageAtQuantile, survivorsAt } from "./survival.js";
import { checkClosed } from "./within-interval.js";

/** Options of `shortestInterval`. */
export interface ShortestIntervalOptions extends DispersionOptions {
  /** The share of deaths that the interval holds. Default: 0.5. */
  readonly share?: number;
}

/** A span of ages. */
export interface AgeInterval {
  readonly from: number;
  readonly to: number;
  readonly width: number;
}

/** The age by which a share of those alive at `from` have died. */
function quantilesFrom(source: Lifespans, from: number): (share: number) => number {
  const radix = survivorsAt(source, from);
  if (!(radix > 0)) throw new InputError(`No one reaches age ${from}.`);
  return (share) => Math.max(from, ageAtQuantile(source, 1 - radix * Math.max(0, 1 - share)));
}

const checkRangeOptions = optionChecker<DispersionOptions>("interquartileRange", { from: true });

/**
 * The interquartile range of the age at death: the years between l(x) = 0.75 and l(x) = 0.25.
 *
 * @example
 * ```ts
 * interquartileRange(gompertz({ M: 85, b: 0.1 })).toFixed(1); // => "15.7"
 * ```
 */
export function interquartileRange(source: Lifespans, options: DispersionOptions = {}): number {
  checkRangeOptions(options);
  const quantile = quantilesFrom(source, options.from ?? firstAgeOf(source));
  return quantile(0.75) - quantile(0.25);
}

const checkIntervalOptions = optionChecker<ShortestIntervalOptions>("shortestInterval", {
  from: true,
  share: true,
});

/**
 * Kannisto's C: the shortest span of ages in which a share of all deaths fall, so C50 for a half.
 * It lies about the mode, unless so many infants die that a span from birth is shorter.
 *
 * @example
 * ```ts
 * shortestInterval(gompertz({ M: 85, b: 0.1 }), { share: 0.5 }).width.toFixed(1); // => "14.8"
 * ```
 */
export function shortestInterval(
  source: Lifespans,
  options: ShortestIntervalOptions = {},
): AgeInterval {
  checkIntervalOptions(options);
  const { share = 0.5, from: firstAge = firstAgeOf(source) } = options;
  if (!(share > 0 && share < 1)) throw new InputError(`${share} is not a share between 0 and 1.`);
  if (!isLaw(source)) checkClosed(source);
  const quantile = quantilesFrom(source, firstAge);
  const intervalAfter = (dead: number) => {
    const from = quantile(dead);
    const to = quantile(dead + share);
    return { dead, from, to, width: to - from };
  };
  // Deaths can peak more than once, so the search is over a grid, made finer about the best point.
  let best = intervalAfter(0);
  let reach = 400;
  for (let step = (1 - share) / reach; step > 1e-9; step /= 5) {
    const centre = best.dead;
    const starts = range(-reach, reach + 1).map((k) => centre + k * step);
    const tried = starts.filter((dead) => dead >= 0 && dead <= 1 - share).map(intervalAfter);
    best = least(tried, ({ width }) => width) ?? best;
    reach = 5;
  }
  return { from: best.from, to: best.to, width: best.width };
}
