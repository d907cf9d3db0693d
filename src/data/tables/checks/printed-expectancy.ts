import type { LifeTable } from "../../../demography/demography-types.js";
import type { Caveat } from "./caveat.js";

/** Rules for a(x) and for closing a table move e0 by less than this. */
export const SAME_EXPECTANCY = 0.1;

/** How far our life expectancy at the first age is from the file's own, beyond its rounding. */
export function gapTo({ e }: LifeTable, printed: number | undefined): number {
  if (!e || printed === undefined) return 0;
  const decimals = String(printed).split(".").at(1)?.length ?? 0;
  return Math.max(0, Math.abs(e[0] - printed) - 0.5 * 10 ** -Math.max(1, decimals));
}

export function expectancyGap(table: LifeTable, printed: number | undefined): Caveat | undefined {
  if (!table.e || printed === undefined || gapTo(table, printed) <= SAME_EXPECTANCY)
    return undefined;
  const ours = table.e[0];
  const isCurtate = Math.abs(ours - printed - 0.5) < 0.06;
  const cause = isCurtate
    ? "The file may count whole years only, as actuaries do."
    : "A column may have been misread, or the publisher may close the table in another way.";
  const note = `Life expectancy at age ${table.ages[0]} is ${ours.toFixed(2)} here, but the file prints ${Number(printed.toFixed(2))}. ${cause}`;
  return { flag: "e0-gap", note };
}
