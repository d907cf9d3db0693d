import { InputError } from "../../errors.js";
import { logisticCurve, weibullCurve } from "./curves.js";
import { checkParameters, lawFrom, type Law, type Ranges } from "./law.js";

/** A law of adult mortality. Give its level either as `M` or as `a`; the law then has both. */
export interface SenescentParameters {
  /** How fast mortality rises with age. */
  readonly b: number;
  /** The modal age of senescent deaths. */
  readonly M?: number;
  /** The level in the conventional form. */
  readonly a?: number;
  /** Makeham's constant, a hazard that is the same at every age. Default: 0. */
  readonly c?: number;
}

/** Parameters of `logistic`. */
export interface LogisticParameters extends SenescentParameters {
  /** The ceiling of the senescent hazard. Default: 1, which gives the two-parameter model. */
  readonly g?: number;
}

/** The ranges of `SenescentParameters`. */
export const senescentRanges: Ranges = {
  b: "above zero",
  M: "a finite number",
  a: "above zero",
  c: "zero or more",
};

/** The level in the form that was given, with the other found from it. */
function bothForms(
  { a, M }: SenescentParameters,
  toMode: (a: number) => number,
  toLevel: (M: number) => number,
): { a: number; M: number } {
  if (a === undefined && M !== undefined) return { a: toLevel(M), M };
  if (a !== undefined && M === undefined) return { a, M: toMode(a) };
  throw new InputError("Give the level of mortality as either M or a.");
}

/** a = b·e^(−bM), which holds for the Gompertz and the logistic law alike. */
export function exponentialLevel(parameters: SenescentParameters): { a: number; M: number } {
  const { b } = parameters;
  return bothForms(
    parameters,
    (a) => Math.log(b / a) / b,
    (M) => b * Math.exp(-b * M),
  );
}

/**
 * Gompertz's law: the hazard rises by the same share each year, μ(x) = a·e^(bx) = b·e^(b(x − M))
 * (Horiuchi et al. 2013, equations 1 and 4). At the mode the hazard is b, and about 1/e are alive.
 * With `c` it is the Gompertz-Makeham law (equation 7).
 *
 * @example
 * ```ts
 * const law = gompertz({ a: Math.exp(-11), b: 0.1 });
 * law.mode?.toFixed(2); // => "86.97"
 * law.atMode?.survival.toFixed(3); // => "0.368"
 * ```
 */
export function gompertz(parameters: SenescentParameters): Law {
  checkParameters(parameters, senescentRanges, ["M", "a", "c"]);
  const { b, c = 0 } = parameters;
  const { a, M } = exponentialLevel(parameters);
  const name = c > 0 ? "gompertz-makeham" : "gompertz";
  return lawFrom(name, { M, b, a, c }, logisticCurve(M, b, 0, c));
}

/**
 * The logistic law: Gompertz's, but levelling off at g, μ(x) = a·e^(bx) / (1 + (a/g)·e^(bx))
 * (Horiuchi et al. 2013, equations 2, 5 and 8). Its mode is ln(b/a)/b, whatever the ceiling.
 * With g = 1 the logit of the hazard is a straight line, and b alone sets how long people live
 * beyond the mode (Thatcher et al. 2010, equations 1 to 6).
 *
 * @example
 * ```ts
 * lifeExpectancy(logistic({ M: 80, b: 0.1 }), 80).toFixed(2); // => "6.68"
 * lifeExpectancy(logistic({ M: 90, b: 0.1 }), 90).toFixed(2); // => "6.68"
 * ```
 */
export function logistic(parameters: LogisticParameters): Law {
  const ranges: Ranges = { ...senescentRanges, g: "above zero, or Infinity" };
  checkParameters(parameters, ranges, ["M", "a", "c", "g"]);
  const { b, c = 0, g = 1 } = parameters;
  const { a, M } = exponentialLevel(parameters);
  const family = g === 1 ? "logistic" : "logistic3";
  const name = c > 0 ? (`${family}-makeham` as const) : family;
  return lawFrom(name, { M, b, a, g, c }, logisticCurve(M, b, 1 / g, c));
}

/**
 * Weibull's law: the hazard is a power of age, μ(x) = a·x^b = (b/M)·(x/M)^b, so the ageing rate
 * b/x slows with age (Horiuchi et al. 2013, equations 3, 6 and 9).
 *
 * @example
 * ```ts
 * weibull({ M: 80, b: 8 }).atMode?.hazard; // => 0.1
 * ```
 */
export function weibull(parameters: SenescentParameters): Law {
  checkParameters(parameters, { ...senescentRanges, M: "above zero" }, ["M", "a", "c"]);
  const { b, c = 0 } = parameters;
  const { a, M } = bothForms(
    parameters,
    (level) => (b / level) ** (1 / (b + 1)),
    (mode) => b / mode ** (b + 1),
  );
  return lawFrom(c > 0 ? "weibull-makeham" : "weibull", { M, b, a, c }, weibullCurve(M, b, c));
}
