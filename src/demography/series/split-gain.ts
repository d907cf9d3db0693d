import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { hmdLifeTable } from "../hmd/hmd-life-table.js";
import { countsOf, type Years } from "../hmd/select-years.js";
import { fitLaw } from "../laws/fit.js";
import { lifeExpectancy } from "../measures/survival.js";
import type { Population, Sex } from "../demography-types.js";
import { shiftAndCompression, type ShiftAndCompression } from "./shift-compression.js";

/** Options of `splitGain`. */
export interface SplitGainOptions {
  readonly sex: Sex;
  /** The earlier year, or range of years. */
  readonly from: Years;
  /** The later one. */
  readonly to: Years;
}

/** A population's gain in e(0), split by a fitted law. */
export interface SplitGain extends ShiftAndCompression {
  /** The gain by the life tables. It differs from `total` as far as the law misfits. */
  readonly observed: number;
}

const checkOptions = optionChecker<SplitGainOptions>("splitGain", {
  sex: true,
  from: true,
  to: true,
});

/**
 * Splits a population's gain in life expectancy at birth into shift and compression. Siler's law is
 * fitted to all ages at both dates by Poisson likelihood, and `shiftAndCompression` does the rest.
 *
 * @example
 * ```ts
 * const period = (year: number, M: number) => {
 *   const law = siler({ a1: 0.02, b1: 1, c: 0.0005, M, b: 0.1 });
 *   const counts = simulateCounts(law, { seed: year, population: 1e8 });
 *   return { label: `${year}`, year, female: counts, male: counts };
 * };
 * const periods = [period(1980, 82), period(2020, 87)];
 * const utopia = { code: "UTO", name: "Utopia", protocol: "v6" as const, periods };
 * splitGain(utopia, { sex: "female", from: 1980, to: 2020 }).shift.toFixed(0); // => "5"
 * ```
 */
export function splitGain(population: Population, options: SplitGainOptions): SplitGain {
  checkOptions(options);
  const { sex, from, to } = options;
  const [before, after] = [from, to].map((years) => {
    const law = fitLaw(countsOf(population, { sex, years }), { law: "siler" });
    if (!law.converged) {
      throw new InputError(`${population.name}, ${String(years)}: ${law.notes[0]}`);
    }
    return { law, e0: lifeExpectancy(hmdLifeTable(population, { sex, years }), 0) };
  });
  return { observed: after.e0 - before.e0, ...shiftAndCompression(before.law, after.law) };
}
