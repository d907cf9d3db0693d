import { writeSync } from "node:fs";

/** Writes to Jupyter's own log. `console` would show under a cell instead. */
export function log(text: string): void {
  try {
    writeSync(2, `[modal-age] ${text}\n`);
  } catch {
    // Jupyter has closed the stream, and there is nowhere else to write.
  }
}
