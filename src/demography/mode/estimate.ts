import type { Caveat } from "./peak.js";

/** What a method finds, before `modalAge` words it. */
export interface Estimate {
  readonly mode: number | null;
  readonly height: number | null;
  readonly caveats: readonly Caveat[];
  /** The rules that were applied. */
  readonly rules?: readonly string[];
}

/** The caveat for a mode found in an interval of this width, if the width calls for one. */
export function groupedCaveats(width: number): Caveat[] {
  if (!(width > 1 + 1e-9)) return [];
  return [{ flag: "grouped", note: `The mode is interpolated from ${width}-year age groups.` }];
}
