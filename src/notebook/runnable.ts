import type { Cell } from "./notebook-types.js";

/** A solution is shown folded, and must not replace the answer that a student is to write. */
export const isRunnable = ({ options, tags }: Cell): boolean =>
  options.eval !== false && !tags.includes("solution");

/** Whether a run leaves this cell out. A rerun is a run with changed parameters. */
export function isOmitted({ kind, tags }: Cell, isRerun: boolean): boolean {
  if (tags.includes("rerun-only")) return !isRerun;
  const statesFindings = kind === "markdown" && tags.includes("findings");
  return isRerun && (statesFindings || tags.includes("published-only"));
}
