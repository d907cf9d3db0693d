import type { MimeBundle } from "../host.js";
import { plural } from "../text.js";
import { causeInWords, evidenceBundle } from "./claim-display.js";
import { agrees, type Cause, type Claim } from "./claim.js";

export const TRIAL = "application/vnd.modal-age.trial+json";

/** What one change did to the results that it reached. */
export interface TrialCounts {
  /** The results that have a verdict both with the change and without it. */
  readonly tried: number;
  /** Those that differ without the change. */
  readonly differed: number;
  /** Those that differed, and agree with the change. */
  readonly resolved: number;
  /** Those that agreed, and differ with the change. */
  readonly broke: number;
  /** Those that are exact only with the change. */
  readonly madeExact: number;
  /** Those that are exact only without it. */
  readonly madeInexact: number;
}

/** A trial as a report lists it. */
export interface TrialOutcome extends TrialCounts {
  readonly name: string;
  readonly cause: Cause;
  /** Whether the outcome is evidence for the cause. */
  readonly passed: boolean;
  /** Whether our claims already include the change. */
  readonly adopted: boolean;
  /** The name of the trial on top of which it was made. */
  readonly on?: string;
}

/** One result, without the change and with it. */
export interface BeforeAndAfter {
  before: Claim;
  after: Claim;
}

export const isResolved = ({ before, after }: BeforeAndAfter): boolean =>
  !agrees(before) && agrees(after);

export function countChanges(pairs: readonly BeforeAndAfter[]): TrialCounts {
  const isExact = (claim: Claim): boolean => claim.verdict === "exact";
  return {
    tried: pairs.length,
    differed: pairs.filter(({ before }) => !agrees(before)).length,
    resolved: pairs.filter(isResolved).length,
    broke: pairs.filter(({ before, after }) => agrees(before) && !agrees(after)).length,
    madeExact: pairs.filter(({ before, after }) => !isExact(before) && isExact(after)).length,
    madeInexact: pairs.filter(({ before, after }) => isExact(before) && !isExact(after)).length,
  };
}

/** Any change moves some results into tolerance by chance, and about as many out of it. */
export const resolvesEnough = ({
  resolved,
  broke,
}: Pick<TrialCounts, "resolved" | "broke">): boolean => resolved > 2 * broke;

/** The same rule on the last printed digit, for a change too small to cross a tolerance. */
export const sharpensEnough = ({ broke, madeExact, madeInexact }: TrialCounts): boolean =>
  broke === 0 && madeExact > 2 * madeInexact;

function judgementOf(outcome: TrialOutcome): string {
  if (outcome.passed)
    return `It passes, as evidence of the cause “${causeInWords(outcome.cause)}”.`;
  if (resolvesEnough(outcome)) {
    return "It fails, because the changes together do no better than our own results.";
  }
  return "It fails, because a trial must resolve more than twice as many as it breaks.";
}

export function trialBundle(outcome: TrialOutcome): MimeBundle {
  const { name, on, adopted, tried, differed, resolved, broke, madeExact, madeInexact } = outcome;
  const title = on === undefined ? `Trial: ${name}.` : `Trial: ${name}, on top of “${on}”.`;
  const sentences = [
    `It tried ${plural(tried, "result")}, of which ${differed} differed${adopted ? " without this step" : ""}.`,
    `It resolved ${resolved} and broke ${broke}.`,
    ...(adopted ? [`It made ${madeExact} exact and ${madeInexact} inexact.`] : []),
    judgementOf(outcome),
  ].join(" ");
  return { ...evidenceBundle(title, sentences, outcome.passed), [TRIAL]: outcome };
}
