import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { checkChoice } from "../choice.js";
import type { LifeTable } from "../demography-types.js";
import { firstAgeOf, integrateSurvivors, isLaw, type Lifespans } from "./lifespans.js";
import { ageAtQuantile, lifeExpectancy, survivorsAt } from "./survival.js";
import { checkClosed, rowOf } from "./within-interval.js";

/**
 * Where the deaths of a life table's interval are taken to fall: `"spread"` through it, with the
 * table's own a(x) as their mean, or all at its `"midpoint"` or `"start"`, as a sum by hand has them.
 */
export type DeathsAt = "spread" | "midpoint" | "start";

/** Options of `sdAboveMode`. */
export interface SdAboveModeOptions {
  /** `"shortcut"` is 1.233 × e(M) (Thatcher et al. 2010, A.5). Default: `"root-mean-square"`. */
  readonly method?: "root-mean-square" | "shortcut";
  /** Default: `"spread"`. */
  readonly deathsAt?: DeathsAt;
}

/** Options of `sdAroundMode`. */
export interface SdAroundModeOptions {
  /** Count only deaths from this age on. Default: the first age. */
  readonly from?: number;
  /** Default: `"spread"`. */
  readonly deathsAt?: DeathsAt;
}

/** Options of `yearsBeforeMode`. */
export interface YearsBeforeModeOptions {
  /** The share of all deaths, such as 0.9. */
  readonly share: number;
  /** Whether to count from the last whole age with more than that share alive. Default: false. */
  readonly wholeAge?: boolean;
}

/** SD(M+) over e(M) in the logistic model, nearly the same for any slope seen in humans. */
const logisticRatio = 1.233;

const checkAboveOptions = optionChecker<SdAboveModeOptions>("sdAboveMode", {
  method: true,
  deathsAt: true,
});

/**
 * SD(M+), the root mean square of the years lived beyond the mode by those who reach it:
 * √( ∫(x − M)² d(x) dx / l(M) ), from M up (Thatcher et al. 2010, A.2). It falls under compression.
 *
 * @example
 * ```ts
 * const toy = lifeTable({ ages: [85, 86, 87, 88], l: [3, 2, 1, 0] });
 * sdAboveMode(toy, 85).toFixed(2); // => "1.73"
 * sdAboveMode(toy, 85, { method: "shortcut" }).toFixed(2); // => "1.85"
 * ```
 */
export function sdAboveMode(
  source: Lifespans,
  mode: number,
  options: SdAboveModeOptions = {},
): number {
  checkAboveOptions(options);
  const { method = "root-mean-square", deathsAt } = options;
  checkChoice("method", method, ["root-mean-square", "shortcut"]);
  if (method === "shortcut") return logisticRatio * lifeExpectancy(source, mode);
  return sdAroundMode(source, mode, { from: mode, deathsAt });
}

const checkAroundOptions = optionChecker<SdAroundModeOptions>("sdAroundMode", {
  from: true,
  deathsAt: true,
});

/**
 * SDM, the standard deviation from the mode over all ages: √( ∫(x − M)² d(x) dx ) (Canudas-Romo
 * 2008, equation 16). Unlike SD(M+), it is large wherever many children die.
 *
 * @example
 * ```ts
 * sdAroundMode(gompertz({ M: 127, b: 0.1 }), 127).toFixed(1); // => "14.1"
 * ```
 */
export function sdAroundMode(
  source: Lifespans,
  mode: number,
  options: SdAroundModeOptions = {},
): number {
  checkAroundOptions(options);
  const { from = firstAgeOf(source), deathsAt = "spread" } = options;
  checkChoice("place of deaths", deathsAt, ["spread", "midpoint", "start"]);
  checkMode(mode);
  if (deathsAt === "spread") {
    // By parts, which needs only l(x).
    const beyond = integrateSurvivors(source, from, (age, alive) => 2 * (age - mode) * alive);
    return Math.sqrt((from - mode) ** 2 + beyond);
  }
  if (isLaw(source)) {
    throw new InputError(`A law has no intervals at whose ${deathsAt} to put deaths.`, {
      hint: "Make a life table of it with lawLifeTable().",
    });
  }
  return Math.sqrt(lumpedMeanSquare(source, mode, { from, deathsAt }));
}

/** The mean square distance from the mode, with each interval's deaths put at one point of it. */
function lumpedMeanSquare(table: LifeTable, mode: number, options: Required<SdAroundModeOptions>) {
  const { ages, widths, a, l, d } = table;
  const { from, deathsAt } = options;
  checkClosed(table);
  const first = rowOf(table, from);
  const radix = survivorsAt(table, from);
  let total = 0;
  for (let i = first; i < ages.length; i++) {
    const start = Math.max(from, ages[i]);
    const middle = widths[i] === Infinity ? start + a[i] : (start + ages[i] + widths[i]) / 2;
    const deaths = i === first ? radix - (l[i] - d[i]) : d[i];
    total += deaths * ((deathsAt === "start" ? start : middle) - mode) ** 2;
  }
  return total / radix;
}

const checkBeforeOptions = optionChecker<YearsBeforeModeOptions>("yearsBeforeMode", {
  share: true,
  wholeAge: true,
});

/**
 * How many years before the mode one must start to take in a share of all deaths: the A for which
 * l(M − A) = share (Canudas-Romo 2008, equation 18). It is negative if more than that reach the mode.
 *
 * @example
 * ```ts
 * yearsBeforeMode(gompertz({ M: 87, b: 0.1 }), 87, { share: 0.9 }).toFixed(1); // => "22.5"
 * ```
 */
export function yearsBeforeMode(
  source: Lifespans,
  mode: number,
  options: YearsBeforeModeOptions,
): number {
  checkBeforeOptions(options);
  const { share, wholeAge = false } = options;
  checkMode(mode);
  if (!(share > 0 && share < 1)) throw new InputError(`${share} is not a share between 0 and 1.`);
  const age = ageAtQuantile(source, 1 - share);
  return mode - (wholeAge ? Math.ceil(age) - 1 : age);
}

/** A mode that was not found is null, which arithmetic would take for zero. */
function checkMode(mode: number): void {
  if (!Number.isFinite(mode)) throw new InputError(`${mode} is not a modal age.`);
}
