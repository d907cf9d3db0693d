import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { countsOf } from "../hmd/select-years.js";
import type { FitSummary } from "../smoothing/criteria.js";
import type { SmoothMortality, SplineCurve } from "../smoothing/spline-curve.js";
import { smoothSurface, type SurfaceSmoothing } from "../smoothing/surface.js";
import type { SurfaceLambda } from "../smoothing/tensor.js";
import type { Period, Population, Sex } from "../demography-types.js";
import { failedFit, toModalAge } from "./estimate.js";
import { checkLevel, criticalValue, DEFAULT_LEVEL } from "./critical-value.js";
import { NO_INTERVAL } from "./interval.js";
import { checkRange } from "./peak.js";
import { curveMode } from "./spline-mode.js";
import { gradientOfMode } from "./spline-peak.js";
import type { ModalAge, SearchRange } from "./mode-types.js";

/** Options of `fitPsplineSurface`. `from` and `to` are the ages searched for each year's mode. */
export interface PsplineSurfaceOptions extends SurfaceSmoothing, SearchRange {
  readonly sex: Sex;
  /** The first and last year smoothed. Default: all. */
  readonly years?: readonly [number, number];
  /** The level of each mode's interval. Default: 0.95. */
  readonly level?: number;
}

/** The modal age of one period on a surface, with its confidence interval. */
export interface YearlyMode extends Required<ModalAge> {
  readonly year: number;
  /** The period's label, which tells apart the two sides of a change of territory. */
  readonly period: string;
}

/** A P-spline fitted to deaths and exposures by age and year. */
export interface PsplineSurface extends FitSummary {
  readonly lambda: SurfaceLambda;
  /** The modal age of each period that has counts. */
  readonly modes: readonly YearlyMode[];
  /** The curve of one of those periods, by its year. */
  readonly curve: (year: number) => SmoothMortality;
}

const checkOptions = optionChecker<PsplineSurfaceOptions>("fitPsplineSurface", {
  sex: true,
  years: true,
  level: true,
  from: true,
  to: true,
  lambda: true,
  firstAge: true,
  lastAge: true,
  overdispersion: true,
  ageOrigin: true,
});

/**
 * Smooths death rates over age and time together, and finds the modal age of each year.
 *
 * log μ(x, t) = Σ αⱼₖ Bⱼ(x) Bₖ(t), with a knot every five years of each and a penalty on the bends
 * in each direction. A year borrows strength from its neighbours, which steadies M in a small
 * population. What is estimated is the trend: an epidemic or a war is spread over the years round it.
 *
 * @example
 * ```ts
 * const ages = Array.from({ length: 40 }, (_, i) => 60 + i);
 * const periods = [2000, 2001, 2002, 2003, 2004].map((year) => {
 *   const M = 85 + (year - 2000) / 5;
 *   const deaths = ages.map((age) => 1000 * 0.1 * Math.exp(0.1 * (age + 0.5 - M)));
 *   const counts = { ages, deaths, exposures: ages.map(() => 1000), open: false };
 *   return { label: `${year}`, year, female: counts, male: counts };
 * });
 * const surface = fitPsplineSurface({ code: "X", name: "Example", protocol: "v6", periods }, { sex: "female" });
 * surface.modes.map(({ mode }) => mode?.toFixed(1)); // => ["85.0", "85.2", "85.4", "85.6", "85.8"]
 * ```
 */
export function fitPsplineSurface(
  population: Population,
  options: PsplineSurfaceOptions,
): PsplineSurface {
  checkOptions(options);
  const { sex, level = DEFAULT_LEVEL } = options;
  checkRange(options);
  checkLevel(level);
  const z = criticalValue(level);
  const periods = periodsIn(population, options.years);
  const years = periods.map(({ year }) => year);
  const series = periods.map((period) => countsOf(period, { sex }));
  const { curves, lambda, summary } = smoothSurface(years, series, options);

  const modes = periods.map(({ year, label }, i) => {
    const estimate = summary.converged
      ? curveMode(curves[i], series[i], options)
      : failedFit("The surface did not converge.");
    return {
      year,
      period: label,
      ...toModalAge(estimate, "pspline"),
      ...limitsOf(curves[i], estimate.mode, z),
    };
  });
  const curve = (year: number) => {
    if (years.includes(year)) return curves[years.indexOf(year)].published();
    throw new InputError(`The surface has no year ${year}.`, {
      hint: `Its years run from ${years[0]} to ${years[years.length - 1]}, without those that lack counts.`,
    });
  };
  return { ...summary, lambda, modes, curve };
}

function periodsIn({ periods }: Population, years?: readonly number[]): readonly Period[] {
  if (years === undefined) return periods;
  if (years.length !== 2) {
    throw new InputError(`The years of a surface are its first and last year, as in [1950, 2019].`);
  }
  return periods.filter(({ year }) => year >= years[0] && year <= years[1]);
}

/** The Bayesian error, since a surface is used where deaths are few and its bias is not small. */
function limitsOf(curve: SplineCurve, mode: number | null, z: number) {
  if (mode === null) return NO_INTERVAL;
  const { first, weights } = gradientOfMode(curve, mode);
  const standardError = curve.spline.precision.error(first, weights);
  return { low: mode - z * standardError, high: mode + z * standardError, standardError };
}
