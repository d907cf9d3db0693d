import { plural } from "../text.js";
import { escapeHtml } from "../display/html.js";
import { HTML, TEXT } from "../display/mime.js";
import { tableBundle } from "../display/table.js";
import type { MimeBundle } from "../host.js";
import { tally, type Claim } from "./claim.js";
import type { Kind } from "./published-file.js";

export const CLAIMS = "application/vnd.modal-age.claims+json";

/** What an output says of claims. A later event overrides an earlier one with the same id. */
export interface ClaimsEvent {
  event: "listed" | "claimed" | "explained";
  claims: Claim[];
  /** The kinds in use, when the results are listed. */
  kinds?: Kind[];
}

/** A line of small print under a cell. */
export function remarkBundle(text: string): MimeBundle {
  return { [HTML]: `<p class="remark">${escapeHtml(text)}</p>`, [TEXT]: text };
}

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
