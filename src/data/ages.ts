/** No life table goes beyond this; a larger "age" is a year or a code. */
export const OLDEST_AGE = 200;

/** An age or age group as a table labels it. */
export interface AgeLabel {
  readonly start: number;
  /** The second number of a range such as `1-4` or `0–1`, which tables use in two senses. */
  readonly end?: number;
  /** Whether it has no upper end, as in `110+`. */
  readonly open?: boolean;
}
