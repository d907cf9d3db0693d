import { InputError } from "../../errors.js";
import { integrate } from "../../numerics/quadrature.js";
import { optionChecker } from "../../options.js";
import { checkChoice } from "../choice.js";
import { assemble, withOpenInterval } from "../life-table/assemble.js";
import { lifeExpectancy } from "../measures/survival.js";
import type { LifeTable } from "../demography-types.js";
import type { Law } from "./law.js";

/** Options of `lawLifeTable`. */
export interface LawLifeTableOptions {
  /** The first age, which need not be whole. Default: 0. */
  readonly from?: number;
  /** The age from which the last interval is open. Default: where one in 10¹² is left. */
  readonly to?: number;
  /**
   * How a year of age is crossed. Default: `"exact"`.
   *
   * - `"exact"`: survivors and years lived are the law's own integrals.
   * - `"mid-year-deaths"`: exact survivors, but those who die live half the year.
   * - `"start-of-year-hazard"`: the hazard at the start of the year holds for all of it, and those
   *   who die live half the year. This puts old-age deaths half a year late.
   */
  readonly method?: "exact" | "mid-year-deaths" | "start-of-year-hazard";
}

const notes = {
  exact: "integrated exactly",
  "mid-year-deaths": "with each year's deaths at its midpoint",
  "start-of-year-hazard": "in yearly steps at the hazard of each year's start",
};
const longestTable = 10_000;

const checkOptions = optionChecker<LawLifeTableOptions>("lawLifeTable", {
  from: true,
  to: true,
  method: true,
});

/**
 * The life table of a law, by single years. Papers often step through a law a year at a time where
 * their text has an integral; `method` gives either, so that the two can be set side by side.
 *
 * @example
 * ```ts
 * const law = gompertz({ M: 85, b: 0.1 });
 * lifeExpectancy(lawLifeTable(law)).toFixed(1); // => "79.2"
 * lifeExpectancy(lawLifeTable(law, { method: "start-of-year-hazard" })).toFixed(1); // => "79.7"
 * ```
 */
export function lawLifeTable(law: Law, options: LawLifeTableOptions = {}): LifeTable {
  checkOptions(options);
  const { from = 0, to, method = "exact" } = options;
  checkChoice("method", method, Object.keys(notes));
  if (!(from >= 0 && from < Infinity)) throw new InputError(`${from} is not an age.`);
  if (to !== undefined && !(to > from && to - from <= longestTable)) {
    throw new InputError(`A life table cannot run from age ${from} to ${to}.`);
  }
  const { hazard, cumulativeHazard: total } = law;
  const [ages, q, a]: number[][] = [[], [], []];
  for (let age = from, alive = 1; ages.length < longestTable; age = from + ages.length) {
    if (to === undefined ? alive < 1e-12 : age >= to) break;
    const atStart = total(age);
    const risk = method === "start-of-year-hazard" ? hazard(age) : total(age + 1) - atStart;
    const dying = -Math.expm1(-risk);
    if (!(dying < 1)) break;
    const weighted = (x: number) => (x - age) * hazard(x) * Math.exp(atStart - total(x));
    const exact = method === "exact" && dying > 1e-9;
    a.push(exact ? integrate((x) => weighted(x) / dying, age, age + 1) : 0.5);
    ages.push(age);
    q.push(dying);
    alive *= 1 - dying;
  }
  const closed = {
    ...{ ages, q, a, widths: ages.map(() => 1) },
    m: q.map((dying, i) => dying / (1 - dying + a[i] * dying)),
    notes: [`The table follows the ${law.name} law, ${notes[method]}.`],
  };
  const end = from + ages.length;
  return assemble(withOpenInterval(closed, end, lifeExpectancy(law, end)), null);
}
