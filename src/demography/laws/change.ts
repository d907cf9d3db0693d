import { checkParameters, type Law } from "./law.js";
import { gompertz } from "./senescent.js";
import { siler } from "./siler.js";

/** Parameters of `gompertzChange`. */
export interface GompertzChangeParameters {
  /** The log hazard at birth, at time 0. */
  readonly alpha: number;
  /** How fast mortality rises with age. */
  readonly beta: number;
  /** How fast it falls with time. */
  readonly rho: number;
}

/** Parameters of `silerChange`. Term 1 is that of childhood, 2 the constant, 3 the senescent. */
export interface SilerChangeParameters {
  readonly alpha1: number;
  readonly beta1: number;
  readonly rho1: number;
  readonly alpha2: number;
  readonly rho2: number;
  readonly alpha3: number;
  readonly beta3: number;
  readonly rho3: number;
}

const finite = "a finite number";
const positive = "above zero";

/**
 * The Gompertz mortality change model, μ(x, t) = e^(α − ρt + βx) (Canudas-Romo 2008, equation 10),
 * as a law for each time t. Its deaths shift by ρ/β years of age a year, and keep their shape.
 *
 * @example
 * ```ts
 * const lawAt = gompertzChange({ alpha: -11, beta: 0.1, rho: 0.01 });
 * [0, 100].map((t) => lawAt(t).mode?.toFixed(0)); // => ["87", "97"]
 * ```
 */
export function gompertzChange(parameters: GompertzChangeParameters): (time: number) => Law {
  checkParameters(parameters, { alpha: finite, beta: positive, rho: finite });
  const { alpha, beta, rho } = parameters;
  return (time) => gompertz({ a: Math.exp(alpha - rho * time), b: beta });
}

/**
 * The Siler mortality change model, in which each of Siler's three terms falls at its own pace:
 * μ(x, t) = e^(α₁ − ρ₁t − β₁x) + e^(α₂ − ρ₂t) + e^(α₃ − ρ₃t + β₃x) (Canudas-Romo 2010, equation 3).
 *
 * @example
 * ```ts
 * const lawAt = silerChange({
 *   alpha1: -1.6, beta1: 1, rho1: 0.015, alpha2: -5.8, rho2: 0.01, alpha3: -11, beta3: 0.1, rho3: 0.01,
 * });
 * lawAt(400).mode?.toFixed(0); // => "127"
 * ```
 */
export function silerChange(parameters: SilerChangeParameters): (time: number) => Law {
  checkParameters(parameters, {
    alpha1: finite,
    beta1: positive,
    rho1: finite,
    alpha2: finite,
    rho2: finite,
    alpha3: finite,
    beta3: positive,
    rho3: finite,
  });
  const { alpha1, beta1, rho1, alpha2, rho2, alpha3, beta3, rho3 } = parameters;
  return (time) =>
    siler({
      a1: Math.exp(alpha1 - rho1 * time),
      b1: beta1,
      c: Math.exp(alpha2 - rho2 * time),
      a: Math.exp(alpha3 - rho3 * time),
      b: beta3,
    });
}
