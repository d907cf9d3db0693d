// The third stage of the reader: from a block's header and first rows to what each column is.
import { max, range, rollup } from "d3-array";
import type { AgeLabel } from "../../ages.js";
import type { Outline } from "../blocks/find-blocks.js";
import { ageIn, isValue, isYear, notAnAgeIn } from "../blocks/row-kinds.js";
import { assign, type ColumnExplanation } from "../explanation.js";
import { textAt, type Row } from "../grids/grid.js";
import type { Overrides } from "../read-options.js";
import { isNumeric } from "../values/numbers.js";
import { headerStacks, type HeaderStack } from "./header-stacks.js";
import { keyNamed, readLabel } from "./read-label.js";
import { isQuantity, type KeyKind, type Quantity, type Role } from "./vocabulary.js";

interface Planned {
  readonly index: number;
  readonly stack: HeaderStack;
  readonly explanation: ColumnExplanation;
}

export interface ValueColumn extends Planned {
  /** The panel whose ages it goes by, or its own age where ages run across. */
  readonly age: number | AgeLabel;
  /** What the user says of it. */
  readonly given: { readonly quantity?: Quantity; readonly per?: number };
}

export interface KeyColumn extends Planned {
  /** What its header, or the user, says that it holds. */
  readonly kind: KeyKind | undefined;
  readonly isGiven: boolean;
  /** Whether a blank repeats the label above, as under merged cells. */
  readonly fillsDown: boolean;
}

export interface ColumnPlan {
  readonly values: ValueColumn[];
  readonly keys: KeyColumn[];
  /** The column that gives the width of each age group, if there is one. */
  widths?: number;
  readonly explanations: ColumnExplanation[];
}

/** What the first rows show of a column. */
interface Profile {
  readonly cells: readonly string[];
  readonly numbers: number;
  readonly words: number;
  readonly distinct: number;
}

function profileOf(sample: readonly Row[], index: number): Profile {
  const cells = sample.map((row) => textAt(row, index));
  const distinct = rollup(
    cells.filter(Boolean),
    (same) => same.length,
    (cell) => cell,
  );
  let numbers = 0;
  let words = 0;
  for (const [cell, count] of distinct) {
    if (isNumeric(cell)) numbers += count;
    else if (!isValue(cell)) words += count;
  }
  return { cells, numbers, words, distinct: distinct.size };
}

type Verdict =
  | { is: "value" }
  | { is: "key"; kind?: KeyKind }
  | { is: "ignored"; why: string }
  | { is: "widths" };

/** Whether a header says something of numbers: their quantity, sex or period. */
function describesNumbers({ own, spanned }: HeaderStack): boolean {
  const labels = (own.length > 0 ? own : spanned.slice(-1)).map(readLabel);
  return labels.some(({ quantity, sex, period, symbol }) => quantity ?? sex ?? period ?? symbol);
}

const isValueHeader = (label: string): boolean =>
  /^(obs.)?(val|values?|valor|valeur|valore|wert|numeric)$/i.test(label);

/** `tables` is the most rows of the sample that share an age. No key has more labels than that. */
function judge(stack: HeaderStack, profile: Profile, tables: number, isAcross: boolean): Verdict {
  const { cells, numbers, words, distinct } = profile;
  const lowest = stack.own.at(-1) ?? "";
  const isNumbers = numbers > words || words === 0;
  const named = isNumbers ? keyNamed(lowest) : stack.own.map(keyNamed).filter(Boolean).at(-1);
  const isFew = distinct <= tables && cells.length >= 3 * tables;
  const isCounts = numbers > 0 && !/\b(id|code)\b/i.test(lowest);
  if (
    isAcross &&
    isNumbers &&
    named === undefined &&
    !cells.every((cell) => cell === "" || isYear(cell)) &&
    (notAnAgeIn(lowest) || describesNumbers(stack))
  ) {
    return { is: "ignored", why: "It is for no one age." };
  }
  if (named === "sex" && numbers > 0 && isFew) return { is: "key", kind: named };
  if (!isAcross && isNumbers && describesNumbers(stack) && (isCounts || !named))
    return { is: "value" };
  if (!isAcross && isValueHeader(lowest)) return { is: "value" };
  if (named === "flag") return { is: "ignored", why: "It holds flags or notes." };
  if (named === "width" && isNumbers) return { is: "widths" };
  if (named === "age") return { is: "ignored", why: "It gives the ages again." };
  if (!isNumbers && !named && stack.own.some((label) => readLabel(label).symbol))
    return { is: "value" };
  if (
    !isNumbers &&
    (named ?? "year") === "year" &&
    cells.every((cell) => /^[a-eg-ln-su-z*()]{0,2}$/.test(cell))
  ) {
    return { is: "ignored", why: "It holds flags or notes." };
  }
  if (named && (!isNumbers || isFew || !cells.some((cell) => /[.,]\d*[1-9]/.test(cell))))
    return { is: "key", kind: named };
  if (isAcross || (numbers > 0 && cells.every((cell) => cell === "" || isYear(cell))))
    return { is: "key" };
  if (isNumbers) return isFew && distinct > 0 ? { is: "key" } : { is: "value" };
  const isSerial = distinct === cells.length && distinct > 3 * tables;
  return isSerial ? { is: "ignored", why: "It has another text in every row." } : { is: "key" };
}

