import { InputError, suggest } from "../../errors.js";

/**
 * The laws that `fitLaw` knows. `logistic` levels off at 1, `logistic3` at a ceiling of its own,
 * and each Makeham variant adds a constant to the hazard.
 */
export const lawNames = [
  "gompertz",
  "gompertz-makeham",
  "logistic",
  "logistic-makeham",
  "logistic3",
  "logistic3-makeham",
  "weibull",
  "weibull-makeham",
  "siler",
  "lexis",
] as const;

/** The name of a law of mortality. */
export type LawName = (typeof lawNames)[number];

/** A law of mortality: a smooth hazard from birth on, and all that follows from it. */
export interface Law {
  readonly name: LawName;
  /**
   * The parameters of both forms, so `a` as well as `M`. Here `M` is the mode of senescent deaths
   * alone, which lies a little above `mode` if the law has other terms.
   */
  readonly parameters: Readonly<Record<string, number>>;
  /** The force of mortality, μ(x). */
  readonly hazard: (age: number) => number;
  /** The integral of the hazard from birth. */
  readonly cumulativeHazard: (age: number) => number;
  /** The share who reach an age, l(x). */
  readonly survival: (age: number) => number;
  /** The density of deaths, d(x) = l(x)·μ(x). */
  readonly density: (age: number) => number;
  /** The life-table ageing rate, k(x) = μ′(x)/μ(x). At the mode it equals the hazard. */
  readonly ageingRate: (age: number) => number;
  /** The adult modal age at death; null if deaths only fall with age. */
  readonly mode: number | null;
  /** μ(M), l(M) and d(M); null without a mode. */
  readonly atMode: {
    readonly hazard: number;
    readonly survival: number;
    readonly density: number;
  } | null;
}

/** A hazard with its derivative and its integral from birth. */
export interface Curve {
  readonly hazard: (age: number) => number;
  readonly slope: (age: number) => number;
  readonly cumulative: (age: number) => number;
  readonly findMode: () => number | null;
}

/** Derives the functions of a law from its curve. */
export function lawFrom(name: LawName, parameters: Record<string, number>, curve: Curve): Law {
  const { hazard, slope, cumulative } = curve;
  const survival = (age: number) => Math.exp(-cumulative(age));
  const density = (age: number) => (survival(age) === 0 ? 0 : survival(age) * hazard(age));
  const found = curve.findMode();
  const mode = found !== null && found >= 0 ? found : null;
  return {
    name,
    parameters,
    hazard,
    cumulativeHazard: cumulative,
    survival,
    density,
    ageingRate: (age) => slope(age) / hazard(age),
    mode,
    atMode:
      mode === null
        ? null
        : { hazard: hazard(mode), survival: survival(mode), density: density(mode) },
  };
}

const ranges = {
  "a finite number": Number.isFinite,
  "above zero": (value: number) => Number.isFinite(value) && value > 0,
  "above zero, or Infinity": (value: number) => value > 0,
  "zero or more": (value: number) => Number.isFinite(value) && value >= 0,
};

/** What each parameter of a law must be. */
export type Ranges = Readonly<Record<string, keyof typeof ranges>>;

/** Refuses a parameter that is unknown, out of range, or missing and not `optional`. */
export function checkParameters(given: object, allowed: Ranges, optional: string[] = []): void {
  const values = new Map<string, unknown>(Object.entries(given));
  const names = Object.keys(allowed);
  const unknownName = [...values.keys()].find((name) => !names.includes(name));
  if (unknownName !== undefined) {
    throw new InputError(`This law has no parameter "${unknownName}".`, {
      hint: suggest(unknownName, names),
    });
  }
  for (const name of names) {
    const value = values.get(name);
    if (value === undefined && optional.includes(name)) continue;
    if (typeof value === "number" && ranges[allowed[name]](value)) continue;
    throw new InputError(`The parameter ${name} must be ${allowed[name]}, not ${String(value)}.`);
  }
}
