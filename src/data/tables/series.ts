// Chooses, among the columns of one population, sex and period, those to build a life table from.
import { max, range } from "d3-array";
import type { Closure } from "../../demography/life-table/closure.js";
import type { LifeTableInput } from "../../demography/life-table/input.js";
import type { Sex } from "../../demography/demography-types.js";
import { InputError } from "../../errors.js";
import { findAgeFault, type AgeLabel } from "../ages.js";
import { deathsWithoutExposure } from "../counts.js";
import { quote } from "../encoding.js";
import type { Quantity } from "./column-names.js";

export interface Column {
  file: string;
  header: string;
  /** The unit that the header gives, and that a title gives. */
  per?: number;
  titlePer?: number;
  ages: AgeLabel[];
  /** NaN where one is missing. */
  values: number[];
  lines: number[];
}

export interface Series {
  population?: string;
  sex?: Sex;
  period?: string;
  columns: Partial<Record<Quantity, Column>>;
}

/** One life table's worth of a file. */
export interface TableSource extends Omit<Series, "columns"> {
  input: LifeTableInput;
  /** The file's own statement of what becomes of those alive at its end. */
  closure?: Closure;
  /** What was made of the file, in words. */
  notes: readonly string[];
  file: string;
  /** The line of each age. */
  lines: readonly number[];
}

/** No life expectancy is as large, so `Ex` with such values is an exposure. */
const LONGEST_LIFE = 150;

export const nameOf = ({ population, sex, period }: Omit<Series, "columns">): string =>
  [population, sex, period].filter(Boolean).join(" ") || "The table";

const fault = ({ file, lines }: Column, row: number, problem: string, hint?: string): InputError =>
  new InputError(problem, { file, line: lines[row], hint });

/** In order of age, checked for gaps and repeats. */
function ordered(column: Column): Column {
  const order = range(column.ages.length).sort(
    (a, b) => column.ages[a].start - column.ages[b].start,
  );
  const pick = <Item>(items: Item[]): Item[] => order.map((at) => items[at]);
  const sorted = {
    ...column,
    ages: pick(column.ages),
    values: pick(column.values),
    lines: pick(column.lines),
  };
  const found = findAgeFault(sorted.ages);
  if (!found) return sorted;
  const hint =
    "If a column tells tables apart, name it: --column population=HEADER, or year= or sex=.";
  throw fault(sorted, ...found, found[1].includes("repeated") ? hint : undefined);
}

function choose({ columns }: Series): [Quantity, Column][] {
  const { q, m, l, d, e } = columns;
  const deaths = columns.deaths ?? ((q ?? l) ? undefined : d);
  const exposures =
    columns.exposures ?? ((max(e?.values ?? []) ?? 0) > LONGEST_LIFE ? e : undefined);
  // A life table may call its own d and L deaths and person-years.
  const fromRadix = l && deaths && Math.abs(l.values[0] - l.values[1] - deaths.values[0]) <= 1;
  if (deaths && exposures && !fromRadix)
    return [
      ["deaths", deaths],
      ["exposures", exposures],
    ];
  if (q) return [["q", q]];
  if (m) return [["m", m]];
  if (
    l &&
    /^n?L/.test(l.header) &&
    /^n?L\W?x\W?$/.test(l.header) &&
    Math.log10(l.values[0]) % 1 !== 0
  ) {
    const hint = `If these are survivors, say so with --column l=${l.header}.`;
    throw fault(l, 0, `${quote(l.header)} may be person-years, which make no life table.`, hint);
  }
  if (l) return [["l", l]];
  if (d) return [["d", d]];
  const [lone] = Object.values(columns);
  const hint = deaths
    ? "Name them with --column exposures=HEADER. For a life table's deaths, use --column d=HEADER."
    : "Name the column with --column, as in --column q=HEADER.";
  const problem = deaths
    ? "There are deaths but no exposures."
    : "There is no column of deaths, m, q, l or d.";
  throw fault(deaths ?? lone, 0, problem, hint);
}

