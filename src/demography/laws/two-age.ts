import { InputError } from "../../errors.js";
import { logit } from "../../numerics/logit.js";
import { optionChecker } from "../../options.js";
import { checkChoice } from "../choice.js";
import { probabilityOf } from "../life-table/years-lived.js";
import type { Counts, LifeTable } from "../demography-types.js";
import type { Law } from "./law.js";
import { observationsOf } from "./observations.js";
import { logistic } from "./senescent.js";

/** Options of `twoAgeLogistic`. */
export interface TwoAgeOptions {
  /** The two ages whose rates are used. Default: `[70, 90]`. */
  readonly ages?: readonly [number, number];
  /** What stands for μ(x + ½): `"hazard"` is −ln(1 − q), `"central"` is m. Default: `"hazard"`. */
  readonly rate?: "hazard" | "central";
}

const checkOptions = optionChecker<TwoAgeOptions>("twoAgeLogistic", { ages: true, rate: true });

/**
 * The two-parameter logistic law through the death rates of just two ages. The logit of its hazard
 * is a straight line, so b = (logit μ₂ − logit μ₁) / (x₂ − x₁), and then
 * M = x₁ + ½ + (ln b − logit μ₁) / b (Thatcher et al. 2010, equations 9 and 10).
 *
 * The result is null if no rising line passes through the two: where an age has no exposure or no
 * deaths, a rate is 1 or more, or the older age has the lower rate.
 *
 * @example
 * ```ts
 * const lives = lawLifeTable(logistic({ M: 85, b: 0.11 }));
 * twoAgeLogistic(lives, { ages: [70, 90] })?.parameters.b.toFixed(3); // => "0.110"
 * ```
 */
export function twoAgeLogistic(
  source: LifeTable | Counts,
  options: TwoAgeOptions = {},
): Law | null {
  checkOptions(options);
  const { ages = [70, 90], rate = "hazard" } = options;
  checkChoice("rate", rate, ["hazard", "central"]);
  if (ages[0] === ages[1]) throw new InputError(`The two ages are both ${ages[0]}.`);
  const observations = observationsOf(source);
  const [first, second] = ages.map((age) => {
    const row = source.ages.indexOf(age);
    if (row < 0) throw new InputError(`No interval starts at age ${age}.`);
    const observed = observations.find((observation) => observation.age === age);
    if (!observed) return null;
    const { width, rate: m } = observed;
    const q = "q" in source ? source.q[row] : probabilityOf(m, width / 2, width);
    return { x: age + width / 2, y: logit(rate === "hazard" ? -Math.log1p(-q) / width : m) };
  });
  if (!first || !second) return null;
  const b = (second.y - first.y) / (second.x - first.x);
  return b > 0 && b < Infinity ? logistic({ b, M: first.x + (Math.log(b) - first.y) / b }) : null;
}
