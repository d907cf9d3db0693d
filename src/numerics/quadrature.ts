// The five-point Gauss-Legendre rule on [-1, 1], exact for polynomials up to degree nine.
const inner = Math.sqrt(5 - 2 * Math.sqrt(10 / 7)) / 3;
const outer = Math.sqrt(5 + 2 * Math.sqrt(10 / 7)) / 3;
const centreWeight = 128 / 225;
const innerWeight = (322 + 13 * Math.sqrt(70)) / 900;
const outerWeight = (322 - 13 * Math.sqrt(70)) / 900;

const tolerance = 1e-12;
const maxDepth = 20;

/** One panel of the Gauss-Legendre rule: enough where `f` is close to a polynomial. */
export function gaussLegendre(f: (x: number) => number, from: number, to: number): number {
  const centre = (from + to) / 2;
  const half = (to - from) / 2;
  const pair = (node: number) => f(centre - half * node) + f(centre + half * node);
  return half * (centreWeight * f(centre) + innerWeight * pair(inner) + outerWeight * pair(outer));
}

/** The integral of `f` over a finite range, halving each panel until its halves agree with it. */
export function integrate(f: (x: number) => number, from: number, to: number): number {
  const refine = (left: number, right: number, whole: number, depth: number): number => {
    const middle = (left + right) / 2;
    const first = gaussLegendre(f, left, middle);
    const second = gaussLegendre(f, middle, right);
    const unsettled = Math.abs(first + second - whole) > tolerance * (1 + Math.abs(whole));
    if (!unsettled || depth === maxDepth) return first + second;
    return refine(left, middle, first, depth + 1) + refine(middle, right, second, depth + 1);
  };
  return refine(from, to, gaussLegendre(f, from, to), 0);
}

/**
 * The integral from `from` to infinity of an `f` that dies away, over panels that double in width.
 * It is infinite if `f` does not die away.
 */
export function integrateTail(f: (x: number) => number, from: number): number {
  let total = 0;
  let left = from;
  for (let width = 1; width < 2 ** 40; width *= 2) {
    const part = integrate(f, left, left + width);
    total += part;
    if (Number.isNaN(part) || Math.abs(part) <= Number.EPSILON * Math.abs(total)) return total;
    left += width;
  }
  return Infinity;
}
