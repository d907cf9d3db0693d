import { widthAt } from "../smoothing/age-window.js";
import { smooth, tooFewDeaths, type PsplineOptions } from "../smoothing/pspline.js";
import type { SplineCurve } from "../smoothing/spline-curve.js";
import type { Counts } from "../demography-types.js";
import { failedFit, groupedCaveats, type Estimate } from "./estimate.js";
import { splinePeak } from "./spline-peak.js";
import { splineSampling } from "./spline-sampling.js";
import type { SearchRange } from "./mode-types.js";

/** The mode of the deaths that a P-spline through the counts implies. */
export function psplineMode(counts: Counts, options: PsplineOptions, range: SearchRange): Estimate {
  const fit = smooth(counts, options);
  if (!fit) return failedFit(tooFewDeaths().problem);
  if (!fit.summary.converged) return failedFit("The P-spline did not converge.");
  const { firstAge, lastAge } = fit.curve.spline;
  const lambda = Number(fit.lambda.toPrecision(3));
  const rules = [`Ages ${firstAge} to ${lastAge} are smoothed, with λ = ${lambda}.`];
  const sampling = () => splineSampling(fit, counts, options, range);
  return { ...curveMode(fit.curve, counts, range), rules, sampling };
}

/** The mode of a spline that was fitted to counts with these ages. */
export function curveMode(curve: SplineCurve, counts: Counts, range: SearchRange): Estimate {
  const { peak, caveats } = splinePeak(curve, range);
  if (!peak) return { mode: null, height: null, caveats };
  const grouped = groupedCaveats(widthAt(counts, peak.age));
  return { mode: peak.age, height: peak.height, caveats: [...caveats, ...grouped] };
}
