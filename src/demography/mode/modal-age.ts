import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { checkChoice } from "../choice.js";
import { lawNames } from "../laws/law.js";
import { lifeTable } from "../life-table/life-table.js";
import type { Counts, LifeTable } from "../demography-types.js";
import type { SmoothingOptions } from "../smoothing/pspline.js";
import { toModalAge, type Estimate } from "./estimate.js";
import { autoModalAge } from "./fit-auto.js";
import { smoothingOptionNames } from "./fit-pspline.js";
import { intervalFor, intervalSettings, NO_INTERVAL } from "./interval.js";
import { lawMode } from "./law-mode.js";
import { checkRange } from "./peak.js";
import { psplineMode } from "./spline-mode.js";
import { tableMode } from "./table-mode.js";
import { tableSampling } from "./table-sampling.js";
import type { ModalAge, ModalAgeOptions, ModeMethod } from "./mode-types.js";

/** Every `method` of `modalAge`. */
export const modeMethods: readonly ModeMethod[] = [
  "discrete",
  "kannisto",
  "pspline",
  "auto",
  ...lawNames,
];

const checkOptions = optionChecker<ModalAgeOptions>("modalAge", {
  method: true,
  from: true,
  to: true,
  ageOrigin: true,
  smoothing: true,
  fit: true,
  interval: true,
});
const checkSmoothingOptions = optionChecker<SmoothingOptions>(
  "modalAge's smoothing",
  smoothingOptionNames,
);
const checkFitOptions = optionChecker<NonNullable<ModalAgeOptions["fit"]>>("modalAge's fit", {
  from: true,
  to: true,
  method: true,
});

/**
 * The modal age at death M: the age at which most adult deaths occur in a life table.
 *
 * - `"discrete"` is the age at which the interval with most deaths starts.
 * - `"kannisto"` is the tip of a parabola through that interval, x, and its neighbours:
 *   M = x + (dₓ − dₓ₋₁) / (2dₓ − dₓ₋₁ − dₓ₊₁) (Thatcher et al. 2010, A.3).
 * - `"pspline"` smooths the rates as `fitPspline` does, and solves μ(M) = k(M) (Horiuchi et al.
 *   2013, A.4). The top of the curve is flat, so this is much the steadier from year to year.
 * - `"auto"` fits a curve with a prior, as `fitAuto` does. It is the one for few deaths, for age
 *   groups, and for a table whose open group starts at 85 or below.
 * - The name of a law fits that law, and takes its mode.
 *
 * A P-spline needs deaths and exposures, and so does any interval but that of `"auto"`. Where
 * deaths have no peak or a fit fails, `mode` is null and `flags` says why.
 *
 * @example
 * ```ts
 * const toy = lifeTable({ ages: [84, 85, 86, 87], d: [240, 270, 260, 230] });
 * modalAge(toy).mode?.toFixed(2); // => "85.75"
 *
 * const ages = Array.from({ length: 40 }, (_, i) => 60 + i);
 * const deaths = ages.map((age) => 1000 * 0.1 * Math.exp(0.1 * (age + 0.5 - 85)));
 * const counts = { ages, deaths, exposures: ages.map(() => 1000), open: false };
 * const { mode, low, high } = modalAge(counts, { method: "pspline", interval: true });
 * [low, mode, high].map((age) => age?.toFixed(1)); // => ["83.7", "85.0", "86.3"]
 * ```
 */
export function modalAge(source: LifeTable | Counts, options: ModalAgeOptions = {}): ModalAge {
  checkOptions(options);
  checkSmoothingOptions(options.smoothing);
  checkFitOptions(options.fit);
  const { method = "kannisto", interval = false } = options;
  checkChoice("method", method, modeMethods);
  checkRange(options);
  if (method === "auto") {
    checkMidpoint(options.ageOrigin);
    return autoModalAge(source, options).result;
  }
  const settings =
    interval && intervalSettings(interval === true ? {} : interval, !readsTable(method));

  const found = estimate(source, method, options);
  const result = toModalAge(found, method);
  if (!settings) return result;

  const { mode, sampling } = found;
  const { note, ...limits } =
    mode !== null && sampling ? intervalFor(mode, sampling(), settings) : NO_INTERVAL;
  return { ...result, notes: note ? [...result.notes, note] : result.notes, ...limits };
}

function estimate(
  source: LifeTable | Counts,
  method: Exclude<ModeMethod, "auto">,
  options: ModalAgeOptions,
): Estimate {
  const { smoothing, fit, ageOrigin, interval } = options;
  const given = typeof interval === "object" ? interval.counts : undefined;
  const counts = () => countsIn(given ?? source, "An interval");
  if (readsTable(method)) {
    const table = "deaths" in source ? lifeTable(source) : source;
    const sampling = () => tableSampling(table, counts(), method, options);
    return { ...tableMode(table, method, options), sampling };
  }
  if (method !== "pspline")
    return lawMode(source, { ...fit, law: method, ageOrigin }, options, counts);
  return psplineMode(countsIn(source, "A P-spline"), { ...smoothing, ageOrigin }, options);
}

/** Whether a method reads the mode from a life table, rather than fitting a curve. */
export function readsTable(method: ModeMethod): method is "discrete" | "kannisto" {
  return method === "discrete" || method === "kannisto";
}

function checkMidpoint(ageOrigin: ModalAgeOptions["ageOrigin"] = "midpoint"): void {
  if (ageOrigin === "midpoint") return;
  throw new InputError(
    `The method "auto" cannot enter rates at the "${ageOrigin}" of their ages.`,
    {
      hint: "It fits each interval as a whole, so leave out the age origin.",
    },
  );
}

function countsIn(source: LifeTable | Counts, purpose: string): Counts {
  if ("deaths" in source) return source;
  throw new InputError(`${purpose} needs deaths and exposures, which a life table does not hold.`, {
    hint: "Pass the counts themselves, as countsOf gives them.",
  });
}
