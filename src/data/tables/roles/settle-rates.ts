// Whether a column of rates is q or m, and in what unit, as far as the numbers tell.
import { least, max, median } from "d3-array";
import { InputError } from "../../../errors.js";
import { quote } from "../../encoding.js";
import { plain } from "../../plain-text.js";
import type { Caveat } from "../checks/caveat.js";
import { typed } from "../read-options.js";
import { describeUnit, unitNameOf } from "../values/units.js";
import { optionName, recast, valueOf, withRole, type Draft } from "./drafts.js";
import { HIGHEST_RATE, isPowerOfTen } from "./shapes.js";

/** What settling has to tell the user. */
export interface Remarks {
  readonly notes: string[];
  readonly caveats: Caveat[];
}

type Kind = "q" | "m";

/** The commoner units come first. */
const RATE_UNITS = [1, 1000, 100_000, 100, 10_000, 1_000_000];

/** The death rate near age 80 lies between these in nearly every population ever recorded. */
const AT_EIGHTY = { lowest: 0.015, highest: 0.3 };

const highestOf = ({ curve }: Draft): number => max(curve.values) ?? 0;
const endsAt = ({ curve }: Draft, value: number): boolean => curve.values.at(-1) === value;
const isGrouped = ({ curve: { ages } }: Draft): boolean =>
  ages.length > 2 && ages[ages.length - 1] - ages[ages.length - 2] > 1;
const endsOpen = ({ column }: Draft): boolean => column.ages.some(({ open }) => open);

/** The q and m that survivors imply, at the ages where rounding does not blur them. */
function impliedBy(survivors: Draft): { age: number; width: number; q: number; m: number }[] {
  const { ages, values } = survivors.curve;
  if (ages[0] === 0 && !isPowerOfTen(values[0])) return [];
  return ages.slice(0, -1).flatMap((age, row) => {
    const width = ages[row + 1] - age;
    const q = 1 - values[row + 1] / values[row];
    const isClear = age >= 5 && q >= 0.02 && q <= 0.6 && q * values[row] >= 0.002 * values[0];
    return isClear ? { age, width, q, m: -Math.log1p(-q) / width } : [];
  });
}

/** Compares a column of rates with the survivors. False if they do not settle what it is. */
function checkAgainst(rate: Draft, survivors: Draft, { caveats }: Remarks): boolean {
  const implied = impliedBy(survivors).filter(({ age }) => valueOf(rate, age) > 0);
  if (implied.length < 3) return false;
  const { claim, header } = rate.column;
  const errorOf = (kind: Kind, per: number): number =>
    median(implied, (at) => Math.abs(Math.log(valueOf(rate, at.age) / per / at[kind]))) ?? Infinity;
  const stated = rate.role as Kind;
  const error = errorOf(stated, rate.per);
  const isFirm = claim.by === "user" || (claim.symbol !== undefined && error < 0.3);
  const kinds: Kind[] = isFirm ? [stated] : ["q", "m"];
  const readings = kinds.flatMap((kind) =>
    (claim.isPerGiven ? [rate.per] : [rate.per, ...RATE_UNITS]).map((per) => ({
      kind,
      per,
      error: errorOf(kind, per),
    })),
  );
  const best = least(readings, (reading) => reading.error) ?? readings[0];
  const agreement = `agrees with the survivors in ${quote(survivors.column.header)}`;
  if (best.error < 0.06 && (best.error < error / 3 || claim.by === undefined)) {
    if (best.kind !== stated || claim.by === undefined)
      recast(rate, best.kind, `Read as ${best.kind}, it ${agreement}.`);
    if (best.per !== rate.per) rate.whyUnit = `In this unit it ${agreement}.`;
    rate.per = best.per;
    return true;
  }
  if (error < 0.1) return true;
  const isYearly =
    implied.every(({ width }) => width > 1) && errorOf("m", rate.per) < 0.35 && stated === "q";
  if (isYearly) recast(rate, undefined, "It is for single years, at ages that lie further apart.");
  else
    caveats.push({
      flag: "inconsistent",
      note: `The columns ${quote(header)} and ${quote(survivors.column.header)} do not describe the same mortality.`,
    });
  return isYearly;
}

/** The unit in which the rate near age 80 is that of a human population. */
function likelyUnit(rate: Draft): number | undefined {
  const { ages, values } = rate.curve;
  const near = values.filter((_, row) => ages[row] >= 75 && ages[row] <= 82);
  const yearly = (median(near) ?? NaN) / (rate.role === "q" && isGrouped(rate) ? 4 : 1);
  const fits = (per: number): boolean =>
    yearly / per >= AT_EIGHTY.lowest && yearly / per <= AT_EIGHTY.highest;
  return RATE_UNITS.find((per) => fits(per) && (rate.role === "m" || highestOf(rate) <= per));
}

/** The first row that is too high to be a rate or a probability as it stands. */
function firstTooHigh({ column, role, per }: Draft): number {
  const isTooHigh = (value: number, row: number): boolean =>
    value / per > (role === "q" ? 1 : 2) &&
    (role === "q" || (column.ages[row].start >= 1 && column.ages[row].start < 80));
  const row = column.values.findIndex(isTooHigh);
  return row < 0 && (median(column.values) ?? 0) / per > 2 ? 0 : row;
}

