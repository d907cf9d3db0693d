import { InputError } from "../../errors.js";
import { minimiseDeviance } from "../../numerics/scoring.js";
import { optionChecker } from "../../options.js";
import { checkChoice } from "../choice.js";
import type { Counts, LifeTable } from "../demography-types.js";
import { standardErrorsOf } from "./fit-errors.js";
import { lawNames, type Law, type LawName } from "./law.js";
import { FASTEST_FADING, mayVanish, models, type Point } from "./models.js";
import { intervalRate, logSquaresObjective, poissonObjective } from "./objective.js";
import { observationsIn, type Observation } from "./observations.js";
import { startingPoint } from "./start.js";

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
  const hasCounts = "deaths" in source;
  const { law: name, method = hasCounts ? "poisson" : "least-squares" } = options;
  const { ageOrigin = "midpoint" } = options;
  checkChoice("law", name, lawNames);
  checkChoice("method", method, ["poisson", "least-squares"]);
  checkChoice("age origin", ageOrigin, ["midpoint", "start"]);
  const poisson = method === "poisson";
  if (poisson && !hasCounts) {
    throw new InputError("A Poisson fit needs deaths and exposures, which a life table lacks.", {
      hint: 'Pass the counts, or use the method "least-squares".',
    });
  }
  const model = models[name];
  const { free } = model;
  const { from = Math.min(model.firstAge, options.to ?? Infinity), to = Infinity } = options;
  const inRange = observationsIn(source, from, to);
  const withDeaths = inRange.filter(({ rate }) => rate > 0);
  const used = poisson ? inRange : withDeaths;

  const start = startingPoint(name, used);
  const pointOf = (values: readonly number[]): Point => {
    const point = { ...start };
    for (const [j, key] of free.entries()) point[key] = values[j];
    return point;
  };
  const predict = (values: readonly number[]) => {
    const point = pointOf(values);
    if (!(point.M > 0 && point.b > 0 && point.sigma > 0)) return used.map(() => NaN);
    const curve = model.curve(point);
    return used.map((at) =>
      ageOrigin === "start" ? curve.hazard(at.age) : intervalRate(curve, at),
    );
  };
  const scales = free.map((key) => start[key]);
  const enough = withDeaths.length >= free.length;
  const { parameters, deviance, covariance } = enough
    ? minimiseDeviance({
        ...(poisson ? poissonObjective : logSquaresObjective)(used),
        predict,
        start: scales,
        scales,
        nonNegative: free.map((key) => mayVanish.includes(key)),
      })
    : { parameters: scales, deviance: NaN, covariance: null };

  const point = pointOf(parameters);
  const law = model.law(point);
  const degreesOfFreedom = used.length - free.length;
  const misfit = poisson ? deviance : used.length * Math.log(deviance / used.length) + 2;
  const fit = {
    ...law,
    ...{ name, method, deviance, degreesOfFreedom, aic: misfit + 2 * free.length },
    ...{ from: used.at(0)?.age ?? from, to: used.at(-1)?.age ?? to },
  };
  if (!covariance) {
    const reason = enough
      ? "the rates at these ages do not settle its parameters"
      : `it has ${free.length} parameters, but only ${withDeaths.length} ages from ${from} have deaths`;
    const notes = [`The ${name} fit did not converge: ${reason}.`];
    const nothing = { mode: null, atMode: null, standardErrors: {}, modeStandardError: null };
    return { ...fit, ...nothing, converged: false, notes };
  }
  const variance = poisson ? 1 : degreesOfFreedom > 0 ? deviance / degreesOfFreedom : NaN;
  const errors = standardErrorsOf((values) => model.law(pointOf(values)), {
    parameters,
    covariance,
    variance,
  });
  const notes = notesOn(law, used, inRange.length - used.length);
  if (free.includes("c") && point.c === 0) notes.push("The constant c is at its bound of 0.");
  if (free.includes("a1") && point.a1 === 0) notes.push("The level a1 is at its bound of 0.");
  if (point.lingering === 0) notes.push(`The rate b1 is at its bound of ${FASTEST_FADING}.`);
  if (free.includes("damping") && point.damping === 0) notes.push("The rates show no ceiling g.");
  return { ...fit, ...errors, converged: true, notes };
}

function notesOn({ mode }: Law, used: readonly Observation[], dropped: number): string[] {
  const first = used[0];
  const last = used[used.length - 1];
  return [
    dropped > 0 && `Ages without deaths have no log rate and are left out: ${dropped} in all.`,
    mode === null && "Under the fitted law, deaths only fall with age.",
    mode !== null &&
      (mode < first.age || mode > last.age + last.width) &&
      `The mode lies outside the ages fitted, ${first.age} to ${last.age}.`,
  ].filter((note) => note !== false);
}
