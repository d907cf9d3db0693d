// The fifth stage of the reader: from the columns of one population, sex and period to what its
// life table is built from.
import type { Sex } from "../../demography/demography-types.js";
import type { Closure } from "../../demography/life-table/closure.js";
import type { LifeTableInput } from "../../demography/life-table/input.js";
import { InputError } from "../../errors.js";
import { deathsWithoutExposure } from "../counts.js";
import type { Caveat } from "./checks/caveat.js";
import { inOrderOfAge, valueAt, type Column } from "./column.js";
import type { CountedAt } from "./roles/read-title.js";
import type { Quantity } from "./roles/vocabulary.js";
import { inChain } from "./values/age-chain.js";
import { ending, yearsFromTable } from "./values/ending.js";
import { fromExpectancy } from "./values/from-expectancy.js";
import { closeByDeaths, knownRows, withoutDashes } from "./values/gaps.js";
import { isWideLast, seemsOpen } from "./values/open-group.js";

export interface Series {
  population?: string;
  sex?: Sex;
  period?: string;
  /** In plain units. */
  columns: Partial<Record<Quantity, Column>>;
  notes?: readonly string[];
  caveats?: readonly Caveat[];
  /** The widths that the file states for its age groups. */
  widths?: ReadonlySet<string>;
  countedAt?: CountedAt;
  isSexCoded?: boolean;
}

/** One life table's worth of a file. It is plain data, so that it can go to another thread. */
export interface TableSource extends Pick<Series, "population" | "sex" | "period"> {
  input: LifeTableInput;
  /** The file's own statement of what becomes of those alive at its end. */
  closure?: Closure;
  /** The life expectancy that the file prints for its first age. */
  printed?: number;
  /** The a(x) that the file's own person-years imply. */
  ownYears?: readonly (number | null)[];
  /** What was made of the file, in words. */
  notes: readonly string[];
  caveats: readonly Caveat[];
  file: string;
  /** The line of each age. */
  lines: readonly number[];
}

export const nameOf = ({
  population,
  sex,
  period,
}: Pick<Series, "population" | "sex" | "period">): string =>
  [population, sex, period].filter(Boolean).join(" ") || "The table";

/** What a life table can be built from, the best first. */
const BASES: readonly (readonly Quantity[])[] = [
  ["deaths", "exposures"],
  ["q"],
  ["m"],
  ["l"],
  ["d"],
  ["p"],
  ["e"],
];

/** The first basis that has values, or else the first that has columns. */
export function basisOf({ columns }: Series): readonly Quantity[] | undefined {
  const present = BASES.filter((basis) => basis.every((quantity) => columns[quantity]));
  const hasValues = (column?: Column): boolean =>
    column?.fault !== undefined || (column?.values.some((value) => value > 0) ?? false);
  return (
    present.find((basis) => basis.every((quantity) => hasValues(columns[quantity]))) ??
    present.at(0)
  );
}

function checkSameAges([first, second = first]: readonly Column[], series: Series): void {
  if (
    first.ages.length === second.ages.length &&
    first.ages.every(({ start }, row) => start === second.ages[row].start)
  )
    return;
  throw new InputError(`${nameOf(series)}: deaths and exposures are not for the same ages.`, {
    file: second.file,
    line: second.lines[0],
  });
}

/** Many tables leave q blank in their open group, where it is 1 by definition. */
function withLastProbability(q: Column, { columns: { m, e } }: Series): Column {
  const last = q.ages.length - 1;
  const age = q.ages[last];
  if (last < 1 || !Number.isNaN(q.values[last]) || Number.isNaN(q.values[last - 1])) return q;
  if (!(valueAt(e, age.start) > 0 || valueAt(m, age.start) > 0)) return q;
  return {
    ...q,
    values: [...q.values.slice(0, last), 1],
    ages: [...q.ages.slice(0, last), { start: age.start, open: true }],
  };
}

