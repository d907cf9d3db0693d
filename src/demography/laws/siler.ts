import { silerCurve } from "./curves.js";
import { checkParameters, lawFrom, type Law, type Ranges } from "./law.js";
import { exponentialLevel, senescentRanges, type SenescentParameters } from "./senescent.js";

/** Parameters of `siler`: those of the Gompertz-Makeham law, and two for childhood. */
export interface SilerParameters extends SenescentParameters {
  /** The hazard of childhood at birth. */
  readonly a1: number;
  /** How fast it fades with age. */
  readonly b1: number;
}

/**
 * Siler's law for the whole of life: a hazard of childhood that fades, a constant one, and a
 * senescent one that grows, μ(x) = a1·e^(−b1·x) + c + a·e^(bx). Its deaths peak at birth and again
 * in old age; `mode` is the later peak, found by solving μ(M) = k(M).
 *
 * @example
 * ```ts
 * siler({ a1: 0.2, b1: 1, c: 0.003, M: 85, b: 0.1 }).mode?.toFixed(1); // => "84.4"
 * ```
 */
export function siler(parameters: SilerParameters): Law {
  const ranges: Ranges = { ...senescentRanges, a1: "zero or more", b1: "above zero" };
  checkParameters(parameters, ranges, ["M", "a", "c"]);
  const { a1, b1, b, c = 0 } = parameters;
  const { a, M } = exponentialLevel(parameters);
  return lawFrom("siler", { M, b, a, c, a1, b1 }, silerCurve(M, b, c, a1, b1));
}
