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
const fewestAlive = 1e-12;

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
  const ages: number[] = [];
  const q: number[] = [];
  const a: number[] = [];
  let alive = 1;
  while (ages.length < longestTable) {
    const age = from + ages.length;
    if (to === undefined ? alive < fewestAlive : age >= to) break;
    const dying = shareDying(law, age, method);
    if (!(dying < 1)) break;
    ages.push(age);
    q.push(dying);
    // Where hardly anyone dies, the exact mean would be rounding error divided by rounding error.
    a.push(method === "exact" && dying > 1e-9 ? meanYearsLived(law, age, dying) : 0.5);
    alive *= 1 - dying;
  }
  const widths = ages.map(() => 1);
  const m = q.map((dying, i) => dying / (1 - dying + a[i] * dying));
  const note = `The table follows the ${law.name} law, ${notes[method]}.`;
  const closed = { ages, widths, m, q, a, notes: [note] };
  const end = from + ages.length;
  return assemble(withOpenInterval(closed, end, lifeExpectancy(law, end)), null);
}

/** q(x), for the year from this age. */
function shareDying(law: Law, age: number, method: LawLifeTableOptions["method"]): number {
  const { hazard, cumulativeHazard } = law;
  if (method === "start-of-year-hazard") return -Math.expm1(-hazard(age));
  return -Math.expm1(cumulativeHazard(age) - cumulativeHazard(age + 1));
}

/** a(x): how much of the year from this age is lived by the share who die in it. */
function meanYearsLived({ hazard, cumulativeHazard }: Law, age: number, dying: number): number {
  const atStart = cumulativeHazard(age);
  const weighted = (x: number) => (x - age) * hazard(x) * Math.exp(atStart - cumulativeHazard(x));
  return integrate((x) => weighted(x) / dying, age, age + 1);
}
