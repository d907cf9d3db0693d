import { deviation, quantileSorted } from "d3-array";
import { randomLcg, randomPoisson } from "d3-random";
import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { checkChoice } from "../choice.js";
import { checkLevel, criticalValue, DEFAULT_LEVEL } from "./critical-value.js";
import type { Sampling } from "./estimate.js";
import type { IntervalOptions } from "./mode-types.js";

/** Confidence limits for a modal age, or the reason why there are none. */
export interface Interval {
  readonly low: number | null;
  readonly high: number | null;
  readonly standardError: number | null;
  readonly note?: string;
}

export const NO_INTERVAL: Interval = { low: null, high: null, standardError: null };

type Settings = Required<Omit<IntervalOptions, "counts">>;

const LEAST_REPLICATES = 40;
const MOST_REPLICATES = 1_000_000;

const checkOptions = optionChecker<IntervalOptions>("An interval", {
  level: true,
  method: true,
  replicates: true,
  seed: true,
  counts: true,
});

/** The options with their defaults, checked. The delta method needs a fitted curve. */
export function intervalSettings(options: IntervalOptions, hasCurve: boolean): Settings {
  checkOptions(options);
  const {
    level = DEFAULT_LEVEL,
    method = hasCurve ? "delta" : "bootstrap",
    replicates = 1000,
    seed = 1,
  } = options;
  checkChoice("interval's method", method, ["delta", "bootstrap"]);
  if (method === "delta" && !hasCurve) {
    throw new InputError("The delta method needs a fitted curve.", {
      hint: 'Use the bootstrap, or estimate the mode by "pspline" or a law.',
    });
  }
  checkLevel(level);
  if (
    !Number.isInteger(replicates) ||
    replicates < LEAST_REPLICATES ||
    replicates > MOST_REPLICATES
  ) {
    const range = `from ${LEAST_REPLICATES} to ${MOST_REPLICATES}`;
    throw new InputError(`The replicates must be a whole number ${range}, not ${replicates}.`);
  }
  if (!Number.isInteger(seed))
    throw new InputError(`The seed must be a whole number, not ${seed}.`);
  return { level, method, replicates, seed };
}

/** The interval for an estimate, stretched if need be so that it holds the estimate. */
export function intervalFor(mode: number, sampling: Sampling, settings: Settings): Interval {
  const interval =
    settings.method === "delta"
      ? deltaInterval(sampling, settings)
      : bootstrapInterval(sampling, settings);
  const { low, high } = interval;
  if (low === null || high === null) return interval;
  return { ...interval, low: Math.min(low, mode), high: Math.max(high, mode) };
}

function deltaInterval({ normal }: Sampling, { level }: Settings): Interval {
  if (!normal || !Number.isFinite(normal.standardError)) {
    return { ...NO_INTERVAL, note: "The peak is too uncertain for an interval." };
  }
  const { centre, standardError } = normal;
  const reach = criticalValue(level) * standardError;
  return { low: centre - reach, high: centre + reach, standardError };
}

/** Percentiles of the mode over deaths drawn afresh. The generator is this call's own. */
function bootstrapInterval(sampling: Sampling, { level, replicates, seed }: Settings): Interval {
  const { deaths, dispersion, modeWith } = sampling;
  const poisson = randomPoisson.source(randomLcg(seed));
  const draws = deaths.map((count) => poisson(count / dispersion));
  const modes: number[] = [];
  for (let i = 0; i < replicates; i++) {
    const mode = modeWith(draws.map((draw) => dispersion * draw()));
    if (mode !== null) modes.push(mode);
  }

  // Replicates without a mode could lie in either tail. If they would fill one, it has no limit.
  const tail = (1 - level) / 2;
  const lost = replicates - modes.length;
  const loss = `${lost} of ${replicates} bootstrap replicates have no mode`;
  if (lost > tail * replicates)
    return { ...NO_INTERVAL, note: `${loss}, so there is no interval.` };
  modes.sort((a, b) => a - b);
  return {
    low: quantileSorted(modes, tail) ?? null,
    high: quantileSorted(modes, 1 - tail) ?? null,
    standardError: deviation(modes) ?? null,
    ...(lost > 0 && { note: `${loss}, and are left out.` }),
  };
}
