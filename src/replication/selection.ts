import { checkChoice } from "../demography/choice.js";
import { InputError } from "../errors.js";
import { plural } from "../text.js";
import { causeInWords, remarkBundle } from "./claim-display.js";
import {
  agrees,
  causes,
  tally,
  type Apart,
  type Cause,
  type Claim,
  type Evidence,
  type Tally,
} from "./claim.js";
import type { Ledger } from "./ledger.js";

/** A cause as the author states it. A trial is the way to test one. */
export interface Explanation {
  cause: Cause;
  /** A `tested` that is typed here is shown as the author's statement. */
  evidence: Evidence;
  /** The reason, in a sentence. */
  note: string;
}

/** Some of a paper's claims. */
export interface Selection {
  /** The claims as they now stand. */
  readonly claims: Claim[];
  readonly tally: Tally;
  /** Those that pass a test. */
  filter(test: (claim: Claim) => boolean): Selection;
  /** Those that differ, and have not yet been given a cause. */
  open(): Selection;
  /** Gives a conjectured cause to those that are open. It never replaces another cause. */
  suspect(cause: Cause, note: string): void;
  /** Counts them apart, because they would agree whatever the data, as a circular value does. */
  cannotFail(reason: string): void;
  /** Counts them apart, because each repeats the verdict on another result. */
  repeats(reason: string): void;
  /** Counts them apart, because a cell shows that they agree only by chance. */
  byChance(reason: string): void;
}

/** Gives a stated cause to those of these claims that differ. */
export function explain(ledger: Ledger, ids: Iterable<string>, explanation: Explanation): void {
  const { cause, evidence, note } = explanation;
  checkChoice("cause", cause, causes);
  checkChoice("evidence", evidence, ["tested", "conjectured"]);
  if (!note) throw new InputError("An explanation needs a note.");
  const claims = [...new Set(ids)]
    .map((id) => ledger.get(id))
    .filter(({ verdict }) => verdict === "differs")
    .map((claim) => ({ ...claim, cause, evidence, note, trial: undefined }));
  if (claims.length === 0) return;
  const support = evidence === "tested" ? "the author’s statement" : evidence;
  const reason = cause === "unexplained" ? cause : `${causeInWords(cause)} (${support})`;
  const remark = `${plural(claims.length, "difference")}: ${reason}. ${note}`;
  ledger.enter({ event: "explained", claims }, remarkBundle(remark));
}

function countApart(ledger: Ledger, chosen: readonly Claim[], apart: Apart): void {
  if (!apart.reason) throw new InputError("Results that are counted apart need a reason.");
  const judged = chosen.filter((claim) => agrees(claim) || claim.verdict === "differs");
  const failed = judged.find((claim) => !agrees(claim));
  if (failed && apart.kind !== "repeats") {
    const hint = "Only a repeated result can be counted apart although it differs.";
    throw new InputError(`The result "${failed.id}" differs from the printed one.`, { hint });
  }
  if (judged.length === 0) return;
  const claims = judged.map((claim) => ({ ...claim, apart }));
  const remark = `${plural(claims.length, "result")} counted apart. ${apart.reason}`;
  ledger.enter({ event: "marked", claims }, remarkBundle(remark));
}

export function select(ledger: Ledger, ids: readonly string[]): Selection {
  const standing = (): Claim[] => ids.map((id) => ledger.get(id));
  const openIds = (): string[] => ids.filter((id) => ledger.isOpen(id));
  return {
    get claims() {
      return standing();
    },
    get tally() {
      return tally(standing());
    },
    filter(test) {
      const passing = ids.filter((id) => test(ledger.get(id)));
      return select(ledger, passing);
    },
    open: () => select(ledger, openIds()),
    suspect: (cause, note) => explain(ledger, openIds(), { cause, evidence: "conjectured", note }),
    cannotFail: (reason) => countApart(ledger, standing(), { kind: "cannot-fail", reason }),
    repeats: (reason) => countApart(ledger, standing(), { kind: "repeats", reason }),
    byChance: (reason) => countApart(ledger, standing(), { kind: "by-chance", reason }),
  };
}