/** A title's "per 100,000" may be the radix, so it counts only where the values need it. */
function unitOf(quantity: Quantity, { per, titlePer = 1, values }: Column): number {
  if (quantity !== "m" && quantity !== "q") return 1;
  return per ?? ((max(values) ?? 0) > (quantity === "m" ? 6 : 1) ? titlePer : 1);
}

/** What the other columns add: a(x), and the years left at the end of the table. */
function ending(
  input: LifeTableInput,
  { a, e, m }: Series["columns"],
): Pick<TableSource, "input" | "closure"> {
  const { ages, q } = input;
  const last = ages.length - 1;
  const at = (column: Column | undefined, row: number): number =>
    column?.values[column.ages.findIndex(({ start }) => start === ages[row])] ?? NaN;
  // Actuarial tables call an annuity a(x), which fails this test.
  const given = ages.map((_, row) => at(a, row));
  const isYearsLived = given
    .slice(0, last)
    .every((value, row) => value <= ages[row + 1] - ages[row]);
  const years: (number | null)[] = ages.map((_, row) =>
    isYearsLived && row < last ? given[row] : null,
  );
  const left = input.deaths ? NaN : at(e, last);
  if (input.open || (q?.[last] === 1 && left > ages[last] - ages[last - 1])) {
    const fromRate = input.m || !m ? NaN : unitOf("m", m) / at(m, last);
    years[last] = [left, fromRate].find((value) => value > 0 && value < LONGEST_LIFE) ?? null;
    return { input: { ...input, open: true, a: years } };
  }
  const width = ages[last] - ages[last - 1];
  const dying = q?.[last] ?? 1 - Math.exp(-width * (input.m?.[last] ?? NaN));
  const lifeExpectancy = (left - width * (1 - dying / 2)) / (1 - dying);
  const isStated = lifeExpectancy > 0 && lifeExpectancy < LONGEST_LIFE;
  return { input: { ...input, a: years }, closure: isStated ? { lifeExpectancy } : undefined };
}

/** Undefined, with a warning, if all its values are missing. */
export function sourceOf(series: Series, warn: (warning: string) => void): TableSource | undefined {
  const chosen = choose(series).map(([quantity, column]) => [quantity, ordered(column)] as const);
  const [[, first], [, second] = chosen[0]] = chosen;
  if (
    first.ages.length !== second.ages.length ||
    first.ages.some(({ start }, i) => start !== second.ages[i].start)
  ) {
    throw fault(second, 0, `${nameOf(series)}: deaths and exposures are not for the same ages.`);
  }
  const known = first.values.map((value, row) => !Number.isNaN(value + second.values[row]));
  const length = known.lastIndexOf(true) + 1;
  const place = `${first.file}:${first.lines[length]}: ${nameOf(series)}`;
  if (length === 0) {
    warn(`${place} has no values, and is skipped.`);
    return undefined;
  }
  const ages = first.ages.slice(0, length).map(({ start }) => start);
  const hole = known.indexOf(false);
  if (hole >= 0 && hole < length) {
    const column = Number.isNaN(first.values[hole]) ? first : second;
    throw fault(
      column,
      hole,
      `${nameOf(series)}: ${quote(column.header)} has no value at age ${ages[hole]}.`,
    );
  }
  const notes =
    hole < 0
      ? []
      : [`There are no values from age ${first.ages[hole].start}, so the table ends there.`];

  const values = chosen.map(([quantity, column]) => {
    const unit = unitOf(quantity, column);
    return [quantity, column.values.slice(0, length).map((value) => value / unit)] as const;
  });
  const input: LifeTableInput = {
    ages,
    open: first.ages[length - 1].open ?? false,
    ...Object.fromEntries(values),
  };
  const row = deathsWithoutExposure(ages, input.deaths ?? [], input.exposures ?? []);
  if (row >= 0)
    throw fault(first, row, `${first.values[row]} deaths at age ${ages[row]} have no exposure.`);
  const { columns, ...about } = series;
  return { ...about, ...ending(input, columns), notes, file: first.file, lines: first.lines };
}
