import { InputError } from "../errors.js";
import { plural } from "../text.js";
import { describeWarning, listenForWarnings, type Warning } from "../warnings.js";
import { createProgress } from "./progress.js";

const print = (text: string): void => createProgress().log(`warning: ${text}`);

/** Prints each warning once, as it comes, until the function that it returns is called. */
export function openWarningLog(): () => void {
  const printed = new Set<string>();
  return listenForWarnings((warning) => {
    const text = describeWarning(warning);
    if (!printed.has(text)) print(text);
    printed.add(text);
  });
}

function inOrderOfPlace(warnings: readonly Warning[]): string[] {
  const compare = new Intl.Collator("en").compare;
  const sorted = [...warnings].sort(
    (a, b) =>
      compare(a.file ?? "", b.file ?? "") ||
      (a.line ?? 0) - (b.line ?? 0) ||
      compare(a.problem, b.problem),
  );
  return [...new Set(sorted.map(describeWarning))];
}

/**
 * Does some work whose parts run side by side, and then prints each of its warnings once, in the
 * order of their places. The work calls `enforce` before it writes anything: that throws if the
 * run is strict and has had a warning.
 */
export async function withWarnings<Result>(
  { strict = false }: { strict?: boolean },
  work: (enforce: () => void) => Promise<Result>,
): Promise<Result> {
  const warnings: Warning[] = [];
  const stopListening = listenForWarnings((warning) => warnings.push(warning));
  function enforce(): void {
    const texts = strict ? inOrderOfPlace(warnings) : [];
    if (texts.length === 0) return;
    const count = plural(texts.length, "warning");
    throw new InputError(`--strict allows no warning, and this run gave ${count}.`, {
      hint: `The first is: ${texts[0].split("\n")[0]}`,
    });
  }
  try {
    return await work(enforce);
  } finally {
    stopListening();
    inOrderOfPlace(warnings).forEach(print);
  }
}
