import { sum } from "d3-array";
import { InputError } from "../../errors.js";
import {
  checkAges,
  checkColumn,
  checkProbabilities,
  checkRates,
  widthsOf,
  type LifeTableInput,
} from "./input.js";

/** Any input, reduced to a rate or a probability of dying for each interval. */
export interface Schedule {
  readonly ages: readonly number[];
  readonly widths: readonly number[];
  readonly column: "m" | "q";
  readonly values: readonly number[];
  readonly notes: readonly string[];
}

/** Survivors below this share cannot move a life expectancy by a thousandth of a year. */
export const negligibleShare = 1e-4;

/** Checks the input and reduces it to a schedule. */
export function scheduleOf(input: LifeTableInput): Schedule {
  const { ages, deaths, exposures, m, q, l, d, radix, open = false } = input;
  checkAges(ages);
  const frame = { ages, widths: widthsOf(ages, open), notes: [] };
  if (deaths && exposures) return fromCounts(frame, deaths, exposures);
  if (m) {
    checkRates(m, ages);
    return { ...frame, column: "m", values: m };
  }
  if (q) {
    checkProbabilities(q, ages);
    return fromProbabilities(frame, q);
  }
  if (l) return fromSurvivors(frame, l);
  if (d) return fromDeaths(frame, d, radix);
  throw new InputError("A life table needs one of m, q, l and d, or both deaths and exposures.");
}

type Frame = Omit<Schedule, "column" | "values">;

const isOpen = ({ widths }: Frame) => widths.at(-1) === Infinity;

const withNote = (frame: Frame, note: string): Frame => ({
  ...frame,
  notes: [...frame.notes, note],
});

const firstRows = ({ ages, widths, notes }: Frame, length: number): Frame => ({
  ages: ages.slice(0, length),
  widths: widths.slice(0, length),
  notes,
});

const withOpenEnd = (frame: Frame): Frame => ({
  ...frame,
  widths: [...frame.widths.slice(0, -1), Infinity],
});

function fromCounts(
  frame: Frame,
  deaths: readonly number[],
  exposures: readonly number[],
): Schedule {
  const { ages } = frame;
  checkColumn("deaths", deaths, ages);
  checkColumn("exposures", exposures, ages);
  const orphan = deaths.findIndex((count, i) => count > 0 && exposures[i] === 0);
  if (orphan >= 0) {
    throw new InputError(
      `There are ${deaths[orphan]} deaths at age ${ages[orphan]} but no exposure.`,
    );
  }
  const m = deaths.map((count, i) => count / exposures[i]);
  const needsPooling = exposures.includes(0) || (isOpen(frame) && m.at(-1) === 0);
  if (!needsPooling) return { ...frame, column: "m", values: m };

  const from = firstPooledRow(ages, deaths, exposures);
  const note = `Ages ${ages[from]} and over are pooled, for want of exposure or deaths above that age.`;
  const pooled = sum(deaths.slice(from)) / sum(exposures.slice(from));
  const values = [...m.slice(0, from), pooled];
  return { ...withNote(withOpenEnd(firstRows(frame, from + 1)), note), column: "m", values };
}

/** Ages beyond a gap in exposure are pooled only if they hold no more than this share of it. */
const mostPooledExposure = 0.01;

/** An age without exposure has no rate, and an open interval without deaths never ends. */
function firstPooledRow(
  ages: readonly number[],
  deaths: readonly number[],
  exposures: readonly number[],
): number {
  const gap = exposures.indexOf(0);
  if (gap === 0 || (gap > 0 && sum(exposures.slice(gap)) > mostPooledExposure * sum(exposures))) {
    throw new InputError(`Age ${ages[gap]} has no exposure, and so no death rate.`, {
      hint: "Pool years or ages, or start the table above that age.",
    });
  }
  let row = gap < 0 ? ages.length - 1 : gap - 1;
  while (row >= 0 && sum(deaths.slice(row)) === 0) row--;
  if (row < 0) throw new InputError("There are no deaths at any age.");
  return row;
}

function fromProbabilities(frame: Frame, q: readonly number[]): Schedule {
  const { ages } = frame;
  const last = ages.length - 1;
  const extinct = q.indexOf(1);
  if (extinct >= 0 && extinct < last) {
    const note = `No one reaches age ${ages[extinct + 1]}, so the table ends there.`;
    return {
      ...withNote(firstRows(frame, extinct + 1), note),
      column: "q",
      values: q.slice(0, extinct + 1),
    };
  }
  if (isOpen(frame)) return { ...frame, column: "q", values: [...q.slice(0, last), 1] };
  // Tables often print 85 for 85+. A leap to q = 1 in old age gives that away.
  if (extinct === last && ages[last] >= 60 && q[last - 1] < 0.75) {
    const note = `q(${ages[last]}) is 1, so that age is read as ${ages[last]} and over.`;
    return { ...withNote(withOpenEnd(frame), note), column: "q", values: q };
  }
  return { ...frame, column: "q", values: q };
}

function fromSurvivors(frame: Frame, l: readonly number[]): Schedule {
  const { ages } = frame;
  checkColumn("l", l, ages);
  if (l[0] === 0) throw new InputError(`l(${ages[0]}) is 0: no one is alive at the first age.`);
  const rise = l.findIndex((value, i) => i > 0 && value > l[i - 1]);
  if (rise >= 0) {
    throw new InputError(
      `l(x) rises from ${l[rise - 1]} to ${l[rise]} at age ${ages[rise]}; survivors can only fall.`,
    );
  }
  const q = l.map((value, i) => (value > 0 ? (value - (l.at(i + 1) ?? 0)) / value : 1));
  if (isOpen(frame) || l.at(-1) === 0) return fromProbabilities(frame, q);
  if (l.length === 1) throw new InputError("A life table from l(x) needs at least two ages.");
  const note = `l(x) says nothing of deaths after age ${ages[ages.length - 1]}, so the table ends there.`;
  return fromProbabilities(withNote(firstRows(frame, ages.length - 1), note), q.slice(0, -1));
}

function fromDeaths(frame: Frame, d: readonly number[], radix: number | undefined): Schedule {
  checkColumn("d", d, frame.ages);
  const total = sum(d);
  if (total === 0) throw new InputError("There are no deaths at any age.");
  // Rounded deaths may add up to a little more or less than their radix.
  const slack = 1e-3;
  const start = radix ?? 10 ** Math.ceil(Math.log10(total / (1 + slack)));
  if (!(start * (1 + slack) >= total)) {
    throw new InputError(`d(x) adds up to ${total}, more than the radix of ${start}.`);
  }
  const diesOut = radix === undefined && d[d.length - 1] < negligibleShare * total;
  const complete = isOpen(frame) || diesOut || start - total < slack * start;
  let alive = complete ? 0 : start - total;
  const q = d.map(() => 1);
  for (let i = d.length - 1; i >= 0; i--) {
    alive += d[i];
    if (alive > 0) q[i] = d[i] / alive;
  }
  if (complete || radix !== undefined) return fromProbabilities(frame, q);
  return fromProbabilities(
    withNote(frame, `d(x) stops early; its radix is taken to be ${start}.`),
    q,
  );
}
