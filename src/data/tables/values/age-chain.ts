// Checks that the ages of a table follow on each other, and leaves out the subtotals among them.
import { median } from "d3-array";
import { InputError } from "../../../errors.js";
import { REMAINING_AGES, type AgeLabel } from "../../ages.js";
import { quote } from "../../encoding.js";
import { inOrderOfAge, pickRows, type Column } from "../column.js";

/** A missing age or value. Among many tables, it costs only the table that has it. */
export class Gap extends InputError {}

/** The start and the width of each group that a column of widths vouches for, as `10+5`. */
type StatedWidths = ReadonlySet<string> | undefined;

const endsAreExcluded = (ages: readonly AgeLabel[]): boolean => {
  const starts = new Set(ages.map(({ start }) => start));
  const ranges = ages.flatMap(({ start, end }) => (end === undefined || end === start ? [] : end));
  const meet = ranges.filter((end) => starts.has(end)).length;
  // `0–1, 1–2` name where each group ends, and `1-4, 5-9` the last age in it.
  const isSingle = ages.some(({ start, end }) => end === start + 1);
  return meet > 0 && (ranges.filter((end) => end % 5 === 4).length < ranges.length / 2 || isSingle);
};

/** Start ages may widen, as 0, 1, 5, 10 do, but a lone wide step is a row that is missing. */
function widensRegularly(ages: readonly AgeLabel[], at: number): boolean {
  const step = (row: number): number => ages[row].start - ages[row - 1].start;
  const { start } = ages[at];
  if (at > 1 && step(at) < step(at - 1)) return false;
  if (step(at) === 1 || (start === 5 && step(at) > 2)) return true;
  const isRepeated =
    (at > 1 && step(at - 1) === step(at)) || (at + 1 < ages.length && step(at + 1) >= step(at));
  return start % 5 === 0 && step(at) % 5 === 0 && step(at) <= 20 && isRepeated;
}

/** The first of these ascending ages that does not follow on the one before, and what is wrong. */
export function findAgeFault(
  ages: readonly AgeLabel[],
  stated?: StatedWidths,
): [number, string] | undefined {
  if (
    ages.every(
      ({ start, end, open }, at) =>
        start === ages[0].start + at &&
        (end ?? start) === start &&
        (!open || at === ages.length - 1),
    )
  )
    return undefined;
  const usual = median(ages.slice(1), ({ start }, at) => start - ages[at].start) ?? 1;
  const excluded = endsAreExcluded(ages);
  const ranged = ages.some(({ end }) => end !== undefined);
  const isRegular = !ranged && ages.every((_, at) => at === 0 || widensRegularly(ages, at));
  for (let at = 1; at < ages.length; at++) {
    const before = ages[at - 1];
    const { start } = ages[at];
    if (start === before.start) return [at, `Age ${start} is repeated.`];
    if (before.open) return [at, `Age ${start} follows the open age ${before.start}+.`];
    const isInfancy = before.end === undefined && start <= 5 && start - before.start <= usual;
    const afterRange =
      before.end === undefined
        ? before.start + 1
        : before.end + Number(!excluded || before.end === before.start);
    const expected = ranged ? afterRange : before.start + Math.floor(usual);
    if (
      start === expected ||
      isInfancy ||
      isRegular ||
      stated?.has(`${before.start}+${start - before.start}`)
    )
      continue;
    // "<5" and "under 5" end where the next group starts, in either sense of a range.
    if (before.start === 0 && start === (before.end ?? NaN) + 1) continue;
    if (start < expected) return [at, `Age ${start} lies inside the group before it.`];
    return [at, `Age ${expected} is missing: this row is for age ${start}.`];
  }
  return undefined;
}

const labelOf = ({ start, end, open }: AgeLabel): string =>
  open ? `${start}+` : end === undefined ? String(start) : `${start}-${end}`;

