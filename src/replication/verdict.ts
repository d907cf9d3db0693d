import type { Verdict } from "../display/verdict-marks.js";
import { InputError } from "../errors.js";
import { warn } from "../warnings.js";
import type { Claim, Result } from "./claim.js";
import { formatLike, parsePrinted, readPrinted, type PrintedValue } from "./printed.js";
import type { PublishedRow, Tolerance } from "./published-file.js";

/** Lets 0.1 be within 0.1, though 77.6 − 77.5 is a little more in binary. */
const within = (gap: number, limit: number): boolean => gap <= limit * (1 + 1e-9);

/** How far a value may lie from this one and still be close to it. */
const allowance = ({ amount, relative }: Tolerance, value: number): number =>
  amount * (relative ? Math.abs(value) : 1);

function obeysBound(computed: number, { value, bound }: Required<PrintedValue>): boolean {
  if (computed === value) return bound.inclusive;
  return bound.side === "below" ? computed < value : computed > value;
}

function verdictOnBound(
  computed: number,
  range: readonly number[],
  limit: Required<PrintedValue>,
  tolerance: Tolerance,
): Verdict {
  if (obeysBound(computed, limit)) return "exact";
  if (range.some((end) => obeysBound(end, limit))) return "close";
  const allowed = allowance(tolerance, limit.value);
  // A count of 5 is not close to "<5".
  return allowed > 0 && within(Math.abs(computed - limit.value), allowed) ? "close" : "differs";
}

export function verdictOf(
  { computed, range }: Pick<Result, "computed" | "range">,
  printed: string,
  tolerance: Tolerance,
): Verdict {
  if (computed === null) return "unchecked";
  if (typeof computed === "string") {
    return computed.toLowerCase() === printed.toLowerCase() ? "exact" : "differs";
  }
  const number = readPrinted(printed);
  if (!number) return "unchecked";
  const { bound, value, unit } = number;
  if (bound) return verdictOnBound(computed, range ?? [], { ...number, bound }, tolerance);
  const gap = Math.abs(computed - value);
  if (within(gap, unit / 2)) return "exact";
  if (within(gap, allowance(tolerance, value))) return "close";
  if (!range) return "differs";
  const outside = Math.max(Math.min(...range) - value, value - Math.max(...range));
  return within(outside, unit / 2) ? "close" : "differs";
}

function checkResult({ id, computed, note, range }: Result): void {
  if (computed === null && !note) {
    throw new InputError(`The result "${id}" is null.`, { hint: "Say why in its `note`." });
  }
  const numbers = computed === null || typeof computed === "string" ? [] : [computed];
  for (const value of [...numbers, ...(range ?? [])]) {
    if (Number.isFinite(value)) continue;
    const hint = "If it cannot be computed, pass null with a note.";
    throw new InputError(`The result "${id}" is ${String(value)}.`, { hint });
  }
}

/** Warns of a number set beside a text, or the other way round, and gives a note for the claim. */
function mismatchNote({ id, computed }: Result, printed: string, verdict: Verdict): string {
  if (typeof computed === "number" && verdict === "unchecked") {
    warn(`The printed "${printed}" of "${id}" cannot be compared with the number ${computed}.`, {
      hint: "Print one number or a bound, such as 0.12, 0.12***, (0.03) or <0.001, or compute a text.",
    });
    return "The printed text is not a number, so ours cannot be compared with it.";
  }
  const isNumberAsText = typeof computed === "string" && parsePrinted(computed) !== undefined;
  if (isNumberAsText && verdict === "differs" && readPrinted(printed)) {
    warn(`The result "${id}" is the text "${computed}", so it is compared letter by letter.`, {
      hint: "Pass the number itself, unrounded.",
    });
  }
  return "";
}

/** Accountants print a loss in brackets. We read them as a standard error's, so we say so. */
function warnOfNegativeInBrackets({ id, computed }: Result, row: PublishedRow): void {
  if (typeof computed !== "number" || computed >= 0 || !row.printed.startsWith("(")) return;
  if (verdictOf({ computed: -computed }, row.printed, row.tolerance) === "differs") return;
  warn(`The printed "${row.printed}" of "${id}" is read as positive, and ours is ${computed}.`, {
    hint: "If the brackets mean a negative number, write it with a minus sign instead.",
  });
}

/** Sets a result beside its printed value. A difference starts out unexplained. */
export function judge(result: Result, row: PublishedRow, withheld: boolean): Claim {
  checkResult(result);
  const { id, computed, label = row.label, note = "" } = result;
  const { printed, where } = row;
  const verdict = withheld ? "withheld" : verdictOf(result, printed, row.tolerance);
  const number = readPrinted(printed);
  // Beside a whole number, one more digit shows how far off we are.
  const extraDigits = verdict !== "exact" && number?.decimals === 0 ? 1 : 0;
  const differs = verdict === "differs";
  if (differs) warnOfNegativeInBrackets(result, row);
  const isNumber = typeof computed === "number";
  const byRange =
    verdict === "close" && verdictOf({ computed }, printed, row.tolerance) !== "close";
  return {
    id,
    where,
    label,
    printed,
    computed,
    shown: isNumber ? formatLike(computed, printed, extraDigits) : (computed ?? "–"),
    difference: isNumber && number && !number.bound ? computed - number.value : null,
    verdict,
    cause: differs ? "unexplained" : null,
    evidence: differs ? "conjectured" : null,
    note: mismatchNote(result, printed, verdict) || note,
    ...(byRange && { byRange }),
  };
}
