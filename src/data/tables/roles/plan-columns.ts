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

/** A column headed N that has more values than this counts people, and gives no widths. */
const MOST_WIDTHS = 8;

const isValueHeader = (label: string): boolean =>
  /^(obs.)?(val|values?|valor|valeur|valore|wert|numeric)$/i.test(label);

const VALUE: Verdict = { is: "value" };
const FLAGS: Verdict = { is: "ignored", why: "It holds flags or notes." };
const AGES_AGAIN: Verdict = { is: "ignored", why: "It gives the ages again." };

/** What the block as a whole shows. */
interface Setting {
  /** The most rows of the sample that share an age. No key has more labels than that. */
  readonly tables: number;
  readonly isAcross: boolean;
}

function judgeNumbers(
  stack: HeaderStack,
  { cells, numbers, distinct }: Profile,
  { tables, isAcross }: Setting,
): Verdict {
  const lowest = stack.own.at(-1) ?? "";
  const kind = keyNamed(lowest);
  const isFew = distinct <= tables && cells.length >= 3 * tables;
  const areYears = numbers > 0 && cells.every((cell) => cell === "" || isYear(cell));
  if (kind === "width") return distinct <= MOST_WIDTHS ? { is: "widths" } : VALUE;
  if (kind === "sex" && numbers > 0 && isFew) return { is: "key", kind };
  if (isAcross) {
    const isSum =
      !kind && !areYears && (notAnAgeIn(lowest) !== undefined || describesNumbers(stack));
    if (isSum) return { is: "ignored", why: "It is for no one age." };
  } else {
    // "Population" may count people, or give the code of their country.
    const isCode = kind !== undefined && (numbers === 0 || /\b(id|code)\b/i.test(lowest));
    if ((describesNumbers(stack) && !isCode) || isValueHeader(lowest)) return VALUE;
  }
  if (kind === "flag") return FLAGS;
  if (kind === "age") return AGES_AGAIN;
  const hasFractions = cells.some((cell) => /[.,]\d*[1-9]/.test(cell));
  if (kind && (isFew || !hasFractions)) return { is: "key", kind };
  return isAcross || areYears || (isFew && distinct > 0) ? { is: "key" } : VALUE;
}

function judgeText(
  { own }: HeaderStack,
  { cells, distinct }: Profile,
  { tables, isAcross }: Setting,
): Verdict {
  const kind = own.map(keyNamed).filter(Boolean).at(-1);
  if (kind === "age") return AGES_AGAIN;
  // A unit such as "Years" may stand over a column of flags too. F and M are sexes.
  const areFlags =
    (kind ?? "year") === "year" && cells.every((cell) => /^[a-eg-ln-su-z*()]{0,2}$/.test(cell));
  if (kind === "flag" || areFlags) return FLAGS;
  // Text where numbers belong must come to light as a fault.
  const isOfNumbers = own.some(
    (label) => isValueHeader(label) || (!kind && label.length > 1 && readLabel(label).symbol),
  );
  if (isOfNumbers && !isAcross) return VALUE;
  const isSerial = !kind && !isAcross && distinct === cells.length && distinct > 3 * tables;
  return isSerial
    ? { is: "ignored", why: "It has another text in every row." }
    : { is: "key", kind };
}

function judge(stack: HeaderStack, profile: Profile, setting: Setting): Verdict {
  const isNumbers = profile.numbers > profile.words || profile.words === 0;
  return (isNumbers ? judgeNumbers : judgeText)(stack, profile, setting);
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

function addTo(
  plan: ColumnPlan,
  column: Planned,
  verdict: Exclude<Verdict, { is: "value" }>,
  about: Pick<KeyColumn, "isGiven"> & { profile: Profile },
): void {
  if (verdict.is === "ignored") {
    column.explanation.why = verdict.why;
  } else if (verdict.is === "widths") {
    column.explanation.why =
      "It gives the widths of the age groups, and is used only to check them.";
    plan.widths ??= column.index;
  } else {
    const { kind } = verdict;
    plan.keys.push({
      ...column,
      kind,
      isGiven: about.isGiven,
      fillsDown: fillsDown(kind, about.profile),
    });
  }
}

function settingOf({ sample, ages, ageRow }: Outline): Setting {
  const perAge = rollup(
    sample,
    (rows) => rows.length,
    (row) => textAt(row, ages.panels.at(0) ?? 0),
  );
  return { tables: max(perAge.values()) ?? 1, isAcross: ageRow !== undefined };
}

export function planColumns(outline: Outline, overrides: Overrides): ColumnPlan {
  const { sample, ages } = outline;
  const stacks = headerStacks(outline);
  const across = agesAcross(outline, stacks.length);
  const siblings = outline.headerRows.flatMap(({ cells }) => cells.map(String));
  const setting = settingOf(outline);
  const plan: ColumnPlan = { values: [], keys: [], explanations: [] };
  let panel = 0;
  for (const [index, explanation] of explanationsOf(stacks).entries()) {
    const stack = stacks[index];
    const profile = profileOf(sample, index);
    if (profile.distinct === 0 && stack.own.length === 0) continue;
    plan.explanations.push(explanation);
    const names = [`#${index + 1}`, ...stack.own];
    const role = overrides.roleOf(names, siblings);
    if (ages.panels.includes(index)) {
      panel = ages.panels.indexOf(index);
      assign(explanation, "age", ages.why);
      continue;
    }
    const byPlace = ages.twins.includes(index) ? AGES_AGAIN : across[index] && VALUE;
    const verdict = role ? verdictFor(role) : (byPlace ?? judge(stack, profile, setting));
    const column = { index, stack, explanation };
    const age = setting.isAcross ? across[index] : panel;
    if (verdict.is !== "value") {
      addTo(plan, column, verdict, { isGiven: role !== undefined, profile });
    } else if (age !== undefined) {
      const given = { quantity: isQuantity(role) ? role : undefined, per: overrides.unitOf(names) };
      plan.values.push({ ...column, age, given });
    }
  }
  return plan;
}
