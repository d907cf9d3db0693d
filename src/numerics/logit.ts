/**
 * The logit, ln(p / (1 − p)): the scale on which logistic mortality is a straight line.
 *
 * @example
 * ```ts
 * logit(0.2).toFixed(3); // => "-1.386"
 * ```
 */
export function logit(p: number): number {
  return Math.log(p / (1 - p));
}

/** The inverse of the logit. */
export function expit(z: number): number {
  return 1 / (1 + Math.exp(-z));
}

/** ln(1 + eᶻ) without overflow: the integral of `expit`. */
export function softplus(z: number): number {
  return Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
}
