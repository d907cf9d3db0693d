import { InputError } from "../errors.js";
import { plural } from "../text.js";
import { describeWarning, listenForWarnings } from "../warnings.js";
import { createProgress } from "./progress.js";

/** The warnings of one command, or of one rebuild under `serve`. */
export interface WarningLog {
  /** Throws if the log is strict and has heard a warning. */
  enforce: () => void;
  close: () => void;
}

/** Prints each warning once, from now until the log is closed. */
export function openWarningLog({ strict = false }: { strict?: boolean } = {}): WarningLog {
  const printed = new Set<string>();
  const progress = createProgress();
  const close = listenForWarnings((warning) => {
    const text = describeWarning(warning);
    if (!printed.has(text)) progress.log(`warning: ${text}`);
    printed.add(text);
  });
  function enforce(): void {
    if (!strict || printed.size === 0) return;
    const [first] = printed;
    const count = plural(printed.size, "warning");
    throw new InputError(`--strict allows no warning, and this run gave ${count}.`, {
      hint: `The first is: ${first.split("\n")[0]}`,
    });
  }
  return { enforce, close };
}
