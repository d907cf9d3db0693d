import type { MimeBundle } from "../host.js";
import { escapeHtml } from "./html.js";
import { HTML, TEXT } from "./mime.js";

/** The name of what `skipCell` throws. A name, since a notebook may hold two copies of the class. */
export const SKIPPED = "SkippedCell";

export const skipError = (reason: string): Error =>
  Object.assign(new Error(reason), { name: SKIPPED });

/**
 * Ends the cell because the data cannot support it, and shows the reason in place of the rest of
 * its output. Later cells and `{ts}` values that use a name which it left undefined give the same
 * reason, and the rest of the notebook runs. Any other error still stops a build.
 *
 * A typical use is `if (firstYear > 1960) skipCell("The data start after 1960.")`.
 */
export function skipCell(reason: string): never {
  if (typeof reason !== "string" || reason.trim() === "") {
    throw new TypeError('skipCell needs a reason, as in skipCell("The data start in 1983.").');
  }
  throw skipError(reason);
}

export const skipNoteText = (reason: string): string => `Not available. ${reason}`;

export const skipNoteHtml = (reason: string): string =>
  `<p class="skip-note">${escapeHtml(skipNoteText(reason))}</p>`;

/** What stands in for the output of a skipped cell. */
export const skipBundle = (reason: string): MimeBundle => ({
  [HTML]: skipNoteHtml(reason),
  [TEXT]: skipNoteText(reason),
});