/** The most rows that cover the ages once each, from the youngest as far as any rows reach. */
function finestRows(ages: readonly AgeLabel[], isKnown: (row: number) => boolean): number[] {
  const excluded = endsAreExcluded(ages);
  const stopOf = ({ start, end, open }: AgeLabel): number =>
    open ? Infinity : end === undefined || end === start ? start + 1 : end + Number(!excluded);
  const known = [...ages.keys()].filter(isKnown);
  const paths = new Map<number, number[]>([[ages[known.at(0) ?? 0].start, []]]);
  for (const row of known) {
    const path = paths.get(ages[row].start);
    const stop = stopOf(ages[row]);
    if (path && path.length + 1 > (paths.get(stop)?.length ?? 0)) paths.set(stop, [...path, row]);
  }
  return paths.get(Math.max(...paths.keys())) ?? [];
}

/** The rows to keep where groups overlap, or undefined if that is a fault and no subtotal. */
function withoutSubtotals(columns: readonly Column[], notes: string[]): number[] | undefined {
  const { ages } = columns[0];
  const labels = ages.map(labelOf);
  const isKnown = (row: number): boolean =>
    columns.every(({ values }) => !Number.isNaN(values[row]));
  if (
    new Set(labels).size < labels.length ||
    ages.some(({ date }) => date) ||
    ages.every(({ end, open }) => end === undefined && !open)
  )
    return undefined;
  const rows = finestRows(ages, isKnown);
  const reach = ages[rows.at(-1) ?? 0];
  const dropped = [...ages.keys()].filter((row) => isKnown(row) && !rows.includes(row));
  const isCovered =
    rows.length > 1 &&
    dropped.every((row) => reach.open === true || ages[row].start <= (reach.end ?? reach.start));
  // A subtotal must not stand in for a row that is missing among finer ones.
  const finer = dropped.filter(
    (row) => ages[row].end === undefined && !ages[row].open && ages[row].start >= 5,
  );
  if (
    !isCovered ||
    (finer.length > 0 && !reach.open) ||
    finer.some((row) => ages[row].start < reach.start)
  )
    return undefined;
  if (dropped.length > 0)
    notes.push(
      `Age groups that overlap others are left out: ${dropped
        .slice(0, 5)
        .map((row) => labels[row])
        .join(", ")}${dropped.length > 5 ? " and more" : ""}.`,
    );
  return rows;
}

/** Gives its start to an open group that has none. */
function placeRemaining(columns: readonly Column[]): readonly Column[] {
  const { ages, values } = columns[0];
  if (ages.at(-1) !== REMAINING_AGES) return columns;
  let last = ages.length - 2;
  while (last > 0 && Number.isNaN(values[last])) last--;
  if (last < 0) return columns;
  const start = (ages[last].end ?? ages[last].start) + 1;
  const rows = [...ages.keys()].filter((row) => row <= last || row === ages.length - 1);
  return columns.map((column) => {
    const kept = pickRows(column, rows);
    return { ...kept, ages: [...kept.ages.slice(0, -1), { start, open: true }] };
  });
}

function ageFault({ file, lines, ages }: Column, [row, problem]: [number, string]): InputError {
  const dated = [row - 1, row].find((at) => ages[at].date !== undefined);
  if (dated !== undefined) {
    return new InputError(
      `${quote(ages[dated].date ?? "")} is not an age that fits among the others.`,
      { file, line: lines[dated], hint: "A spreadsheet may have turned an age group into a date." },
    );
  }
  if (problem.includes("missing")) return new Gap(problem, { file, line: lines[row] });
  const hint = problem.includes("repeated")
    ? "If a column tells tables apart, name it: --column population=HEADER, or year=, sex= or key=."
    : undefined;
  return new InputError(problem, { file, line: lines[row], hint });
}

/** Columns that share their ages, in order of age and without subtotals. A gap is an error. */
export function inChain(
  given: readonly Column[],
  { widths }: { widths?: StatedWidths },
  notes: string[],
): readonly Column[] {
  const columns = placeRemaining(given.map(inOrderOfAge));
  const fault = findAgeFault(columns[0].ages, widths);
  const dates = columns[0].ages.filter(({ date }) => date);
  if (!fault && dates.length > 0)
    notes.push(
      `A spreadsheet had turned age groups into dates: ${dates.map((age) => `${quote(age.date ?? "")} is read as ${labelOf(age)}`).join(", ")}.`,
    );
  if (!fault) return columns;
  const rows = fault[1].includes("missing") ? undefined : withoutSubtotals(columns, notes);
  if (!rows) throw ageFault(columns[0], fault);
  return columns.map((column) => pickRows(column, rows));
}
