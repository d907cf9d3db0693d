import { range } from "d3-array";
import { InputError, suggest } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { checkChoice, sexes } from "../choice.js";
import type { Counts, Period, Population, Sex } from "../demography-types.js";

/** One year, an inclusive `[from, to]` whose counts are pooled, or a period's label. */
export type Years = number | string | readonly [number, number];

/** Which of a population's counts to take. */
export interface CountsOptions {
  /** `"total"` is both sexes together. */
  readonly sex: Sex;
  /** Which years. It is needed unless the source is a single period. */
  readonly years?: Years;
  /** Whether to pool a range of years even if some are missing. Default: false. */
  readonly allowGaps?: boolean;
}

/**
 * The calendar years for which a population has counts, ascending. Gaps are left out.
 *
 * @example
 * ```ts
 * const counts = { ages: [0], deaths: [1], exposures: [80], open: true };
 * const periods = [1913, 1919].map((year) => ({ label: `${year}`, year, female: counts, male: counts }));
 * yearsOf({ code: "X", name: "Example", protocol: "v6", periods }); // => [1913, 1919]
 * ```
 */
export function yearsOf(population: Population): number[] {
  return [...new Set(population.periods.map(({ year }) => year))];
}

const checkOptions = optionChecker<CountsOptions>("countsOf", {
  sex: true,
  years: true,
  allowGaps: true,
});

/**
 * The deaths and exposures of one sex, or of both together, in one year or pooled over several.
 *
 * @example
 * ```ts
 * const counts = { ages: [0, 1], deaths: [2, 10], exposures: [100, 700], open: true };
 * const period = { label: "2000", year: 2000, female: counts, male: counts };
 * countsOf(period, { sex: "total" }).deaths; // => [4, 20]
 * ```
 */
export function countsOf(source: Population | Period, selection: CountsOptions): Counts {
  checkOptions(selection);
  const { sex } = selection;
  checkChoice("sex", sex, sexes);
  const period = periodOf(source, selection);
  return sex === "total" ? pool([period.female, period.male]) : period[sex];
}

/** Some periods, and what messages call their owner. */
type NamedPeriods = Pick<Population, "name" | "periods">;

/** The selected years as one period. */
export function periodOf(source: Population | Period, { years, allowGaps }: CountsOptions): Period {
  const named = "periods" in source ? source : { name: "The period", periods: [source] };
  if (years === undefined) return onlyPeriod(named);
  if (typeof years === "string") return periodLabelled(named, years);

  const [from, to] = typeof years === "number" ? [years, years] : years;
  const chosen = periodsWithin(named, from, to, allowGaps);
  if (chosen.length === 1) return chosen[0];
  if (from === to) {
    throw new InputError(`${named.name} has ${chosen.length} periods in ${from}.`, {
      hint: `Name one by its label: ${chosen.map(({ label }) => `"${label}"`).join(" or ")}.`,
    });
  }
  return {
    label: `${from}-${to}`,
    year: from,
    female: pool(chosen.map(({ female }) => female)),
    male: pool(chosen.map(({ male }) => male)),
  };
}

function onlyPeriod({ name, periods }: NamedPeriods): Period {
  if (periods.length === 1) return periods[0];
  throw new InputError(`${name} has ${periods.length} periods: say which with "years".`);
}

function periodLabelled({ name, periods }: NamedPeriods, wanted: string): Period {
  const labels = periods.map(({ label }) => label);
  if (labels.includes(wanted)) return periods[labels.indexOf(wanted)];
  throw new InputError(`${name} has no period "${wanted}".`, { hint: suggest(wanted, labels) });
}

/** The periods that lie within a range of years or, given one year, those that start in it. */
function periodsWithin(named: NamedPeriods, from: number, to: number, allowGaps = false): Period[] {
  if (!(Number.isInteger(from) && Number.isInteger(to) && from <= to)) {
    throw new InputError(`${from} to ${to} is not a range of whole years.`);
  }
  const chosen = named.periods.filter(
    (period) => period.year >= from && period.year <= to && (from === to || lastYear(period) <= to),
  );
  const missing = range(from, to + 1).filter(
    (year) => !chosen.some((period) => period.year <= year && year <= lastYear(period)),
  );
  if (chosen.length === 0 || (missing.length > 0 && !allowGaps)) throw noCounts(named, missing);
  return chosen;
}

function noCounts({ name, periods }: NamedPeriods, years: readonly number[]): InputError {
  const listed = years.slice(0, 10).join(", ") + (years.length > 10 ? ", …" : "");
  const first = periods.at(0);
  const last = periods.at(-1);
  const hint = first && last ? `Its periods run from ${first.label} to ${last.label}.` : "";
  return new InputError(`${name} has no counts for ${listed}.`, { hint });
}

function lastYear({ label, year }: Period): number {
  return Number(/^\d{4}[-–](\d{4})$/.exec(label)?.[1] ?? year);
}

/** Adds counts up, age by age. */
export function pool([first, ...rest]: readonly Counts[]): Counts {
  const { ages, open } = first;
  const deaths = first.deaths.slice();
  const exposures = first.exposures.slice();
  for (const counts of rest) {
    const sameAges =
      counts.ages.length === ages.length && counts.ages.every((x, i) => x === ages[i]);
    if (!sameAges || counts.open !== open) {
      throw new InputError("Counts with different age intervals cannot be pooled.");
    }
    for (let i = 0; i < ages.length; i++) {
      deaths[i] += counts.deaths[i];
      exposures[i] += counts.exposures[i];
    }
  }
  return { ages, deaths, exposures, open };
}
