import { checkChoice } from "../demography/choice.js";
import { escapeHtml } from "../display/html.js";
import { HTML, TEXT } from "../display/mime.js";
import { tableBundle } from "../display/table.js";
import { InputError } from "../errors.js";
import { currentHost } from "../host.js";
import type { Evidence } from "./claim.js";
import type { Contradiction } from "./contradiction.js";
import { isRerun } from "./ledger.js";
import type { Trial } from "./trial.js";

export const ERRATUM = "application/vnd.modal-age.erratum+json";
export const CONCLUSIONS = "application/vnd.modal-age.conclusions+json";

/** A suspected slip in a paper, or a step of its method that it leaves out. */
export interface Erratum {
  kind: "misprint" | "unstated-method";
  /** The place in the paper, such as `Table 2, males, 1991`. */
  where: string;
  /** What is printed, what was evidently meant, and how we know. In plain text. */
  text: string;
  /** A `tested` that is typed here is shown as the author's statement. Default: `conjectured`. */
  evidence?: Evidence;
}

/** An erratum as a report lists it. */
export interface ListedErratum extends Required<Erratum> {
  /** The names of the trials or contradictions that tested it. */
  trial?: string;
}

/** The trials or contradictions on which an erratum rests. */
export type Grounds = Trial | Contradiction | readonly (Trial | Contradiction)[];

const KINDS = ["misprint", "unstated-method"];

/** How well an erratum is supported, in words. */
function supportOf(entry: ListedErratum): string {
  const isOnlyTyped = entry.evidence === "tested" && !entry.trial;
  return isOnlyTyped ? "the author’s statement" : entry.evidence;
}

function listErratum(entry: ListedErratum): void {
  if (isRerun()) return;
  const { kind, where, text } = entry;
  const title = `${kind === "misprint" ? "Suspected misprint" : "Unstated method"}: ${where}`;
  const support = supportOf(entry);
  const heading = `<b>${escapeHtml(title)}</b> <small>(${escapeHtml(support)})</small>`;
  currentHost().display({
    [ERRATUM]: entry,
    [HTML]: `<div class="erratum"><p>${heading}</p><p>${escapeHtml(text)}</p></div>`,
    [TEXT]: `${title} (${support}). ${text}`,
  });
}

/**
 * Shows an erratum that no trial supports, and lists it on the site's errata page with a link back.
 * For one that a trial or a contradiction supports, use `paper.erratum`.
 */
export function erratum(entry: Erratum): void {
  const { kind, where, text, evidence = "conjectured" } = entry;
  listErratum({ kind, where, text, evidence });
}

/** Lists an erratum as tested if all its grounds passed, and otherwise as conjectured. */
export function groundedErratum(grounds: Grounds, entry: Pick<Erratum, "where" | "text">): void {
  const all = [grounds].flat();
  if (all.length === 0 && isRerun()) return;
  if (all.length === 0 || all.some(({ passed }) => typeof passed !== "boolean")) {
    const hint = "Pass what `trial`, `stated` or `implies` returned. Without one, use `erratum()`.";
    throw new InputError("This erratum rests on no trial or contradiction.", { hint });
  }
  for (const { cause } of all) checkChoice("cause behind an erratum", cause, KINDS);
  const kind = all[0].cause as Erratum["kind"];
  const { where, text } = entry;
  if (all.every(({ passed }) => passed)) {
    const trial = [...new Set(all.map(({ name }) => name))].join("; ");
    listErratum({ kind, where, text, evidence: "tested", trial });
  } else {
    listErratum({ kind, where, text, evidence: "conjectured" });
  }
}

/** Something that a paper concludes in words, and whether our numbers bear it out. */
export interface Conclusion {
  /** What the paper says, in our own words. */
  statement: string;
  /** Computed from the results by a stated test, never typed in. */
  stands: boolean;
  /** Whether a weaker form of it holds, where it does not stand whole. Default: false. */
  partly?: boolean;
  /** The numbers that settle it. */
  finding: string;
}

/** A conclusion as a report lists it. */
export interface JudgedConclusion {
  statement: string;
  finding: string;
  verdict: "yes" | "partly" | "no";
}

export const STANDS = { yes: "✓ yes", partly: "~ in part", no: "✗ no" };

/**
 * Shows a paper's verbal conclusions as a table, each with whether it stands. The scoreboard gives
 * them before its counts. A rerun shows what it found, without verdicts.
 */
export function conclusions(entries: readonly Conclusion[]): void {
  const judged = entries.map(({ statement, finding, stands, partly }): JudgedConclusion => {
    const failure = partly ? "partly" : "no";
    return { statement, finding, verdict: stands ? "yes" : failure };
  });
  const withheld = isRerun();
  const rows = judged.map(({ statement, finding, verdict }) => ({
    "The paper says": statement,
    "We find": finding,
    ...(!withheld && { Stands: STANDS[verdict] }),
  }));
  currentHost().display({ ...tableBundle(rows), ...(!withheld && { [CONCLUSIONS]: judged }) });
}
