import type { Verdict } from "../display/verdict-marks.js";
import { InputError } from "../errors.js";
import type { Claim, Result } from "./claim.js";
import { formatLike, parsePrinted } from "./printed.js";
import type { PublishedRow, Tolerance } from "./published-file.js";

/** Lets 0.1 be within 0.1, though 77.6 − 77.5 is a little more in binary. */
const within = (gap: number, limit: number): boolean => gap <= limit * (1 + 1e-9);

export function verdictOf(
  { computed, range }: Pick<Result, "computed" | "range">,
  printed: string,
  tolerance: Tolerance,
): Verdict {
  if (computed === null) return "unchecked";
  const number = parsePrinted(printed);
  if (!number || typeof computed === "string") {
    return String(computed).toLowerCase() === printed.toLowerCase() ? "exact" : "differs";
  }
  const gap = Math.abs(computed - number.value);
  if (within(gap, number.unit / 2)) return "exact";
  if (within(gap, tolerance.amount * (tolerance.relative ? Math.abs(number.value) : 1))) {
    return "close";
  }
  if (!range) return "differs";
  const outside = Math.max(Math.min(...range) - number.value, number.value - Math.max(...range));
  return within(outside, number.unit / 2) ? "close" : "differs";
}

function check({ id, computed, note, range }: Result): void {
  if (computed === null && !note) {
    throw new InputError(`The result "${id}" is null.`, { hint: "Say why in its `note`." });
  }
  const numbers = [...(computed === null || typeof computed === "string" ? [] : [computed])];
  for (const value of [...numbers, ...(range ?? [])]) {
    if (Number.isFinite(value)) continue;
    const hint = "If it cannot be computed, pass null with a note.";
    throw new InputError(`The result "${id}" is ${String(value)}.`, { hint });
  }
}

/** Sets a result beside its printed value. A difference starts out unexplained. */
export function judge(result: Result, row: PublishedRow, withheld: boolean): Claim {
  check(result);
  const { id, computed, label = row.label, note = "" } = result;
  const { printed, where } = row;
  const verdict = withheld ? "withheld" : verdictOf(result, printed, row.tolerance);
  const number = parsePrinted(printed);
  // Beside a whole number, one more digit shows how far off we are.
  const extraDigits = verdict !== "exact" && number?.decimals === 0 ? 1 : 0;
  const differs = verdict === "differs";
  return {
    id,
    where,
    label,
    printed,
    computed,
    shown:
      typeof computed === "number" ? formatLike(computed, printed, extraDigits) : (computed ?? "–"),
    difference: number && typeof computed === "number" ? computed - number.value : null,
    verdict,
    cause: differs ? "unexplained" : null,
    evidence: differs ? "conjectured" : null,
    note,
  };
}
