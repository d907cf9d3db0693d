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

/**
 * `tested` is earned by a trial or a contradiction. One that is only typed is shown as the
 * author's statement.
 */
export type Evidence = "tested" | "conjectured";

/** Why a result says nothing of its own about a paper, and so is counted apart. */
export interface Apart {
  readonly kind: "cannot-fail" | "repeats" | "by-chance";
  readonly reason: string;
}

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
  /** The name of the trial or contradiction that tested its cause. */
  readonly trial?: string;
  /** Its verdict under the method as the paper states it, where we claim under another. */
  readonly stated?: Verdict;
  /** Its verdict under a method that a trial showed the paper to use, and that we do not adopt. */
  readonly inferred?: Verdict;
  /** True if it is close only by the range that the paper's rounded inputs allow. */
  readonly byRange?: boolean;
  readonly apart?: Apart;
}

/** Results as a list, or as an object that gives the computed value for each id. */
export type Results = readonly Result[] | Readonly<Record<string, number | string>>;

export function resultList(results: Results): readonly Result[] {
  if (Array.isArray(results)) return results as readonly Result[];
  const values = results as Readonly<Record<string, number | string>>;
  return Object.entries(values).map(([id, computed]) => ({ id, computed }));
}

/**
 * Whether a claim is exact or close.
 *
 * @example
 * ```ts
 * agrees({ verdict: "close" }); // => true
 * ```
 */
export function agrees({ verdict }: { verdict: Verdict }): boolean {
  return verdict === "exact" || verdict === "close";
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
