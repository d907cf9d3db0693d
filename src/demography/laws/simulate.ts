import { range, sum } from "d3-array";
import { InputError } from "../../errors.js";
import { gaussLegendre } from "../../numerics/quadrature.js";
import { poissonDraws } from "../../numerics/random.js";
import { optionChecker } from "../../options.js";
import { checkAges, checkColumn, widthsOf } from "../life-table/input.js";
import type { Counts } from "../demography-types.js";
import type { Law } from "./law.js";

/** Options of `simulateCounts`. */
export interface SimulationOptions {
  /** The same seed gives the same deaths. Default: 1. */
  readonly seed?: number;
  /** Person-years in all, spread over the ages as in a stationary population. Default: 1,000,000. */
  readonly population?: number;
  /** Person-years at each age, such as a real population's, in place of `population`. */
  readonly exposures?: readonly number[];
  /** The age at which each interval starts. Default: 0, 1, … 110. */
  readonly ages?: readonly number[];
  /** Whether the last interval has no upper end. Default: true. */
  readonly open?: boolean;
  /** If false, deaths are their expected values. Default: true. */
  readonly noise?: boolean;
}

const checkOptions = optionChecker<SimulationOptions>("simulateCounts", {
  seed: true,
  population: true,
  exposures: true,
  ages: true,
  open: true,
  noise: true,
});

/**
 * Deaths and exposures of a population that follows a law, or any other hazard. Deaths are Poisson
 * counts whose mean is the exposure times the interval's exact death rate. As the true mode is
 * known, they show how well a method finds it.
 *
 * @example
 * ```ts
 * const law = gompertz({ M: 85, b: 0.1 });
 * const counts = simulateCounts(law, { seed: 7, population: 5e6 });
 * lifeExpectancy(lifeTable(counts)).toFixed(0); // => "79"
 * ```
 */
export function simulateCounts(law: Pick<Law, "hazard">, options: SimulationOptions = {}): Counts {
  checkOptions(options);
  const { seed = 1, population = 1e6, ages = range(111), open = true, noise = true } = options;
  checkAges(ages);
  if (!(population > 0 && population < Infinity)) {
    throw new InputError(`The population must be above zero, not ${population}.`);
  }
  if (options.exposures) checkColumn("exposures", options.exposures, ages);
  const intervals = widthsOf(ages, open).map((width, i) =>
    crossInterval(law.hazard, ages[i], width),
  );
  const exposures = options.exposures ?? stationaryExposures(intervals, population);
  const expected = intervals.map(({ lived, died }, i) => (exposures[i] * died) / lived);
  const bad = expected.findIndex((mean) => !(mean >= 0 && mean < Infinity));
  if (bad >= 0) throw new InputError(`The hazard gives no death rate at age ${ages[bad]}.`);
  return { ages, deaths: noise ? expected.map(poissonDraws(seed)) : expected, exposures, open };
}

/** The years lived in an interval, and the deaths in it, per person who enters it. */
interface Crossing {
  readonly lived: number;
  readonly died: number;
}

/** Spreads a population over the intervals as a cohort spends its years in them. */
function stationaryExposures(intervals: readonly Crossing[], population: number): number[] {
  const yearsLived: number[] = [];
  let alive = 1;
  for (const { lived, died } of intervals) {
    yearsLived.push(alive * lived);
    alive *= 1 - died;
  }
  const scale = population / sum(yearsLived);
  return yearsLived.map((years) => years * scale);
}

function crossInterval(hazard: Law["hazard"], start: number, width: number): Crossing {
  const end = start + Math.min(width, 10_000);
  let lived = 0;
  let risk = 0;
  let from = start;
  // Past a cumulated hazard of 30, fewer than one in 10¹³ are left.
  while (from < end && risk < 30) {
    // Steps short enough for one panel of the rule, however high the hazard.
    const age = from;
    const before = risk;
    const to = Math.min(end, age + Math.min(1, 1 / Math.abs(hazard(age))));
    if (!(to > age)) break;
    lived += gaussLegendre((x) => Math.exp(-before - gaussLegendre(hazard, age, x)), age, to);
    risk += gaussLegendre(hazard, age, to);
    from = to;
  }
  return { lived, died: -Math.expm1(-risk) };
}
