// Finds the columns of labels that tell no tables apart: codes beside names, flags, sources.
import { group, sort } from "d3-array";
import type { BlockStore, RowGroup } from "../values/block-store.js";

/** The rows that would repeat an age, if only these columns of keys were heeded. */
function repeatsUnder(store: BlockStore, kept: readonly number[]): number {
  const keyOf = ({ section, labels }: RowGroup): string =>
    [section, ...kept.map((at) => labels[at])].join("\0");
  const lastSeenIn = new Int32Array(store.ages.length);
  let table = 0;
  let repeats = 0;
  for (const groups of group(store.groups, keyOf).values()) {
    table++;
    for (const { runs } of groups) {
      for (let run = 0; run < runs.length; run += 2) {
        for (let row = runs[run]; row < runs[run + 1]; row++) {
          const age = store.ageIdAt(row, 0);
          if (lastSeenIn[age] === table) repeats++;
          lastSeenIn[age] = table;
        }
      }
    }
  }
  return repeats;
}

/**
 * Those of `doubtful` without which some table would have an age twice. Where one of two would do,
 * a name is kept before a code, and a column with few labels before one with many.
 */
export function neededKeys(
  store: BlockStore,
  certain: readonly number[],
  doubtful: readonly number[],
  labels: readonly (readonly string[])[],
): number[] {
  const varying = doubtful.filter((at) => labels[at].length > 1);
  if (varying.length === 0) return [];
  const isCode = (at: number): boolean => labels[at].every((label) => !/\p{Ll}{2}/u.test(label));
  const unavoidable = repeatsUnder(store, [...certain, ...varying]);
  if (repeatsUnder(store, certain) === unavoidable) return [];
  let needed = varying;
  for (const column of sort(
    varying,
    (at) => -labels[at].length,
    (at) => Number(!isCode(at)),
    (at) => -at,
  )) {
    const others = needed.filter((at) => at !== column);
    if (repeatsUnder(store, [...certain, ...others]) === unavoidable) needed = others;
  }
  return needed;
}
