import type { Verdict } from "../display/verdict-marks.js";
import { causes, tally, type Cause, type Tally } from "./claim.js";
import type { ClaimRecord } from "./claims-file.js";

/** How the differences that have one cause are supported. */
export interface CauseCount {
  cause: Cause;
  /** By a trial or a contradiction. */
  tested: number;
  /** Called tested by the author, without a trial. */
  typed: number;
  conjectured: number;
}

/** A paper's counts, as the scoreboard gives them. */
export interface Score {
  /** Every printed result, under the method of the report's tables. */
  all: Tally;
  cannotFail: number;
  repeats: number;
  byChance: number;
  /** The results that are not counted apart, under the method as the paper states it. */
  stated: Tally;
  /** The same results under the method that we inferred. */
  inferred: Tally;
  /** Whether we inferred any step, so that the two counts can differ. */
  hasInferredSteps: boolean;
  causes: CauseCount[];
}

function tallyUnder(records: readonly ClaimRecord[], method?: "stated" | "inferred"): Tally {
  const verdicts = records.map((record) => (method && record[method]) || record.verdict);
  return tally(verdicts.map((verdict) => ({ verdict: verdict as Verdict })));
}

function causeCount(records: readonly ClaimRecord[], cause: Cause): CauseCount {
  const own = records.filter((record) => record.cause === cause);
  const tested = own.filter(({ evidence }) => evidence === "tested");
  const earned = tested.filter(({ trial }) => trial).length;
  return {
    cause,
    tested: earned,
    typed: tested.length - earned,
    conjectured: own.length - tested.length,
  };
}

export function scoreOf(records: readonly ClaimRecord[]): Score {
  const counted = records.filter(({ apart }) => !apart);
  return {
    all: tallyUnder(records),
    cannotFail: records.filter(({ apart }) => apart === "cannot-fail").length,
    repeats: records.filter(({ apart }) => apart === "repeats").length,
    byChance: records.filter(({ apart }) => apart === "by-chance").length,
    stated: tallyUnder(counted, "stated"),
    inferred: tallyUnder(counted, "inferred"),
    hasInferredSteps: counted.some(({ stated, inferred }) => stated || inferred),
    causes: causes.map((cause) => causeCount(records, cause)),
  };
}
