/** `"total"` is both sexes together. */
export type Sex = "female" | "male" | "total";

/** A version of the Human Mortality Database's Methods Protocol. */
export type Protocol = "v5" | "v6";

/** Deaths and exposures by age, for one sex and period. */
export interface Counts {
  /** The age at which each interval starts, ascending. */
  readonly ages: readonly number[];
  /** Deaths in each interval. They may be fractional. */
  readonly deaths: readonly number[];
  /** Person-years lived in each interval. */
  readonly exposures: readonly number[];
  /** Whether the last interval has no upper end, as in `110+`. */
  readonly open: boolean;
}

/** The counts of both sexes in one period. */
export interface Period {
  /** As the source writes it: `1950`, `1914-`, `1835-1839`. */
  readonly label: string;
  /** The first calendar year. */
  readonly year: number;
  readonly female: Counts;
  readonly male: Counts;
}

/** A population's counts over time. */
export interface Population {
  /** A short name, such as `SWE`. */
  readonly code: string;
  /** A full name, such as `Sweden`. */
  readonly name: string;
  readonly protocol: Protocol;
  /** In order of time. A period whose counts are missing is left out. */
  readonly periods: readonly Period[];
}

/** A period life table. Each column has one value an age interval, and l starts at 1. */
export interface LifeTable {
  /** The age at which each interval starts, ascending. */
  readonly ages: readonly number[];
  /** The years in each interval; `Infinity` for an open last one. */
  readonly widths: readonly number[];
  /** The central death rate. */
  readonly m: readonly number[];
  /** The probability of dying in the interval. */
  readonly q: readonly number[];
  /** The mean years lived in the interval by those who die in it. */
  readonly a: readonly number[];
  /** The share alive at the start of the interval. */
  readonly l: readonly number[];
  /** The share who die in the interval. */
  readonly d: readonly number[];
  /** The person-years lived in the interval. */
  readonly L: readonly number[];
  /** The years of life left at the start of the interval; null if the table is not closed. */
  readonly e: readonly number[] | null;
  /** The age from which the rates come from a model and not from the counts, if any do. */
  readonly modelledFrom: number | null;
  /** The rules that were applied, in words: the infant rule, the closure, any constant hazard. */
  readonly notes: readonly string[];
}
