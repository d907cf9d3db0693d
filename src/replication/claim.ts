import type { ComparedValue, Verdict } from "../display/verdict-marks.js";

export const causes = [
  "misprint",
  "data-revision",
  "unstated-method",
  "source-unavailable",
  "unexplained",
] as const;

/** Why our value differs from the printed one. */
export type Cause = (typeof causes)[number];

/** `tested` only where a cell shows the cause at work. */
export type Evidence = "tested" | "conjectured";

/** What we computed for one printed result. */
export interface Result {
  /** The row of `published.csv`. */
  id: string;
  /** Null if it could not be computed; `note` must then say why. */
  computed: number | string | null;
  /** The least and greatest values that the rounding of the paper's printed inputs allows. */
  range?: readonly [number, number];
  /** What the result is, in words, for lists of claims. Default: from `published.csv`. */
  label?: string;
  note?: string;
}

/** One printed value beside our own. */
export interface Claim extends ComparedValue {
  /** The table, figure or section of the paper. */
  readonly where: string;
  readonly label: string;
  readonly computed: number | string | null;
  /** Ours less the printed value; null unless both are numbers. */
  readonly difference: number | null;
  /** Null unless the verdict is `differs`. */
  readonly cause: Cause | null;
  /** Null unless the verdict is `differs`. */
  readonly evidence: Evidence | null;
  readonly note: string;
}

/** How many claims have each verdict. */
export interface Tally {
  total: number;
  exact: number;
  close: number;
  /** Exact or close. */
  agree: number;
  differs: number;
  unchecked: number;
}

/**
 * Counts claims by verdict.
 *
 * @example
 * ```ts
 * tally([{ verdict: "exact" }, { verdict: "close" }, { verdict: "differs" }]).agree; // => 2
 * ```
 */
export function tally(claims: readonly { verdict: Verdict }[]): Tally {
  const count = (verdict: Verdict): number =>
    claims.filter((claim) => claim.verdict === verdict).length;
  const exact = count("exact");
  const close = count("close");
  const differs = count("differs");
  const unchecked = count("unchecked");
  return { total: claims.length, exact, close, agree: exact + close, differs, unchecked };
}
