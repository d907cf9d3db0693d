import { InputError } from "../../errors.js";
import { basisAt, splineAt, type Derivative, type Knots } from "../../numerics/b-spline.js";
import { gaussLegendre, integrateTail } from "../../numerics/quadrature.js";
import type { Precision } from "./precision.js";

/** A smooth curve of mortality. Its functions take any age from `firstAge` on. */
export interface SmoothMortality {
  /** The start of the first interval smoothed. */
  readonly firstAge: number;
  /** The start of the last interval smoothed. Beyond it, log μ rises in a straight line or stays level. */
  readonly lastAge: number;
  /** The force of mortality, μ(x). */
  readonly hazard: (age: number) => number;
  /** The life-table ageing rate, k(x) = μ′(x) / μ(x). */
  readonly ageingRate: (age: number) => number;
  /** The share alive, l(x). Survival to `firstAge` is that of the observed rates. */
  readonly survival: (age: number) => number;
  /** The density of deaths, d(x) = μ(x) l(x). */
  readonly density: (age: number) => number;
  /** The years of life left, e(x). */
  readonly lifeExpectancy: (age: number) => number;
  /** The standard error of log μ(x). */
  readonly logHazardError: (age: number) => number;
}

/** A spline for log μ, and the ages that it was fitted to. */
export interface Spline {
  readonly knots: Knots;
  readonly coefficients: Float64Array;
  readonly precision: Pick<Precision, "error" | "samplingError">;
  /** The ages at which the rates were entered. */
  readonly points: readonly number[];
  readonly firstAge: number;
  readonly lastAge: number;
  readonly survivalToFirstAge: number;
}

/** The life-table functions of a spline. */
export class SplineCurve {
  /** The hazard cumulated from the first age to the end of each segment, as far as was needed. */
  private readonly cumulated: number[] = [];

  /** The last knot. */
  private readonly end: number;
  /** The slope of log μ from there on. A hazard that went on falling would let some live for ever. */
  private readonly tailSlope: number;

  constructor(readonly spline: Spline) {
    const { knots, coefficients } = spline;
    this.end = knots.start + knots.segments * knots.step;
    this.tailSlope = Math.max(0, splineAt(knots, coefficients, this.end, 1));
  }

  logHazard(age: number, derivative: Derivative = 0): number {
    if (age > this.end && this.tailSlope === 0) {
      return derivative === 0 ? this.logHazard(this.end) : 0;
    }
    return splineAt(this.spline.knots, this.spline.coefficients, age, derivative);
  }

  readonly hazard = (age: number): number => Math.exp(this.logHazard(age));

  survival(age: number): number {
    return this.spline.survivalToFirstAge * Math.exp(-this.cumulativeHazard(age));
  }

  density(age: number): number {
    const survival = this.survival(age);
    return survival === 0 ? 0 : this.hazard(age) * survival;
  }

  lifeExpectancy(age: number): number {
    return integrateTail(this.survivalFrom(age), age);
  }

  /** The root mean square of the years lived beyond an age by those who reach it. */
  rootMeanSquareBeyond(age: number): number {
    const survival = this.survivalFrom(age);
    return Math.sqrt(2 * integrateTail((later) => (later - age) * survival(later), age));
  }

  /** The functions as users get them: free of `this`, and refusing ages that were not smoothed. */
  published(): SmoothMortality {
    const { knots, firstAge, lastAge, precision } = this.spline;
    const guarded = (f: (age: number) => number) => (age: number) => {
      if (age >= firstAge && age < Infinity) return f(age);
      throw new InputError(
        `The smoothed curve starts at age ${firstAge}, so it has no age ${age}.`,
      );
    };
    return {
      firstAge,
      lastAge,
      hazard: guarded(this.hazard),
      ageingRate: guarded((age) => this.logHazard(age, 1)),
      survival: guarded((age) => this.survival(age)),
      density: guarded((age) => this.density(age)),
      lifeExpectancy: guarded((age) => this.lifeExpectancy(age)),
      logHazardError: guarded((age) => {
        const { first, weights } = basisAt(knots, age);
        return precision.error(first, weights);
      }),
    };
  }

  private survivalFrom(age: number): (later: number) => number {
    const before = this.cumulativeHazard(age);
    return (later) => Math.exp(before - this.cumulativeHazard(later));
  }

  // Log μ is a cubic on each segment, so one panel of quadrature a segment is enough.
  private cumulativeHazard(age: number): number {
    const { cumulated, hazard } = this;
    const { knots, firstAge } = this.spline;
    const knot = (i: number) => (i === 0 ? firstAge : knots.start + i * knots.step);
    const passed = Math.max(0, Math.floor((age - knots.start) / knots.step));
    const whole = Math.min(knots.segments, passed);
    for (let i = cumulated.length; i < whole; i++) {
      cumulated.push((i > 0 ? cumulated[i - 1] : 0) + gaussLegendre(hazard, knot(i), knot(i + 1)));
    }
    const rest =
      whole === knots.segments
        ? this.tailHazard(age - this.end)
        : gaussLegendre(hazard, knot(whole), age);
    return (whole > 0 ? cumulated[whole - 1] : 0) + rest;
  }

  /** The hazard cumulated over so many years past the last knot, where it is Gompertz's. */
  private tailHazard(years: number): number {
    const slope = this.tailSlope;
    return this.hazard(this.end) * (slope === 0 ? years : Math.expm1(slope * years) / slope);
  }
}
