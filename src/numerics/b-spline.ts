/** Equally spaced knots. They carry `segments + 3` cubic B-splines, four on any one segment. */
export interface Knots {
  readonly start: number;
  readonly step: number;
  readonly segments: number;
}

/** The four B-splines that are not zero at a point. */
export interface BasisRow {
  /** The index of the first. */
  readonly first: number;
  readonly weights: readonly [number, number, number, number];
}

/** The value, the slope or the curvature. */
export type Derivative = 0 | 1 | 2;

/** Knots that cut the range from `start` to `end` into equal segments. */
export function equalKnots(start: number, end: number, segments: number): Knots {
  return { start, step: (end - start) / segments, segments };
}

/** The cubic B-splines at x, or a derivative of them. Past the knots they go on in straight lines. */
export function basisAt(knots: Knots, x: number, derivative: Derivative = 0): BasisRow {
  const { start, step, segments } = knots;
  const position = (x - start) / step;
  const first = Math.max(0, Math.min(segments - 1, Math.floor(position)));
  const t = Math.max(0, Math.min(1, position - first));
  const s = 1 - t;
  const beyond = position - first - t;

  if (derivative === 2) {
    const scale = beyond === 0 ? 1 / (step * step) : 0;
    return { first, weights: [s * scale, (3 * t - 2) * scale, (3 * s - 2) * scale, t * scale] };
  }
  const slope0 = (-s * s) / 2;
  const slope1 = t * (1.5 * t - 2);
  const slope2 = s * (2 - 1.5 * s);
  const slope3 = (t * t) / 2;
  if (derivative === 1) {
    return { first, weights: [slope0 / step, slope1 / step, slope2 / step, slope3 / step] };
  }
  return {
    first,
    weights: [
      (s * s * s) / 6 + beyond * slope0,
      2 / 3 + t * t * (t / 2 - 1) + beyond * slope1,
      2 / 3 + s * s * (s / 2 - 1) + beyond * slope2,
      (t * t * t) / 6 + beyond * slope3,
    ],
  };
}

/** The spline with these coefficients at x, or a derivative of it. */
export function splineAt(
  knots: Knots,
  coefficients: Float64Array,
  x: number,
  derivative: Derivative = 0,
): number {
  const { first, weights } = basisAt(knots, x, derivative);
  return (
    weights[0] * coefficients[first] +
    weights[1] * coefficients[first + 1] +
    weights[2] * coefficients[first + 2] +
    weights[3] * coefficients[first + 3]
  );
}
