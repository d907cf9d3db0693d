// The last stage of the reader: builds a source's life table, and says what cannot be right in it.
import type { Counts, LifeTable } from "../../../demography/demography-types.js";
import { lifeTable, type LifeTableOptions } from "../../../demography/life-table/life-table.js";
import { InputError } from "../../../errors.js";
import { nameOf, type TableSource } from "../series.js";
import type { Caveat } from "./caveat.js";
import { heaping } from "./heaping.js";
import { implausibility } from "./plausibility.js";
import { expectancyGap, gapTo, SAME_EXPECTANCY } from "./printed-expectancy.js";

/** With so few alive at so high an age, any closure gives the same e0 to a fiftieth of a year. */
const NEARLY_EXTINCT = { share: 0.05, age: 100 };

function isNearlyExtinct({ ages, widths, l, d }: LifeTable): boolean {
  const last = ages.length - 1;
  return (
    ages[last] + widths[last] >= NEARLY_EXTINCT.age && l[last] - d[last] < NEARLY_EXTINCT.share
  );
}

function build(
  source: TableSource,
  { protocol, closure = source.closure }: LifeTableOptions,
): LifeTable {
  const { input, sex, printed, ownYears } = source;
  const table = lifeTable(input, { sex, protocol, closure });
  const isOff = Math.abs((table.e?.[0] ?? NaN) - (printed ?? NaN)) > SAME_EXPECTANCY;
  if (!ownYears || input.deaths || !isOff) return table;
  const a = ownYears.map((years, row) => years ?? input.a?.[row] ?? null);
  const open = input.open === true || ownYears.at(-1) !== null;
  const own = lifeTable({ ...input, a, open }, { sex, protocol, closure });
  if (gapTo(own, printed) > gapTo(table, printed) / 2) return table;
  return { ...own, notes: ["a(x) is taken from the file's own person-years.", ...own.notes] };
}

/** Builds a source's life table, and puts a fault at its place in the file. */
export function tableOf(source: TableSource, options: LifeTableOptions = {}): LifeTable {
  const { input, file, lines } = source;
  try {
    const table = build(source, options);
    return { ...table, notes: [...source.notes, ...table.notes] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const age = /\b[a-z]\((\d+)\)|\bage (\d+)/i.exec(error.problem)?.slice(1).find(Boolean);
    const line = lines[Math.max(0, input.ages.indexOf(Number(age)))];
    const hint = error.hint?.replace(/divide them.*/, "say so, as in --unit HEADER=per-1000.");
    throw new InputError(`${nameOf(source)}: ${error.problem}`, { file, line, hint });
  }
}

/** The same, but a table that has nearly died out is closed even if nobody asked for that. */
export function closedTableOf(source: TableSource, options: LifeTableOptions): LifeTable {
  const table = tableOf(source, options);
  return !table.e && isNearlyExtinct(table)
    ? tableOf(source, { ...options, closure: "logistic" })
    : table;
}

export function countsIn({ input }: TableSource): Counts | null {
  const { ages, deaths, exposures, open = false } = input;
  return deaths && exposures ? { ages, deaths, exposures, open } : null;
}

/** What is wrong with a table, whatever is measured from it. One that is absurd has no lesser faults. */
export function checkTable(
  table: LifeTable,
  counts: Counts | null,
  source?: TableSource,
): Caveat[] {
  const absurd = implausibility(table, counts !== null);
  const found = absurd ? [absurd] : [heaping(table), expectancyGap(table, source?.printed)];
  return [...found.filter((caveat) => caveat !== undefined), ...(source?.caveats ?? [])];
}
