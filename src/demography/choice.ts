import { InputError, suggest } from "../errors.js";

/** Refuses an option that is not among its choices: cells run without a type checker. */
export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (typeof value === "string" && choices.includes(value)) return;
  const problem = `The ${option} must be one of ${choices.join(", ")}, not ${String(value)}.`;
  throw new InputError(problem, typeof value === "string" ? { hint: suggest(value, choices) } : {});
}

/** The values of `Sex`. */
export const sexes = ["female", "male", "total"] as const;

/** The values of `Protocol`. */
export const protocols = ["v5", "v6"] as const;
