import { normalCurve } from "./curves.js";
import { checkParameters, lawFrom, type Law } from "./law.js";

/** Parameters of `lexis`. */
export interface LexisParameters {
  /** The modal age, Lexis's normal length of life. */
  readonly M: number;
  /** The standard deviation of the normal curve, which is also SD(M+). */
  readonly sigma: number;
}

/**
 * Lexis's model: ages at death follow a normal curve about the mode. It is meant for the ages from
 * the mode up, where it makes SD(M+) exactly √(π/2) = 1.253 times e(M) (Thatcher et al. 2010).
 *
 * @example
 * ```ts
 * const law = lexis({ M: 85, sigma: 8 });
 * (sdAboveMode(law, 85) / lifeExpectancy(law, 85)).toFixed(3); // => "1.253"
 * ```
 */
export function lexis(parameters: LexisParameters): Law {
  checkParameters(parameters, { M: "a finite number", sigma: "above zero" });
  const { M, sigma } = parameters;
  return lawFrom("lexis", { M, sigma }, normalCurve(M, sigma));
}
