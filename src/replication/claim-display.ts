import { plural } from "../text.js";
import { escapeHtml } from "../display/html.js";
import { HTML, TEXT } from "../display/mime.js";
import { tableBundle } from "../display/table.js";
import type { MimeBundle } from "../host.js";
import { tally, type Cause, type Claim } from "./claim.js";
import type { Kind } from "./published-file.js";

export const CLAIMS = "application/vnd.modal-age.claims+json";

/** What an output says of claims. A later event overrides an earlier one with the same id. */
export interface ClaimsEvent {
  event: "listed" | "claimed" | "explained" | "marked";
  claims: Claim[];
  /** The kinds in use, when the results are listed. */
  kinds?: Kind[];
}

/** A line of small print under a cell. */
export function remarkBundle(text: string): MimeBundle {
  return { [HTML]: `<p class="remark">${escapeHtml(text)}</p>`, [TEXT]: text };
}

/** The outcome of a trial or of a contradiction, under its cell. */
export function evidenceBundle(title: string, sentences: string, passed: boolean): MimeBundle {
  const state = passed ? "passed" : "failed";
  return {
    [HTML]: `<p class="trial ${state}"><b>${escapeHtml(title)}</b> ${escapeHtml(sentences)}</p>`,
    [TEXT]: `${title} ${sentences}`,
  };
}

/** Carries an event to the report. Only a front end without HTML shows its text. */
export function silentBundle(text: string): MimeBundle {
  return { [HTML]: "", [TEXT]: text };
}

/** Marks what a call returns after it has shown itself, so that a cell does not print it too. */
export function alreadyShown<Value extends object>(value: Value): Value {
  return Object.defineProperty(value, Symbol.for("modal-age.shown"), { value: true });
}

/** `data-revision` as `data revision`. */
export const causeInWords = (cause: Cause): string => cause.replace("-", " ");

export function countBundle(claims: readonly Claim[]): MimeBundle {
  const counts = tally(claims);
  const parts = (["exact", "close", "differs", "unchecked"] as const)
    .filter((verdict) => counts[verdict] > 0)
    .map((verdict) => {
      const word = verdict === "differs" && counts.differs > 1 ? "differ" : verdict;
      return `${counts[verdict]} ${word}`;
    });
  return remarkBundle(`${plural(counts.total, "result")}: ${parts.join(", ") || "no verdicts"}.`);
}

/** `table-3` as `Table 3`, and `appendix-a` as `Appendix A`. */
export function placeName(where: string): string {
  return where
    .replaceAll("-", " ")
    .replace(/^.| [a-z](?=\d*$)/g, (initial) => initial.toUpperCase());
}

export function listBundle(claims: readonly Claim[]): MimeBundle {
  const rows = claims.map((claim) => ({
    Result: claim.label,
    ...(claim.where && { Where: placeName(claim.where) }),
    Value: claim,
  }));
  return tableBundle(rows);
}
