// A life table from life expectancies alone.
import { InputError } from "../../../errors.js";
import { quote } from "../../encoding.js";
import type { Caveat } from "../checks/caveat.js";
import type { Column } from "../column.js";

/** The years that those who die live in their first year, and in the four after it. */
const IN_INFANCY = 0.15;
const IN_EARLY_CHILDHOOD = 1.5;
/** With fewer decimals, the deaths that e(x) implies are jagged from rounding. */
const SMOOTH_DECIMALS = 3;

const yearsLivedIn = (start: number, width: number): number =>
  start === 0 ? IN_INFANCY * width : start === 1 && width === 4 ? IN_EARLY_CHILDHOOD : width / 2;

const decimalsOf = (values: readonly number[]): number =>
  Math.max(...values.map((value) => String(value).split(".").at(1)?.length ?? 0));

/** Solves e(x) = a·q + (1 − q)·(n + e(x + n)) for q. The last age is open, and lives its own e. */
export function fromExpectancy(
  { ages, values: e, file, lines, header }: Column,
  caveats: Caveat[],
): { q: number[]; a: number[] } {
  const last = ages.length - 1;
  const decimals = decimalsOf(e);
  if (last < 5)
    throw new InputError(
      `Life expectancy at ${ages.length} ages is too little to make a life table from.`,
      { file, line: lines[0], hint: "Use a file with every age, or with rates." },
    );
  const widths = ages.slice(1).map(({ start }, row) => start - ages[row].start);
  const a = widths.map((width, row) => yearsLivedIn(ages[row].start, width));
  const q = widths.map((width, row) => {
    const lost = width + e[row + 1] - e[row];
    if (lost < -1.01 * 10 ** -decimals || e[row] <= a[row]) {
      throw new InputError(
        `${quote(header)} goes from ${e[row]} to ${e[row + 1]} at age ${ages[row + 1].start}, which no life expectancy can.`,
        { file, line: lines[row + 1] },
      );
    }
    return Math.max(0, lost / (width + e[row + 1] - a[row]));
  });
  if (decimals < SMOOTH_DECIMALS && widths[last - 1] < 10 ** (2 - decimals) / 2 + 1) {
    caveats.push({
      flag: "rounded",
      note: `Life expectancy is given to ${decimals} decimal${decimals === 1 ? "" : "s"}, so the deaths that it implies are jagged, and their peak is uncertain.`,
    });
  }
  return { q: [...q, 1], a: [...a, e[last]] };
}
