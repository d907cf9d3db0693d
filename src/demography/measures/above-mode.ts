import { gaussLegendre } from "../../numerics/quadrature.js";
import { checkChoice } from "../choice.js";
import type { LifeTable } from "../types.js";
import { lifeExpectancy, survivorsAt } from "./survival.js";
import { expectanciesOf, rowOf, survivorsWithin } from "./within-interval.js";

/** Options of `sdAboveMode`. */
export interface SdAboveModeOptions {
  /** `"shortcut"` is 1.233 × e(M) (Thatcher et al. 2010, A.5). Default: `"root-mean-square"`. */
  readonly method?: "root-mean-square" | "shortcut";
}

/** SD(M+) over e(M) in the logistic model, nearly the same for any slope seen in humans. */
const logisticRatio = 1.233;

/**
 * SD(M+), the root mean square of the years lived beyond the mode by those who reach it:
 * √( ∫(x − M)² d(x) dx / l(M) ), from M up (Thatcher et al. 2010, A.2). It falls under compression.
 *
 * @example
 * ```ts
 * const toy = lifeTable({ ages: [85, 86, 87, 88], l: [3, 2, 1, 0] });
 * sdAboveMode(toy, 85); // => 1.732
 * sdAboveMode(toy, 85, { method: "shortcut" }); // => 1.85
 * ```
 */
export function sdAboveMode(
  table: LifeTable,
  mode: number,
  options: SdAboveModeOptions = {},
): number {
  const { method = "root-mean-square" } = options;
  checkChoice("method", method, ["root-mean-square", "shortcut"]);
  if (method === "shortcut") return logisticRatio * lifeExpectancy(table, mode);
  const e = expectanciesOf(table);
  let total = 0;
  for (let i = rowOf(table, mode); i < e.length; i++) {
    const from = Math.max(mode, table.ages[i]);
    const to = table.ages[i] + table.widths[i];
    total +=
      to === Infinity
        ? survivorsWithin(table, i, from) * e[i] * (from - mode + e[i])
        : gaussLegendre((age) => (age - mode) * survivorsWithin(table, i, age), from, to);
  }
  return Math.sqrt((2 * total) / survivorsAt(table, mode));
}
