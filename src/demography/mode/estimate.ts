import type { Caveat } from "./peak.js";
import type { ModalAge, ModeMethod } from "./mode-types.js";

/** What a method finds, before it is put in the form that users get. */
export interface Estimate {
  readonly mode: number | null;
  readonly height: number | null;
  readonly caveats: readonly Caveat[];
  /** The rules that were applied. */
  readonly rules?: readonly string[];
  /** What an interval needs, worked out only if one is asked for. */
  readonly sampling?: () => Sampling;
}

/** How an estimate of the mode varies with the deaths. */
export interface Sampling {
  readonly deaths: readonly number[];
  /** The variance of a count of deaths over its mean. */
  readonly dispersion: number;
  /** The normal distribution that the delta method gives, if the method has one. */
  readonly normal?: { readonly centre: number; readonly standardError: number };
  /** The mode, had these been the deaths. */
  readonly modeWith: (deaths: readonly number[]) => number | null;
}

/** An estimate as users get it. */
export function toModalAge(
  { mode, height, caveats, rules = [] }: Estimate,
  method: ModeMethod,
): ModalAge {
  const flags = [...new Set(caveats.map(({ flag }) => flag))];
  return { mode, height, method, flags, notes: [...caveats.map(({ note }) => note), ...rules] };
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
