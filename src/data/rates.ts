/** Death rates by age, for one sex and period. `lifeTable` takes them as they are. */
export interface Rates {
  /** The age at which each interval starts, ascending. */
  readonly ages: readonly number[];
  /** Central death rates, per person-year. */
  readonly m: readonly number[];
  /** Whether the last interval has no upper end, as in `110+`. */
  readonly open: boolean;
}

/** The death rates of both sexes in one period. */
export interface RatesPeriod {
  /** As the source writes it: `1950`, `1950-1954`. */
  readonly label: string;
  /** The first calendar year. */
  readonly year: number;
  readonly female: Rates;
  readonly male: Rates;
}
