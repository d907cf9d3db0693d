export { analysisTable, type AnalysisTableOptions } from "./analysis-table.js";
export { tally, type Cause, type Claim, type Evidence, type Result, type Tally } from "./claim.js";
export { conclusions, erratum, type Conclusion, type Erratum } from "./findings.js";
export {
  published,
  type ClaimOptions,
  type Explanation,
  type Paper,
  type PublishedOptions,
} from "./published.js";
