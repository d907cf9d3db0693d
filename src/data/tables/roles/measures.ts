// From a block's columns of numbers to its measures: what the header says of each, and which of
// them belong to one table.
import { group, groups } from "d3-array";
import type { Sex } from "../../../demography/demography-types.js";
import { InputError } from "../../../errors.js";
import { quote } from "../../encoding.js";
import { plain, wordsOf } from "../../plain-text.js";
import type { ColumnExplanation } from "../explanation.js";
import type { BlockStore } from "../values/block-store.js";
import type { ValueColumn } from "./plan-columns.js";
import { keyNamed, readLabel, sexesIn, type Label } from "./read-label.js";
import { sexesOf } from "./sex-labels.js";
import type { Shape } from "./shapes.js";

/** One column of numbers or, where ages run across, all those that differ only in their age. */
export interface Measure extends Label {
  /** Places among the block's columns of values. */
  readonly columns: readonly number[];
  readonly header: string;
  /** For each row of the header, the words over it that name no quantity, sex or period. */
  readonly rests: readonly string[];
  readonly given: ValueColumn["given"];
  readonly explanations: readonly ColumnExplanation[];
  /** Whether its sex rests on a word such as "total", which can mean other things. */
  isSexWeak: boolean;
  /** What tells its table from others of the same sex and period. */
  qualifier: string;
  /** What its numbers look like, where no header names it. */
  shape?: Shape;
}

/** A lone M is a rate, unless an F or an H beside it shows that it is a sex. */
function labelReader(store: BlockStore): (text: string) => Label {
  const letters = store.plan.values.flatMap(({ stack }) =>
    stack.own.filter((label) => /^[mfhwvk]$/i.test(label)),
  );
  const sexes =
    new Set(letters.map((letter) => letter.toLowerCase())).size > 1 ? sexesOf(letters) : undefined;
  return (text) => {
    const sex = sexes?.get(text);
    if (sex) return { sex, isOther: false, rest: "" };
    const label = readLabel(text);
    // "Sex" over the two sexes, or "Year" over the years, names nothing.
    return label.rest !== "" && !label.rest.includes(" ") && keyNamed(label.rest)
      ? { ...label, rest: "" }
      : label;
  };
}

/** The lowest label that says something counts most. */
function combine(
  texts: readonly string[],
  own: readonly string[],
  read: (text: string) => Label,
): Label & { isSexWeak: boolean } {
  const upward = texts.filter(Boolean).reverse();
  const labels = upward.map(read);
  const named = labels.find(({ symbol }) => symbol) ?? labels.find(({ quantity }) => quantity);
  const { quantity, symbol } = named ?? {};
  const isOther = labels.some(
    (label, at) =>
      label.isOther &&
      (named === undefined ||
        label === named ||
        (symbol === undefined && own.includes(upward[at]))),
  );
  const isWeak = (at: number): boolean =>
    labels[at].sex === "total" && sexesIn(wordsOf(plain(upward[at]))).length === 0;
  const firm = labels.find(({ sex }, at) => sex && !isWeak(at));
  const isTotalColumn =
    labels.length > 0 &&
    isWeak(0) &&
    own.includes(upward[0]) &&
    symbol === undefined &&
    firm === undefined;
  const per =
    labels.find((label) => label.per !== undefined && (label.quantity ?? quantity) === quantity)
      ?.per ?? labels.find((label, at) => label.per !== undefined && own.includes(upward[at]))?.per;
  return {
    quantity: quantity === "deaths" && (per ?? 1) > 1 ? "m" : quantity,
    symbol,
    sex: isTotalColumn ? "total" : (firm ?? labels.find(({ sex }) => sex))?.sex,
    period: labels.find(({ period }) => period)?.period,
    per,
    isOther,
    isSexWeak: firm === undefined,
    rest: named?.rest ?? labels.find(({ rest }) => rest)?.rest ?? "",
  };
}

/** In the notation of continental actuaries, x is a man's age and y a woman's. */
function applyIndexSexes(measures: readonly Measure[]): void {
  if (!measures.some(({ symbol }) => symbol?.endsWith("y"))) return;
  for (const measure of measures) {
    if (measure.sex !== undefined || measure.symbol === undefined) continue;
    measure.sex = measure.symbol.endsWith("y") ? "female" : "male";
    measure.isSexWeak = false;
  }
}

/** Deals with columns that name no sex beside some that do. */
export function completeSexes(
  measures: readonly Measure[],
  store: BlockStore,
): InputError | undefined {
  const unsexed = measures.filter(({ sex }) => !sex);
  const sexed = measures.filter(({ sex }) => sex);
  if (unsexed.length === 0 || sexed.length === 0) return undefined;
  const sexes = new Set<Sex | undefined>(sexed.map(({ sex }) => sex));
  const hasTwin = ({ quantity }: Measure): boolean =>
    sexed.some((other) => other.quantity === quantity);
  if (sexes.size === 1 && !unsexed.some(hasTwin)) {
    // "Number of females alive" speaks for the whole table, and "Total deaths" for no sex at all.
    const sex = sexed[0].isSexWeak ? undefined : sexed[0].sex;
    for (const measure of measures) Object.assign(measure, { sex, isSexWeak: false });
    return undefined;
  }
  const isSpanning = sexed.some(({ header }) => readLabel(header).sex === undefined);
  const lost = unsexed.find(hasTwin);
  if (!isSpanning || !lost) return undefined;
  return new InputError(`Other columns name a sex, but ${quote(lost.header)} does not.`, {
    file: store.grid.file,
    line: store.outline.headerRows.at(-1)?.line,
    hint: "Name the sex in its header, or above the first column of its group.",
  });
}

export function measuresOf(store: BlockStore): Measure[] {
  const read = labelReader(store);
  const { values } = store.plan;
  const alike = group(values.keys(), (at) =>
    typeof values[at].age === "number" ? at : values[at].stack.spanned.join("\0"),
  );
  const measures = [...alike.values()].map((columns): Measure => {
    const { stack, given, explanation, age } = values[columns[0]];
    const label = combine(stack.spanned, stack.own, read);
    const lowest = stack.spanned.filter(Boolean).at(-1)?.replace(/\s+/g, " ");
    const naming = stack.own.find(
      (text) => label.symbol !== undefined && read(text).symbol === label.symbol,
    );
    return {
      ...label,
      per: label.per ?? store.signs[columns[0]],
      columns,
      header:
        naming?.replace(/\s+/g, " ") ??
        lowest ??
        (typeof age === "number" ? explanation.name : "values"),
      rests: stack.spanned.map((text) => read(text).rest),
      given,
      explanations: columns.map((at) => values[at].explanation),
      qualifier: "",
    };
  });
  applyIndexSexes(measures);
  return measures;
}

/** The measures of each sex and period. */
export const bySexAndPeriod = (measures: readonly Measure[]): Measure[][] =>
  groups(measures, ({ sex, period }) => `${sex ?? ""} ${period ?? ""}`).map(([, alike]) => alike);
