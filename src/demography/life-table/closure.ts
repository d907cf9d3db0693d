import { InputError } from "../../errors.js";
import { leastSquares } from "../../numerics/dense.js";
import { logit, softplus } from "../../numerics/logit.js";
import { integrateTail } from "../../numerics/quadrature.js";
import type { Intervals } from "./years-lived.js";

/**
 * What becomes of those alive at the end of a table: `"logistic"` carries on the logit line of the
 * last 15 years of age, `"constant"` holds the last rate, or you state their life expectancy.
 */
export type Closure = "logistic" | "constant" | { readonly lifeExpectancy: number };

/** The years of life left at the end of a table, and a note on how they were found. */
export interface Tail {
  readonly years: number;
  readonly note: string;
}

/** The logistic curve is fitted to the rates of this many years of age. */
const yearsFitted = 15;

/** Applies a closure at age `end`. Without a rising logit line, the last rate is held. */
export function tailOf(table: Intervals, end: number, closure: Closure): Tail {
  const closedBy = (how: string) => `The table is closed at age ${end} by ${how}.`;
  if (typeof closure === "object") {
    const years = closure.lifeExpectancy;
    if (!(years > 0 && years < Infinity)) {
      throw new InputError(`The life expectancy at age ${end} is ${years}; it must be above zero.`);
    }
    return {
      years,
      note: closedBy(`a stated life expectancy of ${Number(years.toPrecision(3))} years`),
    };
  }
  const years = closure === "logistic" ? logisticYears(table, end) : null;
  if (years !== null) return { years, note: closedBy("a logistic curve through the last rates") };
  const rate = table.m.filter((value) => value > 0).at(-1);
  if (rate === undefined) {
    throw new InputError(`No deaths before age ${end} to close the table by.`);
  }
  return { years: 1 / rate, note: closedBy("holding the last death rate constant") };
}

/** The years left at age `end` under the logit line of the last rates; null unless it rises. */
function logisticYears({ ages, widths, q }: Intervals, end: number): number | null {
  const points = ages
    .map((age, i) => ({
      age,
      x: age + widths[i] / 2 - end,
      hazard: -Math.log1p(-q[i]) / widths[i],
    }))
    .filter(({ age, hazard }) => age >= end - yearsFitted && hazard > 0 && hazard < 1);
  const line = leastSquares(
    points.map(({ x }) => [1, x]),
    points.map(({ hazard }) => logit(hazard)),
  );
  if (!line || line[1] < 1e-6) return null;
  const [level, slope] = line;
  return integrateTail((t) => Math.exp((softplus(level) - softplus(level + slope * t)) / slope), 0);
}
