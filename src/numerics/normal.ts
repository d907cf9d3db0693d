/** The logarithm of the standard normal density. */
export function logNormalDensity(z: number): number {
  return -(z * z + Math.log(2 * Math.PI)) / 2;
}

/** ln P(Z > z) for a standard normal Z, accurate far into either tail. */
export function logNormalTail(z: number): number {
  if (z < 0) return Math.log1p(-Math.exp(logNormalTail(-z)));
  if (z > 2.5) {
    // Laplace's continued fraction for the density over the tail.
    let ratio = z;
    for (let k = 80; k > 0; k--) ratio = z + k / ratio;
    return logNormalDensity(z) - Math.log(ratio);
  }
  let total = 0;
  for (let term = z, k = 3; total + term > total; term *= (z * z) / k, k += 2) total += term;
  return Math.log(0.5 - total * Math.exp(logNormalDensity(z)));
}
