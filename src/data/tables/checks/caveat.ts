/**
 * A reason to doubt a table, or the way in which it was read.
 *
 * - `implausible`: no human population has these rates.
 * - `heaped`: ages at death were rounded to multiples of five or ten.
 * - `near-open-age`: the true peak may lie inside the open group, or beyond the last age.
 * - `few-deaths`: there are too few deaths for the method.
 * - `e0-gap`: our life expectancy is not the one that the file prints.
 * - `inconsistent`: the file's columns disagree with each other.
 * - `assumed`: the file left a quantity or a unit open, and the likeliest was taken.
 * - `one-cause`: the file names a single cause of death.
 * - `part-year`: the deaths are those of part of a year.
 * - `rounded`: the values have too few digits to show the peak.
 * - `open-age-estimated`: the oldest ages have no population, which was estimated from their deaths.
 */
export type TableFlag =
  | "implausible"
  | "heaped"
  | "near-open-age"
  | "few-deaths"
  | "e0-gap"
  | "inconsistent"
  | "assumed"
  | "one-cause"
  | "part-year"
  | "rounded"
  | "open-age-estimated";

/** A flag, with its cause in words. */
export interface Caveat {
  readonly flag: TableFlag;
  readonly note: string;
}
