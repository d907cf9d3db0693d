// What missing values mean: at the start of a table, at its end, and inside it.
import { range, sum } from "d3-array";
import { quote } from "../../encoding.js";
import type { Caveat } from "../checks/caveat.js";
import { pickRows, type Column } from "../column.js";
import { Gap } from "./age-chain.js";

/** A table may start late, as one of pensioners does. Below this age, a blank is a fault. */
const YOUNGEST_LATE_START = 10;
const OLDEST_HOLE = 100;
const YOUNGEST_OPEN_GROUP = 75;

const isDash = (value: number): boolean => Object.is(value, -0);

/** A dash is zero among deaths and between other values, and missing before or after them. */
export function withoutDashes(column: Column, isCount: boolean, notes: string[]): Column {
  const { values, header } = column;
  if (!values.some(isDash)) return column;
  const written = [...values.keys()].filter((row) => values[row] > 0);
  const isZero = (row: number): boolean =>
    written.length > 0 && (isCount || (row > written[0] && row < written[written.length - 1]));
  if (values.some((value, row) => isDash(value) && isZero(row)))
    notes.push(`A dash in ${quote(header)} is read as zero.`);
  return {
    ...column,
    values: values.map((value, row) => (isDash(value) ? (isZero(row) ? 0 : NaN) : value)),
  };
}

/** In the last group of a table, the years that those who die in it have lived there. */
const yearsInOpenGroup = (start: number): number =>
  Math.max(1.5, 2.2 * Math.exp(0.075 * (100 - start)));

/** Deaths in the open group, each with the years lived in it. */
type OlderDeaths = readonly { readonly count: number; readonly years: number }[];

/** The fastest yearly growth or decline of the old that is believed. */
const MOST_GROWTH = 0.1;

/**
 * Life expectancy at the start of the open group, in a population that grows at a steady rate r.
 * Its deaths after t years, times e^(rt), are those of its life table, and add up to those who
 * enter the group in a year. That equation gives r. `width` is that of the last closed group.
 */
function expectancyFrom(
  older: OlderDeaths,
  last: { deaths: number; people: number; width: number },
): number {
  const { width } = last;
  const entrants = (growth: number): number =>
    ((last.people - (width * last.deaths) / 2) / width) * Math.exp((-growth * width) / 2);
  const tableDeaths = (growth: number, power: number): number =>
    sum(older, ({ count, years }) => count * Math.exp(growth * years) * years ** power);
  let low = -MOST_GROWTH;
  let high = MOST_GROWTH;
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (tableDeaths(middle, 0) > entrants(middle)) high = middle;
    else low = middle;
  }
  return tableDeaths(low, 1) / tableDeaths(low, 0);
}

/**
 * Some offices give deaths to 100 and over, but a population only to 84. The older deaths then make
 * one open group, with the exposure that gives it the life expectancy which their ages imply.
 */
export function closeByDeaths(
  deaths: Column,
  exposures: Column,
  caveats: Caveat[],
): [Column, Column] {
  const { ages } = deaths;
  const first = exposures.values.findIndex(Number.isNaN);
  const rows = range(first, ages.length);
  const reachesTheEnd = first > 0 && rows.length >= 3 && ages[ages.length - 1].open === true;
  const lacksOnlyPeople = rows.every(
    (row) => Number.isNaN(exposures.values[row]) && deaths.values[row] >= 0,
  );
  const total = sum(rows, (row) => deaths.values[row]);
  if (!reachesTheEnd || !lacksOnlyPeople || ages[first].start < YOUNGEST_OPEN_GROUP || total === 0)
    return [deaths, exposures];
  const from = ages[first].start;
  const older = rows.map((row) => {
    const { start, open } = ages[row];
    const age = open ? start + yearsInOpenGroup(start) : (start + ages[row + 1].start) / 2;
    return { count: deaths.values[row], years: age - from };
  });
  const expectancy = expectancyFrom(older, {
    deaths: deaths.values[first - 1],
    people: exposures.values[first - 1],
    width: from - ages[first - 1].start,
  });
  const note = `There is no population from age ${from}. Life expectancy there is estimated at ${expectancy.toFixed(1)} years, from the ages of the file's deaths beyond it.`;
  caveats.push({ flag: "open-age-estimated", note });
  const closed = (column: Column, last: number): Column => ({
    ...column,
    ages: [...ages.slice(0, first), { start: from, open: true }],
    values: [...column.values.slice(0, first), last],
    lines: column.lines.slice(0, first + 1),
  });
  return [closed(deaths, total), closed(exposures, total * expectancy)];
}

/** The rows that have values. Undefined if there are none, and an error if one inside is missing. */
export function knownRows(
  columns: readonly Column[],
  name: string,
  notes: string[],
): readonly Column[] | undefined {
  if (!columns.some(({ values }) => values.includes(NaN))) return columns;
  const { ages } = columns[0];
  const known = ages.map((_, row) => columns.every(({ values }) => !Number.isNaN(values[row])));
  if (!known.includes(true)) return undefined;
  const first = ages[known.indexOf(true)].start >= YOUNGEST_LATE_START ? known.indexOf(true) : 0;
  const hole = known.indexOf(false, first);
  const end = hole < 0 ? known.length : hole;
  // Once an old age has nobody in it, a stray survivor beyond it cannot be reached.
  if (known.includes(true, end) && ages[end].start < OLDEST_HOLE) {
    const { header, file, lines } =
      columns.find(({ values }) => Number.isNaN(values[end])) ?? columns[0];
    throw new Gap(`${name}: ${quote(header)} has no value at age ${ages[end].start}.`, {
      file,
      line: lines[end],
      hint: "A life table needs every age. Pool years or ages, or choose other tables with --sex or --years.",
    });
  }
  if (hole >= 0)
    notes.push(`There are no values from age ${ages[hole].start}, so the table ends there.`);
  if (first > 0) notes.push(`There are no values below age ${ages[first].start}.`);
  return columns.map((column) => pickRows(column, range(first, end)));
}
