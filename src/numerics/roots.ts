/**
 * A root of `f` between two points at which its signs differ. False position, with the Illinois
 * rule to keep both ends moving, and bisection wherever the secant is of no use.
 */
export function findRoot(f: (x: number) => number, from: number, to: number): number {
  let kept = from;
  let latest = to;
  let fKept = f(from);
  let fLatest = f(to);
  if (fKept === 0) return from;
  if (!(Math.sign(fKept) * Math.sign(fLatest) <= 0)) {
    throw new RangeError(`No change of sign between ${from} and ${to}`);
  }
  for (let step = 1; step <= 400 && fLatest !== 0; step++) {
    if (Math.abs(latest - kept) <= 1e-14 * (1 + Math.abs(latest))) break;
    const secant = latest - (fLatest * (latest - kept)) / (fLatest - fKept);
    const inside = (secant - kept) * (secant - latest) < 0;
    // Every fourth step bisects, so that even a curve that defeats the secant is closed in on.
    const next = inside && step % 4 !== 0 ? secant : (kept + latest) / 2;
    const fNext = f(next);
    if (Math.sign(fNext) === Math.sign(fLatest)) {
      fKept /= 2;
    } else {
      kept = latest;
      fKept = fLatest;
    }
    latest = next;
    fLatest = fNext;
  }
  return latest;
}
