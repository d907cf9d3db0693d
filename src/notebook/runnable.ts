import type { Cell } from "./notebook-types.js";

/** A solution is shown folded, and must not replace the answer that a student is to write. */
export const isRunnable = ({ options, tags }: Cell): boolean =>
  options.eval !== false && !tags.includes("solution");
