import type { Caveat } from "./peak.js";

/** What a method finds, before `modalAge` words it. */
export interface Estimate {
  readonly mode: number | null;
  readonly height: number | null;
  /** The standard error of the mode by the delta method, if the method has one. */
  readonly standardError?: number;
  readonly caveats: readonly Caveat[];
  /** The rules that were applied. */
  readonly rules?: readonly string[];
}

/** The caveat for a mode found in an interval of this width, if the width calls for one. */
export function groupedCaveats(width: number): Caveat[] {
  if (!(width > 1 + 1e-9)) return [];
  return [{ flag: "grouped", note: `The mode is interpolated from ${width}-year age groups.` }];
}

/** The estimate of a fit that failed. */
export function failedFit(note: string): Estimate {
  return { mode: null, height: null, caveats: [{ flag: "not-converged", note }] };
}
