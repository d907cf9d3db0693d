import { leastSquares } from "../../numerics/dense.js";
import type { LawName } from "./law.js";
import { models, type Point } from "./models.js";
import type { Observation } from "./observations.js";

/** A first guess, from the straight line through the log rates of the older ages. */
export function startingPoint(name: LawName, observations: readonly Observation[]): Point {
  const { free } = models[name];
  const withDeaths = observations.filter(({ rate }) => rate > 0);
  const old = withDeaths.filter(({ age }) => age >= 50);
  const used = old.length >= 3 ? old : withDeaths;
  const line = leastSquares(
    used.map(({ age, width }) => [1, age + width / 2]),
    used.map(({ rate }) => Math.log(rate)),
    used.map(({ rate, exposure }) => rate * exposure),
  );
  // Rates that hardly rise would put M out of sight, so a typical human line stands in for them.
  const [level, slope] = line && line[1] > 0.01 ? line : [-10, 0.1];
  const M = Math.max(10, (Math.log(slope) - level) / slope);
  const lowest = Math.min(0.01, ...withDeaths.map(({ rate }) => rate));
  return {
    M,
    b: name.startsWith("weibull") ? slope * M : slope,
    sigma: 0.9 / slope,
    c: free.includes("c") ? lowest / 2 : 0,
    damping: 0.5,
    a1: 2 * (withDeaths.at(0)?.rate ?? 0.01),
    lingering: 0.5,
  };
}