function unitFault(rate: Draft, row: number, likely = 1000): InputError {
  const { file, lines, header, values, ages } = rate.column;
  const what = rate.role === "q" ? "a probability" : "a rate per person-year";
  const option = `--unit ${typed(`${optionName(rate)}=${unitNameOf(likely) ?? ""}`)}`;
  return new InputError(
    `${quote(header)} is ${values[row]} at age ${ages[row].start}, which is too high for ${what}.`,
    {
      file,
      line: lines[row],
      hint: `If the values are ${describeUnit(likely)}, add ${option}, or say so in the header.`,
    },
  );
}

function settleUnit(rate: Draft, { caveats }: Remarks): void {
  const { claim, header } = rate.column;
  const likely = likelyUnit(rate);
  if (claim.per !== undefined) {
    // A spreadsheet shows 0.3% but stores 0.003.
    if (claim.isPerGiven || likely !== 1 || highestOf(rate) > 1) return;
    rate.per = 1;
    rate.whyUnit = "Its values are fractions, whatever unit the header gives.";
    return;
  }
  const highest = highestOf(rate);
  // A title's "per 100,000" may be the radix, so it counts only where the values need it.
  const needsUnit = highest > (rate.role === "m" ? HIGHEST_RATE : 1);
  if (
    needsUnit &&
    (claim.titlePer ?? 1) > 1 &&
    (rate.role === "m" || highest <= (claim.titlePer ?? 1))
  ) {
    rate.per = claim.titlePer ?? 1;
    rate.whyUnit = "A title gives its unit.";
  } else if (needsUnit && rate.role === "q" && isPowerOfTen(highest) && endsAt(rate, highest)) {
    rate.per = highest;
    rate.whyUnit = `It ends at ${highest}, where everyone dies.`;
  }
  const row = firstTooHigh(rate);
  if (row < 0 || likely === 1) return;
  // A bare symbol has no unit by definition, so its numbers contradict it.
  if (likely === undefined || (claim.symbol !== undefined && header.length <= 6))
    throw unitFault(rate, row, likely);
  rate.per = likely;
  rate.whyUnit = "Only in this unit are its values those of a human population.";
  const note = `The file gives no unit for ${quote(header)}, and its values are taken to be ${describeUnit(likely)}. Give the unit with --unit ${typed(`${optionName(rate)}=${unitNameOf(likely) ?? ""}`)}.`;
  caveats.push({ flag: "assumed", note });
}

/** A column that nothing names, and that rises like mortality. */
function guessKind(rate: Draft, { caveats }: Remarks): void {
  const highest = highestOf(rate);
  if (isPowerOfTen(highest) && endsAt(rate, highest)) {
    recast(rate, "q", "It rises like mortality, and ends where everyone dies.");
    return;
  }
  const per =
    rate.column.claim.per ?? (highest > HIGHEST_RATE ? (rate.column.claim.titlePer ?? 1) : 1);
  if (highest > per) {
    recast(rate, "m", "It rises like mortality, and beyond what a probability can.");
    return;
  }
  const kind =
    endsOpen(rate) || (isGrouped(rate) && !(valueOf(rate, 80) / per > AT_EIGHTY.highest))
      ? "m"
      : "q";
  recast(rate, kind, "It rises like mortality. Nothing shows whether it is q or m.");
  const note = `Nothing says what ${quote(rate.column.header)} holds. It rises like mortality, and is taken to be ${kind}. Say which it is with --quantity q or --quantity m.`;
  caveats.push({ flag: "assumed", note });
}

/** Actuaries, and the Japanese, call q a mortality rate. */
function checkWord(rate: Draft, { notes }: Remarks): void {
  const { claim, header } = rate.column;
  if (rate.role !== "m" || claim.symbol !== undefined || claim.by === "user") return;
  if (endsAt(rate, rate.per) && highestOf(rate) === rate.per) {
    recast(
      rate,
      "q",
      "It is called a rate, but it ends where everyone dies, as a probability does.",
    );
    return;
  }
  if (
    endsOpen(rate) ||
    isGrouped(rate) ||
    highestOf(rate) > rate.per ||
    /central|death rate/.test(plain(header))
  )
    return;
  const option =
    claim.by === "title" ? "--quantity q" : `--column ${typed(`q=${optionName(rate)}`)}`;
  notes.push(
    `${quote(header)} is read as the central death rate m. If it is the probability of dying, as in actuarial tables, add ${option}.`,
  );
}

/** Settles each column of rates. `isUsed` is false where counts make the table. */
export function settleRates(drafts: readonly Draft[], isUsed: boolean, remarks: Remarks): void {
  const survivors = withRole(drafts, "l");
  const rates = ["q", "m"].flatMap((role) => drafts.filter((draft) => draft.role === role));
  for (const [at, rate] of rates.entries()) {
    const leads = isUsed && (at === 0 || rates[0].role === undefined);
    const own = leads ? remarks : { notes: [], caveats: [] };
    if (survivors && checkAgainst(rate, survivors, own)) continue;
    if (rate.column.claim.by === undefined) guessKind(rate, own);
    try {
      settleUnit(rate, own);
      checkWord(rate, own);
    } catch (error) {
      if (leads || !(error instanceof InputError)) throw error;
      recast(rate, undefined, "Its unit is not known, and the table does not need it.");
    }
  }
}
