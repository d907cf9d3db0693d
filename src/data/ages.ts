import { median } from "d3-array";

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

function readAge(label: string): AgeLabel | undefined {
  const text = label
    .toLowerCase()
    .replace(/^y_?(?=\d|lt|ge)|\b(aged?|years?|yrs?)\b|[\s*]/g, "")
    .replace(/(\d)[.,]0+$/, "$1")
    .replace(/[‐-―−]|to/g, "-");
  if (/^\d+$/.test(text)) return { start: Number(text) };
  const range = /^(\d+)-(\d+)$|^\[(\d+),(\d+)\)$/.exec(text)?.slice(1).filter(Boolean).map(Number);
  if (range) return range[1] >= range[0] ? { start: range[0], end: range[1] } : undefined;
  if (/^(<|under|lessthan|lt)\d+$/.test(text)) return { start: 0 };
  const open = /^(?:>=|≥|ge)(\d+)$|^(\d+)(?:\+|plus|(?:and|or|&)(?:over|older|above|more|up))$/;
  const start = open.exec(text)?.slice(1).find(Boolean);
  return start === undefined ? undefined : { start: Number(start), open: true };
}

/** Reads `85`, `1-4`, `0–1`, `<1`, `85 +`, `100 and over` and their like. */
export function parseAge(label: string): AgeLabel | undefined {
  const age = readAge(label);
  return age && (age.end ?? age.start) <= OLDEST_AGE ? age : undefined;
}

/** The first of these ascending ages that does not follow on the one before, and what is wrong. */
export function findAgeFault(ages: readonly AgeLabel[]): [number, string] | undefined {
  const usual = median(ages.slice(1), ({ start }, i) => start - ages[i].start) ?? 1;
  // `0–1, 1–2` name where each group ends, and `1-4, 5-9` the last age in it.
  const endsExcluded = ages.some(({ end }, i) => end !== undefined && end === ages[i + 1]?.start);
  const ranged = ages.some(({ end }) => end !== undefined);
  for (let i = 1; i < ages.length; i++) {
    const before = ages[i - 1];
    const { start } = ages[i];
    if (start === before.start) return [i, `Age ${start} is repeated.`];
    if (before.open) return [i, `Age ${start} follows the open age ${before.start}+.`];
    const isInfancy = before.end === undefined && start <= 5 && start - before.start <= usual;
    const afterRange =
      before.end === undefined ? before.start + 1 : before.end + Number(!endsExcluded);
    const expected = ranged ? afterRange : before.start + Math.floor(usual);
    if (start === expected || isInfancy) continue;
    if (start < expected) return [i, `Age ${start} lies inside the group before it.`];
    return [i, `Age ${expected} is missing: this row is for age ${start}.`];
  }
  return undefined;
}
