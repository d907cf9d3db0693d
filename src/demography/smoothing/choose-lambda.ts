import { banded, type Banded } from "../../numerics/banded.js";
import { EXACT, ROUGH, type PenalisedPoisson, type Solution } from "./penalised-poisson.js";

/** MortalitySmooth's grid: 10⁻⁴, 10⁻³·⁵, … 10⁶. */
export const LAMBDA_GRID = Array.from({ length: 21 }, (_, i) => 10 ** (i / 2 - 4));
/** The place of λ = 100 in the grid, from where a search sets out. */
export const MIDDLE_OF_GRID = 12;

/** Rough fits whose criterion comes this near the least are made exact before one is chosen. */
const CONTENDER_MARGIN = 1;
/** The effective dimension of a straight line, which no λ can go below. */
const LEAST_DIMENSION = 2;

/** A solution and the λ that gave it. */
export interface Trial extends Solution {
  readonly lambda: number;
}

/** Fits one curve at one λ after another. */
export class LambdaPath {
  private readonly penalty: Banded;

  constructor(
    private readonly solver: PenalisedPoisson,
    private readonly unitPenalty: Banded,
  ) {
    this.penalty = banded(unitPenalty.size, unitPenalty.width);
  }

  at(lambda: number, tolerance = EXACT): Trial {
    const { values } = this.penalty;
    const unit = this.unitPenalty.values;
    for (let i = 0; i < values.length; i++) values[i] = lambda * unit[i];
    const { coefficients, deviance, effectiveDimension, converged } = this.solver.fit(
      this.penalty,
      tolerance,
    );
    return { lambda, coefficients, deviance, effectiveDimension, converged };
  }

  /**
   * The fit with the least deviance + price × effective dimension on the whole grid. The criterion
   * can dip twice, so a walk downhill would not do. The solver is left at that fit.
   */
  best(price: number): Trial {
    const criterion = (trial: Trial) =>
      trial.converged ? trial.deviance + price * trial.effectiveDimension : Infinity;
    const trials: Trial[] = [];
    let least = Infinity;
    const visit = (index: number) => {
      const trial = this.at(LAMBDA_GRID[index], ROUGH);
      trials.push(trial);
      least = Math.min(least, criterion(trial));
      return trial;
    };

    for (let index = MIDDLE_OF_GRID; index >= 0; index--) visit(index);
    if (trials[0].converged) this.solver.restartFrom(trials[0].coefficients);
    for (let index = MIDDLE_OF_GRID + 1; index < LAMBDA_GRID.length; index++) {
      // The deviance only grows with λ, so from here on no fit can win.
      if (visit(index).deviance + price * LEAST_DIMENSION > least + CONTENDER_MARGIN) break;
    }

    // The likeliest winner comes last, so that it seldom has to be fitted again.
    const contenders = trials
      .filter((trial) => criterion(trial) <= least + CONTENDER_MARGIN)
      .sort((a, b) => criterion(b) - criterion(a))
      .map((trial) => this.refine(trial));
    const winner = contenders.reduce((a, b) => (criterion(b) <= criterion(a) ? b : a));
    return winner === contenders[contenders.length - 1] ? winner : this.refine(winner);
  }

  private refine({ lambda, coefficients, converged }: Trial): Trial {
    if (converged) this.solver.restartFrom(coefficients);
    return this.at(lambda);
  }
}
