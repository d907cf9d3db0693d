import type { FitLawOptions } from "../laws/fit.js";
import type { LawName } from "../laws/law.js";
import type { AgeOrigin } from "../smoothing/age-window.js";
import type { SmoothingOptions } from "../smoothing/pspline.js";
import type { Counts } from "../demography-types.js";

/** How the modal age is estimated. */
export type ModeMethod = "discrete" | "kannisto" | "pspline" | "auto" | LawName;

/**
 * A reason to look twice at a modal age.
 *
 * - `no-interior-mode`: deaths have no peak inside the range, so there is no modal age.
 * - `edge`: deaths at an end of the range are as many as at the peak, or more.
 * - `tie`: several ages share the most deaths.
 * - `rival`: another peak, over two years away, is at least 98% as high.
 * - `young`: there is no old-age peak, and the mode is one below age 50.
 * - `modelled`: the peak lies at ages whose rates come from a model.
 * - `grouped`: the mode is interpolated from age groups wider than a year.
 * - `open-group`: the mode lies inside the open age group, whose shape comes from a model.
 * - `mostly-prior`: the data do less to place the mode than the prior of `"auto"` does.
 * - `poor-fit`: the rates stray far from the curve, or are like those of no known population.
 * - `not-converged`: the fit failed, so there is no modal age.
 */
export type ModeFlag =
  | "no-interior-mode"
  | "edge"
  | "tie"
  | "rival"
  | "young"
  | "modelled"
  | "grouped"
  | "open-group"
  | "mostly-prior"
  | "poor-fit"
  | "not-converged";

/** An estimate of the modal age at death. */
export interface ModalAge {
  /** The modal age M; null if there is none, and `flags` then says why. */
  readonly mode: number | null;
  /** The height of the peak, d(M): deaths a year of age, as a share of those alive at the first age. */
  readonly height: number | null;
  readonly method: ModeMethod;
  readonly flags: readonly ModeFlag[];
  /** Each flag, and each rule that was applied, in words. */
  readonly notes: readonly string[];
  /** The lower confidence limit, if an interval was asked for; null if there is none. */
  readonly low?: number | null;
  /** The upper confidence limit, likewise. */
  readonly high?: number | null;
  /** The standard error on which those limits rest, likewise. */
  readonly standardError?: number | null;
}

/** The ages among which to look for the peak. */
export interface SearchRange {
  /**
   * The youngest age. By default the old-age peak is sought: the highest from age 50, or from
   * age 5 if deaths only fall after 50. Give 5 for the "highest peak above age 5" of the
   * literature, which in a war year is that of the soldiers.
   */
  readonly from?: number;
  /** The oldest age. Default: the last closed interval. */
  readonly to?: number;
}

/** How the confidence interval of a modal age is found. */
export interface IntervalOptions {
  /** The chance that the interval holds the true mode. Default: 0.95. */
  readonly level?: number;
  /**
   * The delta method on μ(M) = k(M), or percentiles of the mode over Poisson draws of the deaths.
   * Default: `"delta"` for a P-spline or a law, and otherwise `"bootstrap"`. The interval of
   * `"auto"` comes from its posterior, and counts as `"delta"`.
   */
  readonly method?: "delta" | "bootstrap";
  /** The number of draws in a bootstrap. Default: 1000. */
  readonly replicates?: number;
  /** A whole number that fixes those draws. Default: 1. */
  readonly seed?: number;
  /** The counts behind the source, where that is a life table: it does not know their number. */
  readonly counts?: Counts;
}

/** Options of `modalAge`. */
export interface ModalAgeOptions extends SearchRange {
  /** Default: `"kannisto"`. */
  readonly method?: ModeMethod;
  /**
   * Where a fitted method enters the rate of ages x to x + 1. `"start"` puts it at x, as the R
   * routine of Horiuchi et al. (2013) does, which makes M half a year too low. Default: `"midpoint"`.
   */
  readonly ageOrigin?: AgeOrigin;
  /** How `"pspline"` smooths. Default: as `fitPspline` does. */
  readonly smoothing?: SmoothingOptions;
  /** How a law is fitted, and to which ages. Default: as `fitLaw` does. */
  readonly fit?: Pick<FitLawOptions, "from" | "to" | "method">;
  /** Whether to add a confidence interval, and how. Default: false. */
  readonly interval?: boolean | IntervalOptions;
}