function verdictFor(role: Role): Verdict {
  if (role === "ignore" || role === "age") return { is: "ignored", why: "You asked to ignore it." };
  return isQuantity(role)
    ? { is: "value" }
    : { is: "key", kind: role === "key" ? undefined : role };
}

const ALWAYS_FILLED: readonly (KeyKind | undefined)[] = ["sex", "year", "population", "quantity"];

function fillsDown(kind: KeyKind | undefined, { cells }: Profile): boolean {
  const isRepeated = cells.some((cell, at) => cell !== "" && cell === cells[at + 1]);
  return !isRepeated || (ALWAYS_FILLED.includes(kind) && cells[0] !== "");
}

/** The age that heads a column, or that spans it from the left. */
function agesAcross({ ageRow, headerRows }: Outline, width: number): (AgeLabel | undefined)[] {
  const spans = ageRow !== headerRows.at(-1);
  let age: AgeLabel | undefined;
  return range(width).map((index) => {
    const cell = ageRow ? textAt(ageRow, index) : "";
    if (cell !== "" || !spans) age = ageIn(cell);
    return age;
  });
}

function explanationsOf(stacks: readonly HeaderStack[]): ColumnExplanation[] {
  const uses = rollup(
    stacks,
    (same) => same.length,
    ({ own }) => own.at(-1),
  );
  return stacks.map(({ own, spanned }, index) => {
    const lowest = own.at(-1)?.replace(/\s+/g, " ");
    const name = lowest && uses.get(own.at(-1)) === 1 ? lowest : `#${index + 1}`;
    const header = spanned.filter(Boolean).join(" / ").replace(/\s+/g, " ");
    return { name, number: index + 1, header, role: "ignore", unit: null, why: "" };
  });
}

export function planColumns(outline: Outline, overrides: Overrides): ColumnPlan {
  const { sample, ages, ageRow } = outline;
  const stacks = headerStacks(outline);
  const across = agesAcross(outline, stacks.length);
  const siblings = outline.headerRows.flatMap(({ cells }) => cells.map(String));
  const perAge = rollup(
    sample,
    (rows) => rows.length,
    (row) => textAt(row, ages.panels.at(0) ?? 0),
  );
  const tables = max(perAge.values()) ?? 1;
  const plan: ColumnPlan = { values: [], keys: [], explanations: [] };
  for (const [index, explanation] of explanationsOf(stacks).entries()) {
    const stack = stacks[index];
    const profile = profileOf(sample, index);
    if (profile.distinct === 0 && stack.own.length === 0) continue;
    plan.explanations.push(explanation);
    const names = [`#${index + 1}`, ...stack.own];
    const role = overrides.roleOf(names, siblings);
    if (ages.panels.includes(index)) {
      assign(explanation, "age", ages.why);
      continue;
    }
    let verdict: Verdict;
    if (role) verdict = verdictFor(role);
    else if (ages.twins.includes(index))
      verdict = { is: "ignored", why: "It gives the ages again." };
    else
      verdict = across[index]
        ? { is: "value" }
        : judge(stack, profile, tables, ageRow !== undefined);
    const planned = { index, stack, explanation };
    if (verdict.is === "ignored") explanation.why = verdict.why;
    if (verdict.is === "widths") {
      explanation.why = "It gives the widths of the age groups, and is used only to check them.";
      plan.widths ??= index;
    }
    if (verdict.is === "key") {
      const { kind } = verdict;
      plan.keys.push({
        ...planned,
        kind,
        isGiven: role !== undefined,
        fillsDown: fillsDown(kind, profile),
      });
    }
    const panel = Math.max(0, ages.panels.filter((at) => at < index).length - 1);
    const age = ageRow ? across[index] : panel;
    if (verdict.is !== "value" || age === undefined) continue;
    const given = { quantity: isQuantity(role) ? role : undefined, per: overrides.unitOf(names) };
    plan.values.push({ ...planned, age, given });
  }
  return plan;
}
