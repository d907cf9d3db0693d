import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import type { Law, LawName } from "../laws/law.js";
import { FASTEST_FADING, models, type Coordinate, type Point } from "../laws/models.js";
import { lifeExpectancy } from "../measures/survival.js";

/** Options of `shiftAndCompression`. */
export interface ShiftAndCompressionOptions {
  /** The age whose life expectancy is split. Default: 0. */
  readonly age?: number;
}

/** A change in life expectancy and its three parts, in years. The parts add up to the total. */
export interface ShiftAndCompression {
  readonly total: number;
  /** Due to the modal age M: deaths move to other ages. */
  readonly shift: number;
  /** Due to the slope b, or Lexis's sigma: deaths gather about the mode. */
  readonly compression: number;
  /** Due to the other parameters: childhood, Makeham's constant and the logistic ceiling. */
  readonly other: number;
}

const steps = 20;

function partOf(coordinate: Coordinate): "shift" | "compression" | "other" {
  if (coordinate === "M") return "shift";
  return coordinate === "b" || coordinate === "sigma" ? "compression" : "other";
}

const checkOptions = optionChecker<ShiftAndCompressionOptions>("shiftAndCompression", {
  age: true,
});

/**
 * Splits a change in life expectancy into shift and compression (Bergeron-Boucher, Ebeling and
 * Canudas-Romo 2015). With μ(x) = b·e^(b(x − M)), a change in M alone moves the curve of deaths, and
 * one in b alone narrows it: Δe₀ = ∫ ∂e₀/∂M dM + ∫ ∂e₀/∂b db, along the straight path between the laws.
 *
 * @example
 * ```ts
 * const gain = shiftAndCompression(gompertz({ M: 80, b: 0.09 }), gompertz({ M: 90, b: 0.11 }));
 * [gain.shift.toFixed(1), gain.compression.toFixed(1)]; // => ["10.0", "1.1"]
 * ```
 */
export function shiftAndCompression(
  before: Law,
  after: Law,
  options: ShiftAndCompressionOptions = {},
): ShiftAndCompression {
  checkOptions(options);
  const { age = 0 } = options;
  if (familyOf(before) !== familyOf(after)) {
    throw new InputError(`A ${before.name} law cannot be compared with a ${after.name} law.`);
  }
  const model = models[familyOf(before)];
  const start = pointOf(before);
  const end = pointOf(after);
  const moving = model.free.filter((key) => start[key] !== end[key]);
  const parts = { shift: 0, compression: 0, other: 0 };
  const point = { ...start };
  const first = lifeExpectancy(before, age);
  let latest = first;
  for (let step = 1; step <= steps; step++) {
    // One parameter moves at a time. Reversing their order at each step cancels its effect.
    moving.reverse();
    for (const key of moving) {
      point[key] = start[key] * (1 - step / steps) + end[key] * (step / steps);
      const years = lifeExpectancy(model.law(point), age);
      parts[partOf(key)] += years - latest;
      latest = years;
    }
  }
  return { total: latest - first, ...parts };
}

/** The widest law of which this one is a case. */
function familyOf({ name }: Law): LawName {
  if (name === "siler" || name === "lexis") return name;
  return name.startsWith("weibull") ? "weibull-makeham" : "logistic3-makeham";
}

function pointOf(law: Law): Point {
  if ("converged" in law && law.converged === false) {
    throw new InputError(
      `The ${law.name} fit did not converge, so it has no parameters to compare.`,
    );
  }
  const { M, b, sigma, c, a1, b1 } = law.parameters;
  const damping = "g" in law.parameters ? 1 / law.parameters.g : 0;
  return { M, b, sigma, c, a1, damping, lingering: 1 / b1 - 1 / FASTEST_FADING };
}
