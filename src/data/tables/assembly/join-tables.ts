// Joins tables of deaths to tables of population, from two files or two sheets, by their keys.
import { group, sum } from "d3-array";
import { InputError } from "../../../errors.js";
import { plural } from "../../../text.js";
import type { AgeLabel } from "../../ages.js";
import { quote } from "../../encoding.js";
import { baseNameOf } from "../../input-file.js";
import { plain, wordsOf } from "../../plain-text.js";
import type { Column } from "../column.js";
import { nameOf, type Series } from "../series.js";
import { inChain } from "../values/age-chain.js";

/** A table that has only deaths, or only a population. */
export interface Half {
  readonly series: Series;
  readonly column: Column;
}

/** Without the code that some publishers put before a name. */
const comparable = (name = ""): string => wordsOf(plain(name)).replace(/^\d+ (?=\p{L})/u, "");

const startsOf = ({ ages }: Column): number[] => ages.map(({ start }) => start);

/** A column summed into the groups that start at these ages. */
function regrouped(column: Column, starts: readonly number[], isOpen: boolean): Column {
  const rowsOf = starts.map((start, at) =>
    [...column.ages.keys()].filter(
      (row) =>
        column.ages[row].start >= start &&
        column.ages[row].start < (starts.at(at + 1) ?? (isOpen ? Infinity : start + 1)),
    ),
  );
  const ages = starts.map((start, at): AgeLabel =>
    at < starts.length - 1 ? { start, end: starts[at + 1] - 1 } : { start, open: isOpen },
  );
  // Unlike d3's sum, this one keeps a missing value missing.
  const values = rowsOf.map((rows) => rows.reduce((total, row) => total + column.values[row], 0));
  return { ...column, ages, values, lines: rowsOf.map(([row]) => column.lines[row]) };
}

/** Both columns in the finest ages that they have in common. */
function onCommonAges(deaths: Column, people: Column, notes: string[]): [Column, Column] {
  const theirs = new Set(startsOf(people));
  const common = startsOf(deaths).filter((start) => theirs.has(start));
  if (common.length === deaths.ages.length && common.length === theirs.size)
    return [deaths, people];
  if (common.length < 2)
    throw new InputError(
      `These deaths and the population in ${people.file} have no ages in common.`,
      { file: deaths.file, line: deaths.lines[0] },
    );
  const isOpen = [deaths, people].some(({ ages }) => ages.at(-1)?.open);
  notes.push(
    `Deaths and population have different age groups, and are summed into the ${common.length} that they share.`,
  );
  return [regrouped(deaths, common, isOpen), regrouped(people, common, isOpen)];
}

/** Counted by year of birth, the youngest age is lived for only half a year. */
function isByYearOfBirth({ ages, values }: Column): boolean {
  const isSingle = ages.length > 10 && ages.every(({ start }, row) => start === row);
  const ratio = (3 * values[0]) / sum(values.slice(1, 4));
  return isSingle && ratio > 0.35 && ratio < 0.65;
}

/** Those who reach age x during a year spend half of it at age x − 1. */
function byCompletedAge(people: Column): Column {
  const { values, ages } = people;
  const last = values.length - 1;
  const trend = values[last - 1] ** 2 / values[last - 2];
  const isOpen = ages[last].open === true;
  const single = [
    ...values.slice(0, last),
    isOpen ? Math.min(values[last], trend || 0) : values[last],
  ];
  const exposures = single.map(
    (count, age) => (age === 0 ? count : count / 2) + (single.at(age + 1) ?? count) / 2,
  );
  exposures[last] = isOpen ? values[last] - single[last] / 2 : exposures[last];
  return { ...people, values: exposures };
}

type Finder = (deaths: Series, period: string | undefined) => Half | undefined;

/** The years lived in a period, and how they were taken. */
function exposureFor(deaths: Series, own: Half, find: Finder): [Column, string] {
  const source = `the population in ${baseNameOf(own.column.file)}`;
  const { countedAt } = own.series;
  if (countedAt === "middle")
    return [
      own.column,
      `Exposure is ${source}, which is a mean over the year or a count in its middle.`,
    ];
  if (countedAt === undefined)
    return [
      own.column,
      `Exposure is ${source}, as it stands. Nothing says when in the year it was counted.`,
    ];
  const year = Number(deaths.period) + (countedAt === "start" ? 1 : -1);
  const other = find(deaths, String(year))?.column;
  if (
    !other ||
    startsOf(other).join() !== startsOf(own.column).join() ||
    other.values.some(Number.isNaN)
  ) {
    return [
      own.column,
      `Exposure is ${source} at the ${countedAt} of the year, since there is no count for its other end.`,
    ];
  }
  const values = own.column.values.map((count, row) => (count + other.values[row]) / 2);
  return [
    { ...own.column, values },
    `Exposure is the mean of ${source} at the start and at the end of the year.`,
  ];
}

