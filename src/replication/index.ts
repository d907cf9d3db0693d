export { analysisTable, type AnalysisTableOptions } from "./analysis-table.js";
export {
  agrees,
  tally,
  type Apart,
  type Cause,
  type Claim,
  type Evidence,
  type Result,
  type Results,
  type Tally,
} from "./claim.js";
export type { Contradiction, ImpliesOptions } from "./contradiction.js";
export { conclusions, erratum, type Conclusion, type Erratum, type Grounds } from "./findings.js";
export { readText } from "./local-text.js";
export type { CellFilter, PaperRow, PaperTable } from "./paper-table.js";
export {
  countryOf,
  progressSince,
  readPopulations,
  showProgress,
  type Progress,
  type ProgressOptions,
} from "./populations.js";
export {
  published,
  type ClaimOptions,
  type Paper,
  type PaperResult,
  type PublishedOptions,
} from "./published.js";
export { average, longer, required, rowsWith, rowWith } from "./rows.js";
export type { Explanation, Selection } from "./selection.js";
export type { ShowOptions } from "./table-layout.js";
export type { Quantities, QuantityOptions } from "./table-shape.js";
export type { StepOptions, Trial, TrialOptions } from "./trial.js";
export type { TrialCounts, TrialOutcome } from "./trial-outcome.js";
export { counted, listed, outOf, roseOrFell } from "./wording.js";
