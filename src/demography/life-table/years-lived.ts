import type { Protocol, Sex } from "../demography-types.js";
import { childYearsLived, infantRuleNames, infantYearsLived } from "./infant.js";
import type { Schedule } from "./schedule.js";

/** The columns that fix a life table. */
export interface Intervals {
  readonly ages: readonly number[];
  readonly widths: readonly number[];
  readonly m: readonly number[];
  readonly q: readonly number[];
  readonly a: readonly number[];
  readonly notes: readonly string[];
}

interface Rules {
  readonly sex: Sex;
  readonly protocol: Protocol;
  /** The user's own a(x), which the rules only complete. */
  readonly given: readonly (number | null)[];
}

/** q from m, where those who die live `a` of the interval's `n` years. */
export const probabilityOf = (m: number, a: number, n: number): number =>
  Math.min(1, (n * m) / (1 + (n - a) * m));

/** The mean of a density on [0, 1] that falls like e^(−z t). */
const meanOfDecay = (z: number) => (Math.abs(z) < 1e-4 ? 0.5 - z / 12 : 1 / z - 1 / Math.expm1(z));

const maxRounds = 200;

/**
 * Completes m, q and a for closed intervals. Each rule for a(x) reads the finished m and q, and is
 * repeated until it settles, so the table is the same whichever column it came from.
 */
export function completeIntervals(schedule: Schedule, rules: Rules): Intervals {
  const { widths, column, values } = schedule;
  const { given } = rules;
  // Where the usual formula would give q > 1, the hazard is held constant instead.
  const steep = values.map((m, i) => column === "m" && m * (given[i] ?? widths[i] / 2) > 1);
  const underConstantHazard = (i: number) => widths[i] * meanOfDecay(widths[i] * values[i]);
  let a = widths.map((n, i) => (steep[i] ? underConstantHazard(i) : (given[i] ?? n / 2)));

  for (let round = 0; ; round++) {
    const table = intervalsWith(schedule, a);
    const next = a.map((value, i) => (steep[i] ? value : (given[i] ?? byRule(table, i, rules))));
    const hasSettled = next.every((value, i) => Math.abs(value - table.a[i]) < 1e-13);
    if (hasSettled || round === maxRounds) {
      return { ...table, notes: [...schedule.notes, ...notesOn(table, steep, rules)] };
    }
    // Full steps can overshoot in wide groups with high mortality.
    a = next.map((value, i) => (widths[i] > 1 ? (value + table.a[i]) / 2 : value));
  }
}

/** Finds q from m, or m from q, for these years lived. */
function intervalsWith(schedule: Schedule, a: readonly number[]): Intervals {
  const { ages, widths, column, values, notes } = schedule;
  const m = column === "m" ? values : values.map((q, i) => q / (widths[i] * (1 - q) + a[i] * q));
  const q = column === "q" ? values : values.map((m, i) => probabilityOf(m, a[i], widths[i]));
  return { ages, widths, m, q, a, notes };
}

function kindOf({ ages, widths }: Intervals, i: number) {
  if (ages[i] === 0 && widths[i] >= 1) return widths[i] === 1 ? "infant" : "from-birth";
  if (i === 1 && ages[0] === 0 && ages[1] === 1 && widths[1] === 4) return "child";
  return widths[i] > 1 ? "group" : "year";
}

function byRule(table: Intervals, i: number, { sex, protocol }: Rules): number {
  const { widths, m, q } = table;
  switch (kindOf(table, i)) {
    case "infant":
      return infantYearsLived(m[0], sex, protocol);
    case "child":
      return childYearsLived(m[0], sex);
    case "from-birth":
      return widths[0] / 5;
    case "year":
      return widths[i] / 2;
    case "group":
      return q[i] === 1 ? widths[i] / 2 : groupYearsLived(table, i);
  }
}

/** Greville's idea: deaths in a group rise with the hazard's slope and fall with its level. */
function groupYearsLived(table: Intervals, i: number): number {
  const width = table.widths[i];
  const cumulativeHazard = -Math.log1p(-table.q[i]);
  // The slope fades out to meet the constant hazard, which takes over from n·m = 2.
  const fade = Math.max(0, Math.min(1, (2 - cumulativeHazard) / 0.5));
  return width * meanOfDecay(cumulativeHazard - fade * width * slopeAround(table, i));
}

/** The slope of the log hazard, from the neighbours of an interval that have one. */
function slopeAround({ ages, widths, q }: Intervals, i: number): number {
  const usable = [i - 1, i, i + 1].filter((j) => ages[j] > 0 && q[j] > 0 && q[j] < 1);
  if (usable.length < 2) return 0;
  const first = usable[0];
  const last = usable[usable.length - 1];
  const logHazard = (j: number) => Math.log(-Math.log1p(-q[j]) / widths[j]);
  const middle = (j: number) => ages[j] + widths[j] / 2;
  return (logHazard(last) - logHazard(first)) / (middle(last) - middle(first));
}

function notesOn(table: Intervals, steep: readonly boolean[], rules: Rules): string[] {
  const { sex, protocol, given } = rules;
  const ruled = table.ages.map((_, i) => (typeof given[i] === "number" ? null : kindOf(table, i)));
  const whose = sex === "total" ? "averaged over the sexes" : `for ${sex}s`;
  const steepAges = table.ages.filter((_, i) => steep[i]);
  return [
    ruled.includes("infant") && `a(0) follows the ${infantRuleNames[protocol]} rule, ${whose}.`,
    ruled.includes("child") && `a(1-4) follows the Coale-Demeny rule, ${whose}.`,
    ruled.includes("from-birth") && "Those who die in the first group live a fifth of it.",
    ruled.includes("group") && "In age groups, a(x) follows the level and slope of mortality.",
    steepAges.length > 0 &&
      `A constant hazard is assumed from age ${steepAges.join(", ")} to the next, where the usual formula gives q > 1.`,
  ].filter((note) => note !== false);
}