function checkExposed([deaths, exposures]: readonly Column[], ages: readonly number[]): void {
  const row = deathsWithoutExposure(ages, deaths.values, exposures.values);
  if (row < 0) return;
  throw new InputError(`${deaths.values[row]} deaths at age ${ages[row]} have no exposure.`, {
    file: deaths.file,
    line: deaths.lines[row],
  });
}

function inputOf(
  basis: readonly Quantity[],
  columns: readonly Column[],
  notes: string[],
  caveats: Caveat[],
): LifeTableInput {
  const [first, second] = columns;
  const ages = first.ages.map(({ start }) => start);
  const open = first.ages[ages.length - 1].open === true || isWideLast(first.ages);
  if (basis[0] === "deaths") {
    checkExposed(columns, ages);
    return { ages, open, deaths: first.values, exposures: second.values };
  }
  if (basis[0] === "p") return { ages, open, q: first.values.map((p) => 1 - p) };
  if (basis[0] !== "e") return { ages, open, [basis[0]]: first.values };
  notes.push(
    "The file gives only life expectancy, so the probabilities of dying are worked out from it.",
  );
  return { ages, open: true, ...fromExpectancy(first, caveats) };
}

/** The columns of a basis, with their ages in a chain and a value at each. */
function completeColumns(
  series: Series,
  basis: readonly Quantity[],
  notes: string[],
  caveats: Caveat[],
): readonly Column[] | undefined {
  const chosen = basis.flatMap((quantity) => series.columns[quantity] ?? []).map(inOrderOfAge);
  const fault = chosen.find((column) => column.fault)?.fault;
  if (fault) throw fault;
  if (chosen[0].ages.length === 0) return undefined;
  checkSameAges(chosen, series);
  let columns = inChain(
    chosen.map((column) => withoutDashes(column, basis[0] === "deaths", notes)),
    series,
    notes,
  );
  if (basis[0] === "q") columns = [withLastProbability(columns[0], series)];
  if (basis[0] === "deaths" && columns[1].values.includes(NaN))
    columns = closeByDeaths(columns[0], columns[1], caveats);
  return knownRows(columns, nameOf(series), notes);
}

function printedExpectancy({ columns: { e, T, l } }: Series, age: number): number | undefined {
  const printed = valueAt(e, age) || valueAt(T, age) / valueAt(l, age);
  return printed > 0 && printed < Infinity ? printed : undefined;
}

/** Undefined if all its values are missing. `lastAge` is the user's word on a bare last age. */
export function sourceOf(series: Series, lastAge?: "open" | "closed"): TableSource | undefined {
  const basis = basisOf(series);
  const notes = [...(series.notes ?? [])];
  const caveats = [...(series.caveats ?? [])];
  const columns = basis && completeColumns(series, basis, notes, caveats);
  if (!basis || !columns) return undefined;
  const { population, sex, period } = series;
  const [{ file, lines, ages: labels }] = columns;
  const about = { population, sex, period, notes, caveats, file, lines };
  let input = inputOf(basis, columns, notes, caveats);
  if (basis[0] === "e") return { ...about, input };

  const { start, end } = labels[labels.length - 1];
  const isWhole = series.columns[basis[0]]?.ages.every((age) => age.start <= start) === true;
  const isClosedByFile = !input.deaths && valueAt(series.columns.e, start) > 0;
  if (
    !input.open &&
    (lastAge
      ? lastAge === "open"
      : end === undefined && isWhole && !isClosedByFile && seemsOpen(input))
  ) {
    input = { ...input, open: true };
    notes.push(
      `Age ${start} is read as ${start} and over.${lastAge ? "" : " If it is not, add --last-age closed."}`,
    );
  }
  const printed = printedExpectancy(series, input.ages[0]);
  return {
    ...about,
    ...ending(input, series),
    printed,
    ownYears: printed === undefined ? undefined : yearsFromTable(input, series),
  };
}
