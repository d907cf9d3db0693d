import { optionChecker, type OptionNames } from "../../options.js";
import type { FitSummary } from "../smoothing/criteria.js";
import {
  smooth,
  tooFewDeaths,
  type PsplineOptions,
  type SmoothingOptions,
} from "../smoothing/pspline.js";
import type { SmoothMortality } from "../smoothing/spline-curve.js";
import type { Counts } from "../demography-types.js";
import { splinePeak } from "./spline-peak.js";

/** A P-spline fitted to deaths and exposures by age. */
export interface PsplineFit extends SmoothMortality, FitSummary {
  /** The weight of the penalty. */
  readonly lambda: number;
  /** The old-age mode of the curve, or null if it has none. `modalAge` adds flags and an interval. */
  readonly mode: number | null;
  /** SD(M+), the root mean square of the years lived beyond the mode; null without a mode. */
  readonly sdAboveMode: number | null;
}

export const smoothingOptionNames: OptionNames<SmoothingOptions> = {
  lambda: true,
  firstAge: true,
  lastAge: true,
  weights: true,
  overdispersion: true,
};

const checkOptions = optionChecker<PsplineOptions>("fitPspline", {
  ...smoothingOptionNames,
  ageOrigin: true,
});

/**
 * Smooths death rates by age with Poisson P-splines (Eilers and Marx 1996; Horiuchi et al. 2013,
 * equations B.1 to B.3).
 *
 * Deaths are Poisson with mean exposure × μ, and log μ(x) = Σ αⱼ Bⱼ(x) for cubic B-splines with a
 * knot every five years. That is more freedom than the data need, so the fit minimises
 * deviance + λ Σ (αⱼ − 2αⱼ₋₁ + αⱼ₋₂)². The larger λ, the nearer log μ comes to a straight line,
 * which is Gompertz's law. Knots, penalty and criteria are those of R's MortalitySmooth.
 *
 * @example
 * ```ts
 * const ages = Array.from({ length: 40 }, (_, i) => 60 + i);
 * const deaths = ages.map((age) => 1000 * 0.1 * Math.exp(0.1 * (age + 0.5 - 85)));
 * const fit = fitPspline({ ages, deaths, exposures: ages.map(() => 1000), open: false });
 * fit.hazard(85).toFixed(4); // => "0.1000"
 * fit.mode?.toFixed(2); // => "85.00"
 * ```
 */
export function fitPspline(counts: Counts, options: PsplineOptions = {}): PsplineFit {
  checkOptions(options);
  const smoothed = smooth(counts, options);
  if (!smoothed) throw tooFewDeaths();
  const { curve, summary, lambda } = smoothed;
  const mode = summary.converged ? (splinePeak(curve, {}).peak?.age ?? null) : null;
  const sdAboveMode = mode === null ? null : curve.rootMeanSquareBeyond(mode);
  return { ...curve.published(), ...summary, lambda, mode, sdAboveMode };
}
