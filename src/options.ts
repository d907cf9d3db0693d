import { suggest } from "./errors.js";
import { warn } from "./warnings.js";

/** The keys of every member of a union, where `keyof` would give only those that they share. */
type KeysOf<Options> = Options extends unknown ? keyof Options : never;

/** Every option of an interface, and no other. The compiler refuses a list that has drifted. */
export type OptionNames<Options> = Readonly<Record<KeysOf<Options>, true>>;

/** The problems already reported by the code that is running now. */
const reported = new Set<string>();

/**
 * A loop may repeat one mistake thousands of times, and finding a warning's place is slow. The
 * memory ends at the next `await`, so that a later cell or a second run is warned too.
 */
export function warnOnce(problem: string, hint: () => string): void {
  if (reported.has(problem)) return;
  if (reported.size === 0) queueMicrotask(() => reported.clear());
  reported.add(problem);
  warn(problem, { hint: hint() });
}

/**
 * Makes the check with which a library function warns of an option that it does not know. Make it
 * once, beside the function, and call it with what the user passed.
 */
export function optionChecker<Options extends object>(
  functionName: string,
  known: OptionNames<Options>,
): (options: unknown) => void {
  const names = new Set(Object.keys(known));
  const listed = () => `It takes ${[...names].join(", ")}.`;
  return (options) => {
    if (options === undefined || options === null) return;
    if (typeof options !== "object" || Array.isArray(options)) {
      const kind = Array.isArray(options) ? "an array" : `a ${typeof options}`;
      warnOnce(`${functionName} takes its options as an object, and ignores ${kind}.`, listed);
      return;
    }
    for (const name of Object.keys(options)) {
      if (names.has(name)) continue;
      const hint = () => `${suggest(name, names)} ${listed()}`;
      warnOnce(`${functionName} has no option "${name}", and ignores it.`, hint);
    }
  };
}
