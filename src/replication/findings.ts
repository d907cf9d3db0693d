import { escapeHtml } from "../display/html.js";
import { HTML, TEXT } from "../display/mime.js";
import { tableBundle } from "../display/table.js";
import { currentHost } from "../host.js";
import type { Evidence } from "./claim.js";

export const ERRATUM = "application/vnd.modal-age.erratum+json";

/** A suspected slip in a paper, or a step of its method that it leaves out. */
export interface Erratum {
  kind: "misprint" | "unstated-method";
  /** The place in the paper, such as `Table 2, males, 1991`. */
  where: string;
  /** What is printed, what was evidently meant, and how we know. In plain text. */
  text: string;
  /** `tested` only if this cell, or the one before, shows it. */
  evidence: Evidence;
}

/** Shows an erratum under the cell, and lists it on the site's errata page with a link back. */
export function erratum(entry: Erratum): void {
  const host = currentHost();
  if (host.departures().length > 0) return;
  const { kind, where, text, evidence } = entry;
  const title = `${kind === "misprint" ? "Suspected misprint" : "Unstated method"}: ${where}`;
  const heading = `<b>${escapeHtml(title)}</b> <small>(${escapeHtml(evidence)})</small>`;
  host.display({
    [ERRATUM]: { kind, where, text, evidence },
    [HTML]: `<div class="erratum"><p>${heading}</p><p>${escapeHtml(text)}</p></div>`,
    [TEXT]: `${title} (${evidence}). ${text}`,
  });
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

/** Shows a paper's verbal conclusions as a table, each with whether it stands. */
export function conclusions(entries: readonly Conclusion[]): void {
  const host = currentHost();
  const withheld = host.departures().length > 0;
  const rows = entries.map(({ statement, stands, partly, finding }) => ({
    "The paper says": statement,
    "We find": finding,
    ...(!withheld && { Stands: stands ? "✓ yes" : partly ? "~ in part" : "✗ no" }),
  }));
  host.display(tableBundle(rows));
}
