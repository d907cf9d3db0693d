import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { autoMode, type AutoEstimate } from "../auto/auto-mode.js";
import type { Counts, LifeTable } from "../demography-types.js";
import type { LifeTableInput } from "../life-table/input.js";
import { lifeTable } from "../life-table/life-table.js";
import type { SmoothMortality } from "../smoothing/spline-curve.js";
import { criticalValue } from "./critical-value.js";
import { toModalAge } from "./estimate.js";
import { intervalSettings, NO_INTERVAL } from "./interval.js";
import type { ModalAge, ModalAgeOptions } from "./mode-types.js";
import { checkRange } from "./peak.js";

/** Options of `fitAuto`. */
export type AutoOptions = Pick<ModalAgeOptions, "from" | "to" | "interval">;

/** The modal age by `"auto"`, with the curve that it comes from. */
export interface AutoFit extends ModalAge {
  /** The fitted curve, from age 30 or the first age after it; null if none could be fitted. */
  readonly curve: SmoothMortality | null;
  /** SD(M+) of that curve, the root mean square of the years lived beyond the mode; null without a mode. */
  readonly sdAboveMode: number | null;
}

const checkOptions = optionChecker<AutoOptions>("fitAuto", {
  from: true,
  to: true,
  interval: true,
});

/**
 * The modal age from whatever data there are: counts, a life table or one column of it, single or
 * grouped ages, few deaths or many, and any open age from 75. It is `modalAge` with
 * `method: "auto"`, and gives the fitted curve and its SD(M+) as well.
 *
 * Log death rates from age 30 are a cubic spline, with a prior learnt from populations of the Human
 * Mortality Database and from laws of mortality. The data decide wherever they can, and the prior
 * fills in what few deaths or wide groups leave open. The interval covers both. For a life table it
 * leaves out chance, since the number of deaths is unknown.
 *
 * @example
 * ```ts
 * const ages = [0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85];
 * const counts = simulateCounts(gompertz({ M: 88, b: 0.11 }), { ages, noise: false });
 * const fit = fitAuto(counts);
 * fit.mode?.toFixed(0); // => "88"
 * fit.flags; // => ["open-group"]
 * fit.curve?.hazard(88).toFixed(2); // => "0.11"
 * ```
 */
export function fitAuto(
  source: Counts | LifeTable | LifeTableInput,
  options: AutoOptions = {},
): AutoFit {
  checkOptions(options);
  checkRange(options);
  const { result, curve } = autoModalAge(source, options);
  return {
    ...result,
    curve: curve?.published() ?? null,
    sdAboveMode: curve && result.mode !== null ? curve.rootMeanSquareBeyond(result.mode) : null,
  };
}

/** The result of `"auto"`, and its curve. Counts given for the interval are used for the mode too. */
export function autoModalAge(
  source: Counts | LifeTable | LifeTableInput,
  options: AutoOptions,
): { result: ModalAge; curve: AutoEstimate["curve"] } {
  const interval = options.interval === true ? {} : options.interval;
  const data = (interval ? interval.counts : undefined) ?? countsOrTable(source);
  const settings = interval && intervalSettings(interval, true);
  if (settings && settings.method === "bootstrap") {
    throw new InputError('The method "auto" has no bootstrap.', {
      hint: "Its own interval also covers what age groups hide, which a bootstrap would miss.",
    });
  }

  const estimate = autoMode(data, options);
  const { curve, limits } = estimate;
  const result = toModalAge(estimate, "auto");
  if (!settings) return { result, curve };
  if (!limits) return { result: { ...result, ...NO_INTERVAL }, curve };

  const z = criticalValue(settings.level);
  const { low, high } = limits(z);
  const notes = "deaths" in data ? result.notes : [...result.notes, WITHOUT_CHANCE];
  return { result: { ...result, notes, low, high, standardError: (high - low) / (2 * z) }, curve };
}

/** Counts and life tables as they are, and any one column of a life table as that table. */
function countsOrTable(source: Counts | LifeTable | LifeTableInput): Counts | LifeTable {
  if ("widths" in source) return source;
  const { ages, deaths, exposures, open = false } = source;
  return deaths && exposures ? { ages, deaths, exposures, open } : lifeTable(source);
}

const WITHOUT_CHANCE =
  "The table has no counts, so the interval shows what its grouping and unevenness hide. Chance in the deaths is not included.";
