import type { InputErrorDetails } from "./errors.js";

/** A mistake that does not stop the work. `--strict` makes it an error. */
export interface Warning extends InputErrorDetails {
  problem: string;
}

export type WarningListener = (warning: Warning) => void;

// On the global object, so that two copies of the library still warn the same listener.
const slot = Symbol.for("modal-age.warnings");
const slots = globalThis as { [slot]?: WarningListener };

/** A warning as it is printed: its place, its problem and, on a line of its own, its hint. */
export function describeWarning({ problem, file, line, hint }: Warning): string {
  const place = file === undefined ? "" : line === undefined ? `${file}: ` : `${file}:${line}: `;
  return `${place}${problem}${hint ? `\n  ${hint}` : ""}`;
}

let count = 0;

/** How often `warn` has been called, repeats included. */
export const warningCount = (): number => count;

const printed = new Set<string>();

function printOnce(text: string): void {
  if (!printed.has(text)) console.warn(text);
  printed.add(text);
}

/** Tells the user of a mistake. In a notebook, one without a file is placed at the calling cell. */
export function warn(problem: string, details: InputErrorDetails = {}): void {
  const warning = { problem, ...details };
  count++;
  const listener = slots[slot];
  if (listener) listener(warning);
  else printOnce(`warning: ${describeWarning(warning)}`);
}

/** Passes on warnings that were first heard elsewhere, such as in a notebook's own process. */
export function warnAgain(warnings: readonly Warning[]): void {
  for (const { problem, ...details } of warnings) warn(problem, details);
}

/** Sends warnings to a listener in place of the console, and gives a way to undo that. */
export function listenForWarnings(listener: WarningListener): () => void {
  const previous = slots[slot];
  slots[slot] = listener;
  return () => {
    slots[slot] = previous;
  };
}
