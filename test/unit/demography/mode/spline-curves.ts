import { SplineCurve } from "../../../../src/demography/smoothing/spline-curve.js";

/** The curve from age 30 to 110, with a knot every four years, whose coefficients follow a function. */
export function curveThrough(logHazard, points = [30, 110]) {
  return new SplineCurve({
    knots: { start: 30, step: 4, segments: 20 },
    coefficients: coefficientsOf(logHazard),
    points,
    firstAge: 30,
    lastAge: 109,
    survivalToFirstAge: 1,
  });
}

/** The coefficients of that spline, which is the function itself if that is a straight line. */
export const coefficientsOf = (logHazard) =>
  Float64Array.from({ length: 23 }, (_, j) => logHazard(26 + 4 * j));

export const logGompertz =
  (M, b = 0.1) =>
  (age) =>
    Math.log(b) + b * (age - M);

/** A log hazard whose deaths peak twice, near 62 and near 85. */
export const twoHumps = (age) => logGompertz(85)(age) + 1.2 * Math.exp(-(((age - 62) / 5) ** 2));
