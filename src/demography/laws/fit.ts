import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { checkChoice } from "../choice.js";
import type { Counts, LifeTable } from "../demography-types.js";
import { lawNames, type Law, type LawName } from "./law.js";
import { FASTEST_FADING, models, type Coordinate, type Point } from "./models.js";
import { observationsIn, type Observation } from "./observations.js";
import { searchLaw } from "./search-law.js";

/** Options of `fitLaw`. */
export interface FitLawOptions {
  readonly law: LawName;
  /** The first age fitted. Default: 60; 30 with a Makeham term, 0 for Siler and 70 for Lexis. */
  readonly from?: number;
  /** The start of the last interval fitted. Default: that of the last closed one. */
  readonly to?: number;
  /** Default: `"poisson"` for counts, and `"least-squares"`, on log rates, for a life table. */
  readonly method?: "poisson" | "least-squares";
  /** Where the rate of ages x to x + 1 is entered; `"start"` is at x. Default: `"midpoint"`. */
  readonly ageOrigin?: "midpoint" | "start";
}

/** A law fitted to data. */
export interface LawFit extends Law {
  /** If false, there is no `mode`, the curve is only the last one tried, and `notes` says why. */
  readonly converged: boolean;
  readonly method: "poisson" | "least-squares";
  /** The start of the first interval that was fitted. */
  readonly from: number;
  /** The start of the last. */
  readonly to: number;
  /** Of each estimated parameter. One that rests at a bound, such as c = 0, has none. */
  readonly standardErrors: Readonly<Record<string, number>>;
  /** Of `mode`, by the delta method. It takes the law to be true. */
  readonly modeStandardError: number | null;
  /** The Poisson deviance, or the sum of squared log residuals. */
  readonly deviance: number;
  /** The number of rates less the number of parameters. */
  readonly degreesOfFreedom: number;
  /** Akaike's criterion, up to a constant: lower is better, among fits of the same rates. */
  readonly aic: number;
  readonly notes: readonly string[];
}

const checkOptions = optionChecker<FitLawOptions>("fitLaw", {
  law: true,
  from: true,
  to: true,
  method: true,
  ageOrigin: true,
});

/**
 * Fits a law of mortality in its M form (Horiuchi et al. 2013, equations 4 to 9), so that the modal
 * age is a parameter with a standard error. Parameters are on the true age scale, whatever the ages.
 *
 * Poisson likelihood weighs each age by its deaths. Least squares on log rates weighs all alike, as
 * the older literature does, and must leave out ages without deaths.
 *
 * @example
 * ```ts
 * const counts = simulateCounts(gompertz({ M: 85, b: 0.1 }), { seed: 1, population: 1e7 });
 * const fit = fitLaw(counts, { law: "gompertz", from: 60, to: 90 });
 * fit.mode?.toFixed(0); // => "85"
 * fit.modeStandardError?.toFixed(2); // => "0.04"
 * ```
 */
export function fitLaw(source: Counts | LifeTable, options: FitLawOptions): LawFit {
  checkOptions(options);
  const { law: name, ageOrigin = "midpoint" } = options;
  checkChoice("law", name, lawNames);
  const method = methodFor(source, options);
  checkChoice("age origin", ageOrigin, ["midpoint", "start"]);
  const { free, firstAge } = models[name];
  const { from = Math.min(firstAge, options.to ?? Infinity), to = Infinity } = options;
  const inRange = observationsIn(source, from, to);
  const withDeaths = inRange.filter(({ rate }) => rate > 0);
  const used = method === "poisson" ? inRange : withDeaths;

  const { point, deviance, errors } = searchLaw(name, used, { method, ageOrigin });
  const law = models[name].law(point);
  const fit = {
    ...law,
    name,
    method,
    deviance,
    degreesOfFreedom: used.length - free.length,
    aic: misfitOf(deviance, used.length, method) + 2 * free.length,
    from: used.at(0)?.age ?? from,
    to: used.at(-1)?.age ?? to,
  };
  if (errors) {
    const dropped = inRange.length - used.length;
    const notes = [...notesOn(law, used, dropped), ...notesOnBounds(free, point)];
    return { ...fit, ...errors, converged: true, notes };
  }
  const reason =
    withDeaths.length >= free.length
      ? "the rates at these ages do not settle its parameters"
      : `it has ${free.length} parameters, but only ${withDeaths.length} ages from ${from} have deaths`;
  const notes = [`The ${name} fit did not converge: ${reason}.`];
  const nothing = { mode: null, atMode: null, standardErrors: {}, modeStandardError: null };
  return { ...fit, ...nothing, converged: false, notes };
}

function methodFor(source: Counts | LifeTable, options: FitLawOptions): LawFit["method"] {
  const hasCounts = "deaths" in source;
  const { method = hasCounts ? "poisson" : "least-squares" } = options;
  checkChoice("method", method, ["poisson", "least-squares"]);
  if (hasCounts || method !== "poisson") return method;
  throw new InputError("A Poisson fit needs deaths and exposures, which a life table lacks.", {
    hint: 'Pass the counts, or use the method "least-squares".',
  });
}

/** Minus twice the log-likelihood, up to a constant. Least squares pays 2 for its variance too. */
function misfitOf(deviance: number, rates: number, method: LawFit["method"]): number {
  return method === "poisson" ? deviance : rates * Math.log(deviance / rates) + 2;
}

function notesOn({ mode }: Law, used: readonly Observation[], dropped: number): string[] {
  const first = used[0];
  const last = used[used.length - 1];
  const notes: string[] = [];
  if (dropped > 0) {
    notes.push(`Ages without deaths have no log rate and are left out: ${dropped} in all.`);
  }
  if (mode === null) {
    notes.push("Under the fitted law, deaths only fall with age.");
  } else if (mode < first.age || mode > last.age + last.width) {
    notes.push(`The mode lies outside the ages fitted, ${first.age} to ${last.age}.`);
  }
  return notes;
}

/** What it means for each coordinate that may vanish to have done so. */
const atBound: readonly (readonly [Coordinate, string])[] = [
  ["c", "The constant c is at its bound of 0."],
  ["a1", "The level a1 is at its bound of 0."],
  ["lingering", `The rate b1 is at its bound of ${FASTEST_FADING}.`],
  ["damping", "The rates show no ceiling g."],
];

function notesOnBounds(free: readonly Coordinate[], point: Point): string[] {
  return atBound.filter(([key]) => free.includes(key) && point[key] === 0).map(([, note]) => note);
}
