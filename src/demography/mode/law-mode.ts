import { fitLaw, type FitLawOptions } from "../laws/fit.js";
import type { Counts, LifeTable } from "../demography-types.js";
import { failedFit, type Estimate } from "./estimate.js";
import { ageText } from "./peak.js";
import type { SearchRange } from "./mode-types.js";

/** The mode of a law fitted to the rates. `counts` is asked for only if an interval is. */
export function lawMode(
  source: Counts | LifeTable,
  options: FitLawOptions,
  { from = 0, to = Infinity }: SearchRange,
  counts: () => Counts,
): Estimate {
  const fit = fitLaw(source, options);
  if (!fit.converged) return failedFit(fit.notes.join(" "));
  const { mode, modeStandardError: standardError } = fit;
  const rules = [`The ${fit.name} law is fitted to ages ${fit.from} to ${fit.to}.`];
  if (mode === null || mode < from || mode > to) {
    const note = "Under the fitted law, deaths have no peak in the range searched.";
    return { mode: null, height: null, caveats: [{ flag: "no-interior-mode", note }], rules };
  }
  const outside = mode < fit.from || mode > fit.to + 1;
  const note = `The mode, ${ageText(mode)}, lies outside the ages fitted.`;
  return {
    mode,
    height: fit.density(mode) / fit.survival(source.ages[0]),
    caveats: outside ? [{ flag: "modelled", note }] : [],
    rules,
    sampling() {
      const observed = counts();
      return {
        deaths: observed.deaths,
        dispersion: 1,
        normal: standardError === null ? undefined : { centre: mode, standardError },
        modeWith: (deaths) =>
          fitLaw({ ...observed, deaths }, { ...options, method: fit.method }).mode,
      };
    },
  };
}
