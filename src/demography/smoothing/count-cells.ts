import type { Counts } from "../demography-types.js";
import type { AgeWindow } from "./age-window.js";

/** The observations of a Poisson regression. Each is weighted, by scaling its deaths and exposure. */
export class Cells {
  /** The cells that carry weight. */
  readonly observations: number = 0;
  /** The cells that carry weight and have deaths. */
  readonly withDeaths: number = 0;
  /** Expected deaths, as of the last expansion. */
  readonly expected: Float64Array;
  /** Deaths less expected deaths, as of the last expansion. */
  readonly residuals: Float64Array;
  private readonly deaths: Float64Array;
  private readonly exposures: Float64Array;
  private readonly observedLogRates: Float64Array;

  constructor(
    deaths: readonly number[],
    exposures: readonly number[],
    weights?: readonly number[],
  ) {
    const count = deaths.length;
    this.expected = new Float64Array(count);
    this.residuals = new Float64Array(count);
    this.deaths = new Float64Array(count);
    this.exposures = new Float64Array(count);
    this.observedLogRates = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      const weight = weights ? weights[i] : 1;
      if (weight === 0 || exposures[i] === 0) continue;
      this.deaths[i] = weight * deaths[i];
      this.exposures[i] = weight * exposures[i];
      this.observations++;
      if (deaths[i] === 0) continue;
      this.observedLogRates[i] = Math.log(deaths[i] / exposures[i]);
      this.withDeaths++;
    }
  }

  /** Sets `expected` and `residuals` for these log rates, and returns the deviance. */
  expand(logRates: Float64Array): number {
    const { deaths, exposures, observedLogRates, expected, residuals } = this;
    let half = 0;
    for (let i = 0; i < deaths.length; i++) {
      expected[i] = exposures[i] === 0 ? 0 : exposures[i] * Math.exp(logRates[i]);
      residuals[i] = deaths[i] - expected[i];
      half += deaths[i] * (observedLogRates[i] - logRates[i]) - residuals[i];
    }
    return 2 * half;
  }

  /** Sets them so that a Newton step from zero regresses the log rates, weighted by deaths. */
  expandAboutObserved(): number {
    const { deaths, observedLogRates } = this;
    for (let i = 0; i < deaths.length; i++) {
      this.expected[i] = deaths[i];
      this.residuals[i] = deaths[i] * observedLogRates[i];
    }
    // No curve has been fitted yet, and any will be better than none.
    return Infinity;
  }
}

/** The cells of some counts that lie in a window. */
export function cellsIn(
  { offset, points }: AgeWindow,
  counts: Counts,
  weights?: readonly number[],
): Cells {
  const inWindow = (column: readonly number[]) => column.slice(offset, offset + points.length);
  return new Cells(
    inWindow(counts.deaths),
    inWindow(counts.exposures),
    weights && inWindow(weights),
  );
}
