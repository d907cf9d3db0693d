/** The logarithm of the standard normal density. */
export function logNormalDensity(z: number): number {
  return -(z * z + Math.log(2 * Math.PI)) / 2;
}

/** Above this z the continued fraction settles quickly, and below it the series loses no digits. */
const FAR_TAIL = 2.5;

/** ln P(Z > z) for a standard normal Z, accurate far into either tail. */
export function logNormalTail(z: number): number {
  if (z < 0) return Math.log1p(-Math.exp(logNormalTail(-z)));
  if (z > FAR_TAIL) return logNormalDensity(z) - Math.log(densityOverTail(z));
  return Math.log(0.5 - centreOverDensity(z) * Math.exp(logNormalDensity(z)));
}

/** φ(z) / P(Z > z), by Laplace's continued fraction. */
function densityOverTail(z: number): number {
  let ratio = z;
  for (let k = 80; k > 0; k--) ratio = z + k / ratio;
  return ratio;
}

/** P(0 < Z < z) / φ(z), by the series z + z³/3 + z⁵/(3·5) + … */
function centreOverDensity(z: number): number {
  let total = 0;
  let term = z;
  for (let k = 3; total + term > total; k += 2) {
    total += term;
    term *= (z * z) / k;
  }
  return total;
}