function finderAmong(people: readonly Half[], deaths: readonly Half[]): Finder {
  const namesIn = (halves: readonly Half[]): (string | undefined)[] => [
    ...new Set(halves.map(({ series }) => series.population)),
  ];
  const ours = namesIn(deaths);
  const theirs = namesIn(people);
  const isOneEach = ours.length === 1 && theirs.length === 1;
  const isSheet = ({ series, column }: Half): boolean =>
    series.population === undefined || column.file.endsWith(`[${series.population}]`);
  const [first, second] = [ours[0], theirs[0]].map((name) => comparable(name));
  if (
    isOneEach &&
    !isSheet(deaths[0]) &&
    !isSheet(people[0]) &&
    !first.includes(second) &&
    !second.includes(first)
  ) {
    throw new InputError(
      `This population is that of ${quote(theirs[0] ?? "")}, but the deaths in ${deaths[0].column.file} are those of ${quote(ours[0] ?? "")}.`,
      {
        file: people[0].column.file,
        line: people[0].column.lines[0],
        hint: "Use two files of one population, or give it the same name in both.",
      },
    );
  }
  const periodsIn = (halves: readonly Half[]): number =>
    new Set(halves.map(({ series }) => series.period)).size;
  const isUndated =
    periodsIn(people) === 1 &&
    periodsIn(deaths) === 1 &&
    [people, deaths].some(([{ series }]) => series.period === undefined);
  const keyOf = ({ population, sex }: Series, period = ""): string =>
    [
      isOneEach ? "" : comparable(population),
      sex,
      isUndated ? "" : period.replace(/^(\d{4})(-01-01|-12-31|-07-01)$/, "$1"),
    ].join("\n");
  const byKey = group(people, ({ series }) => keyOf(series, series.period));
  return (series, period) => {
    const found = byKey.get(keyOf(series, period)) ?? [];
    if (found.length < 2) return found.at(0);
    throw new InputError(
      `${nameOf(series)} has a population both here and in ${found[0].column.file}.`,
      {
        file: found[1].column.file,
        line: found[1].column.lines[0],
        hint: "Name only one of them.",
      },
    );
  };
}

function chained(half: Half): Half {
  const notes = [...(half.series.notes ?? [])];
  const [column] = inChain([half.column], half.series, notes);
  return { series: { ...half.series, notes }, column };
}

const summary = (halves: readonly Half[]): string =>
  `${nameOf(halves[0].series)}${halves.length > 1 ? ` and ${plural(halves.length - 1, "more table")}` : ""}`;

/** The tables that have both halves. A warning names the deaths that find no population. */
export function* joinTables(
  deaths: readonly Half[],
  people: readonly Half[],
  warn: (warning: string) => void,
): Generator<[Half, Series]> {
  const findRaw = finderAmong(people, deaths);
  const find: Finder = (series, period) => {
    const found = findRaw(series, period);
    return found && chained(found);
  };
  const alone = deaths.filter(({ series }) => !findRaw(series, series.period));
  if (alone.length === deaths.length) {
    throw new InputError(
      `No table of these deaths matches one of the population in ${people[0].column.file}. The deaths are of ${summary(deaths)}, and the population is of ${summary(people)}.`,
      {
        file: deaths[0].column.file,
        hint: "The two need the same names of populations, sexes and periods. --explain shows how each was read.",
      },
    );
  }
  if (alone.length > 0)
    warn(
      `${alone[0].column.file}: The deaths of ${summary(alone)} have no population, and are left out.`,
    );
  for (const given of deaths) {
    const own = find(given.series, given.series.period);
    if (!own) continue;
    const { series, column } = chained(given);
    const [counted, how] = exposureFor(series, own, find);
    const notes = [...(series.notes ?? []), how];
    const isByBirth = isByYearOfBirth(counted);
    if (isByBirth)
      notes.push(
        "The population is by year of birth, since age 0 has half a year's exposure. Each age takes the mean of two years of birth, to match deaths by completed age.",
      );
    const [joined, exposures] = onCommonAges(
      column,
      isByBirth ? byCompletedAge(counted) : counted,
      notes,
    );
    yield [
      given,
      {
        ...series,
        population: column.file.endsWith(`[${series.population ?? ""}]`)
          ? undefined
          : (series.population ?? own.series.population),
        notes,
        columns: { deaths: joined, exposures },
      },
    ];
  }
}
