export type { Counts, LifeTable, Period, Population, Protocol, Sex } from "./demography-types.js";

export type { Closure } from "./life-table/closure.js";
export type { LifeTableInput } from "./life-table/input.js";
export { lifeTable, type LifeTableOptions } from "./life-table/life-table.js";
export { hmdLifeTable, type HmdLifeTableOptions } from "./hmd/hmd-life-table.js";
export { countsOf, yearsOf, type CountsOptions, type Years } from "./hmd/select-years.js";

export { lawNames, type Law, type LawName } from "./laws/law.js";
export { gompertz, logistic, weibull } from "./laws/senescent.js";
export type { LogisticParameters, SenescentParameters } from "./laws/senescent.js";
export { siler, type SilerParameters } from "./laws/siler.js";
export { lexis, type LexisParameters } from "./laws/lexis.js";
export { gompertzChange, silerChange } from "./laws/change.js";
export type { GompertzChangeParameters, SilerChangeParameters } from "./laws/change.js";
export { lawLifeTable, type LawLifeTableOptions } from "./laws/law-table.js";
export { twoAgeLogistic, type TwoAgeOptions } from "./laws/two-age.js";
export { fitLaw, type FitLawOptions, type LawFit } from "./laws/fit.js";
export { simulateCounts, type SimulationOptions } from "./laws/simulate.js";

export type { Lifespans } from "./measures/lifespans.js";
export { ageAtQuantile, lifeExpectancy, medianAge, survivorsAt } from "./measures/survival.js";
export { sdAboveMode, sdAroundMode, yearsBeforeMode } from "./measures/about-mode.js";
export type {
  DeathsAt,
  SdAboveModeOptions,
  SdAroundModeOptions,
  YearsBeforeModeOptions,
} from "./measures/about-mode.js";
export { gini, lifeDisparity, standardDeviation } from "./measures/dispersion.js";
export type { DispersionOptions } from "./measures/dispersion.js";
export { interquartileRange, shortestInterval } from "./measures/intervals.js";
export type { AgeInterval, ShortestIntervalOptions } from "./measures/intervals.js";

export type { SeriesColumns } from "./series/points.js";
export { movingAverage, type MovingAverageOptions } from "./series/moving-average.js";
export { records, type RecordsOptions, type RecordValue } from "./series/records.js";
export { linearTrend, type Line, type LinearTrend } from "./series/linear-trend.js";
export {
  twoPhaseTrend,
  type TwoPhaseOptions,
  type TwoPhaseTrend,
} from "./series/two-phase-trend.js";
export { shiftAndCompression } from "./series/shift-compression.js";
export type {
  ShiftAndCompression,
  ShiftAndCompressionOptions,
} from "./series/shift-compression.js";

export { logit } from "../numerics/logit.js";
export { splitGain, type SplitGain, type SplitGainOptions } from "./series/split-gain.js";

export * from "./mode/index.js";
