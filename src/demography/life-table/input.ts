import { median } from "d3-array";
import { InputError } from "../../errors.js";

/**
 * What a life table is built from: ages, and one of `m`, `q`, `l`, `d`, or `deaths` with
 * `exposures`. If several are given, the first in the order counts, m, q, l, d is used.
 */
export interface LifeTableInput {
  /** The age at which each interval starts, ascending. A closed last one is as wide as the one before. */
  readonly ages: readonly number[];
  /** Whether the last interval has no upper end, as in `110+`. Default: false. */
  readonly open?: boolean;
  /** Deaths in each interval. */
  readonly deaths?: readonly number[];
  /** Person-years lived in each interval. */
  readonly exposures?: readonly number[];
  /** Central death rates, per person-year. */
  readonly m?: readonly number[];
  /** Probabilities of dying. */
  readonly q?: readonly number[];
  /** Survivors, on any radix. */
  readonly l?: readonly number[];
  /** Life-table deaths, on any radix. */
  readonly d?: readonly number[];
  /** The number alive at the first age, for a `d` that stops early. Default: the next power of ten. */
  readonly radix?: number;
  /** Mean years lived in each interval by those who die in it. Default, and where null: by rule. */
  readonly a?: readonly (number | null)[];
}

/** Refuses ages that are missing, negative or out of order. */
export function checkAges(ages: readonly number[]): void {
  if (ages.length === 0) throw new InputError("There are no ages.");
  for (const [i, age] of ages.entries()) {
    if (!Number.isFinite(age) || age < 0) throw new InputError(`${age} is not an age.`);
    if (i > 0 && age <= ages[i - 1]) {
      throw new InputError(`Age ${age} follows age ${ages[i - 1]}: ages must rise.`);
    }
  }
}

function checkLength(name: string, values: readonly unknown[], ages: readonly number[]): void {
  if (values.length !== ages.length) {
    throw new InputError(`There are ${ages.length} ages but ${values.length} values of ${name}.`);
  }
}

/** Refuses a column that lacks a finite value, zero or more, at some age. */
export function checkColumn(
  name: string,
  values: readonly number[],
  ages: readonly number[],
): void {
  checkLength(name, values, ages);
  const bad = values.findIndex((value) => !Number.isFinite(value) || value < 0);
  if (bad >= 0) {
    throw new InputError(
      `The value of ${name} at age ${ages[bad]} is ${values[bad]}; it must be a number, zero or more.`,
    );
  }
}

/** Refuses an a(x) that lies outside its interval. */
export function checkYearsLived({ ages, a }: LifeTableInput, widths: readonly number[]): void {
  if (!a) return;
  checkLength("a", a, ages);
  const bad = a.findIndex((value, i) => value !== null && !(value >= 0 && value <= widths[i]));
  if (bad >= 0) {
    throw new InputError(`a(${ages[bad]}) is ${String(a[bad])}, which is outside its interval.`);
  }
}

const scaleHint = "If the values are per 1,000 or per 100,000, divide them by that number.";

/** Refuses rates that no population has. A few above 1 do occur, by chance, at the oldest ages. */
export function checkRates(m: readonly number[], ages: readonly number[]): void {
  checkColumn("m", m, ages);
  const mostlyHigh = (median(m) ?? 0) > 2;
  const bad = m.findIndex((rate, i) => rate > 2 && (mostlyHigh || (ages[i] >= 1 && ages[i] < 80)));
  if (bad >= 0) {
    throw new InputError(`m(${ages[bad]}) is ${m[bad]}, too high for a rate per person-year.`, {
      hint: scaleHint,
    });
  }
}

/** Refuses probabilities above 1. */
export function checkProbabilities(q: readonly number[], ages: readonly number[]): void {
  checkColumn("q", q, ages);
  const bad = q.findIndex((value) => value > 1);
  if (bad >= 0) {
    throw new InputError(`q(${ages[bad]}) is ${q[bad]}, but a probability is at most 1.`, {
      hint: scaleHint,
    });
  }
}

/** The years in each interval. */
export function widthsOf(ages: readonly number[], open: boolean): number[] {
  const widths = ages.slice(1).map((age, i) => age - ages[i]);
  widths.push(open ? Infinity : (widths.at(-1) ?? 1));
  return widths;
}
