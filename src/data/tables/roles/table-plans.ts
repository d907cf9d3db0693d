// Chooses the measures of a block that are used, and sorts them into tables.
import { extent, groups } from "d3-array";
import { quote } from "../../encoding.js";
import type { Curve } from "../column.js";
import { NOT_SHOWN } from "../explanation.js";
import { typed, type Overrides } from "../read-options.js";
import { bySexAndPeriod, type Measure } from "./measures.js";
import type { Title } from "./read-title.js";
import { shapeOf } from "./shapes.js";
import type { Quantity } from "./vocabulary.js";

export interface BlockFacts {
  readonly overrides: Overrides;
  /** What the titles, or a column of indicators, say of measures that no header names. */
  readonly title: Title;
  readonly hasIndicators: boolean;
  /** The values of a measure in the first tables of the block. */
  curvesOf(measure: Measure): Curve[];
  /** Hears of a column of mortality that is left out. */
  leaveOut(note: string): void;
}

/** Tables side by side are told apart by the first of these that they have. */
const LEADING: readonly (string | undefined)[] = [
  "q",
  "m",
  "rate",
  "deaths",
  "l",
  "d",
  "exposures",
  "e",
  undefined,
];
const MAKES_A_TABLE: readonly (Quantity | undefined)[] = ["q", "m", "l", "d", "deaths"];

export const quantityOf = ({ given, quantity }: Measure): Quantity | undefined =>
  given.quantity ?? quantity;

export const hasNamedTable = (measures: readonly Measure[]): boolean =>
  measures.some((measure) => MAKES_A_TABLE.includes(quantityOf(measure)));

function ignore(measure: Measure, why: string): false {
  for (const explanation of measure.explanations) explanation.why = why;
  return false;
}

const nameOf = ({ explanations }: Measure): string => explanations[0].name;

/** Whether a header has words of its own, and nothing that we know. */
const isUnknown = (measure: Measure): boolean =>
  quantityOf(measure) === undefined && measure.rest !== "";

/** Looks at the numbers of the measures that no header names. */
function findShapes(measures: readonly Measure[], facts: BlockFacts): void {
  const unnamed = measures.filter((measure) => quantityOf(measure) === undefined);
  for (const measure of unnamed) {
    const per = measure.given.per ?? measure.per ?? facts.title.per;
    measure.shape = facts
      .curvesOf(measure)
      .map((curve) => shapeOf(curve, Math.max(1, per ?? 1)))
      .find(Boolean);
  }
  // A sex or a year whose numbers show nothing is what the others are, and is never dropped unseen.
  const plain = unnamed.filter(
    ({ rest, sex, period }) => rest === "" && (sex ?? period) !== undefined,
  );
  const shown = plain.find(({ shape }) => shape)?.shape;
  for (const measure of plain) measure.shape ??= shown;
  if (!unnamed.some(({ shape }) => shape === "rate")) return;
  // A table for children shows no rise with age, but its neighbours show what it is.
  const isOfChildren = ({ ages, values }: Curve): boolean =>
    ages.length > 0 &&
    ages[ages.length - 1] < 55 &&
    values.every((value) => value >= 0 && value < 0.5);
  for (const measure of unnamed) {
    if (facts.curvesOf(measure).some(isOfChildren)) measure.shape ??= "rate";
  }
}

function isWanted(
  measure: Measure,
  all: { isNamed: boolean; hasPlain: boolean },
  facts: BlockFacts,
): boolean {
  const { given, quantity, isOther, shape, sex, period } = measure;
  if (given.quantity) return true;
  if (isOther)
    return ignore(measure, "Its header names something that no life table is made from.");
  if (facts.overrides.isTaken(quantity))
    return ignore(measure, "You named another column for this quantity.");
  if (quantity) return true;
  const isTitled = facts.hasIndicators || facts.title.quantity !== undefined;
  const isAside =
    all.isNamed || (isUnknown(measure) && all.hasPlain && (sex ?? period) === undefined);
  if (isAside && shape === "rate" && isUnknown(measure)) {
    facts.leaveOut(
      `The column ${quote(measure.header)} rises like mortality, but is left out. To measure it, add --column ${typed(`q=${nameOf(measure)}`)}.`,
    );
  }
  if (isAside) return ignore(measure, "Its header names no quantity that is known.");
  if (isTitled || (shape && !facts.title.other)) return true;
  return ignore(measure, NOT_SHOWN);
}

function overlap(measures: readonly Measure[], facts: BlockFacts): boolean {
  const spans = measures.map((measure) =>
    extent(facts.curvesOf(measure).flatMap(({ ages }) => ages)),
  );
  const known = spans
    .flatMap(([first, last]) => (first === undefined ? [] : { first, last }))
    .sort((a, b) => a.first - b.first);
  return known.length < 2 || known.some(({ first }, at) => at > 0 && first <= known[at - 1].last);
}

/** Of `deaths` and `covid deaths`, or `qx` and `qx smoothed`, the plain name is the one meant. */
function withoutVariants(twins: Measure[], facts: BlockFacts): Measure[] {
  const quantity = quantityOf(twins[0]);
  const plainOnes = twins.filter(
    ({ rests, given }) =>
      given.quantity ??
      rests.every((rest, row) => rest === "" || twins.every((twin) => twin.rests[row] === rest)),
  );
  const differInCase =
    new Set(twins.map(({ symbol }) => symbol ?? "")).size > 1 &&
    twins.every(({ symbol }) => symbol);
  if (quantity === undefined || differInCase || plainOnes.length === 0 || !overlap(twins, facts))
    return twins;
  for (const variant of twins.filter((twin) => !plainOnes.includes(twin))) {
    ignore(variant, `The column ${quote(plainOnes[0].header)} has the plainer name.`);
    if (!MAKES_A_TABLE.includes(quantity)) continue;
    facts.leaveOut(
      `The column ${quote(variant.header)} is left out for ${quote(plainOnes[0].header)}. To measure it, add --column ${typed(`${quantity}=${nameOf(variant)}`)}.`,
    );
  }
  return plainOnes;
}

/** The tables among the measures of one sex and period. */
function tablesAmong(alike: readonly Measure[], facts: BlockFacts): Measure[][] {
  const isTitled =
    facts.hasIndicators ||
    facts.title.quantity === "deaths" ||
    facts.title.quantity === "exposures";
  const kindOf = (measure: Measure): string | undefined =>
    quantityOf(measure) ?? (isTitled ? undefined : measure.shape);
  const kinds = groups(alike, kindOf).map(([kind, twins]) => ({
    kind,
    twins: twins.length > 1 ? withoutVariants(twins, facts) : twins,
  }));
  const kept = new Set(kinds.flatMap(({ twins }) => twins));
  const measures = alike.filter((measure) => kept.has(measure));
  const leading =
    LEADING.flatMap((kind) => kinds.find((one) => one.kind === kind) ?? []).at(0)?.twins ?? [];
  if (leading.length < 2 || !overlap(leading, facts)) return [measures];
  const rows = [...leading[0].rests.keys()].filter((row) =>
    leading.some(({ rests }) => rests[row] !== leading[0].rests[row]),
  );
  for (const measure of measures) {
    const parts = rows.map((row) => measure.rests[row]).filter(Boolean);
    measure.qualifier = parts
      .filter((part, at) => !parts.slice(at + 1).some((lower) => lower.includes(part)))
      .join(" ");
  }
  const qualifiers = new Set(leading.map(({ qualifier }) => qualifier));
  // One population may stand beside several columns of deaths.
  const shared = measures.filter(({ qualifier }) => !qualifiers.has(qualifier) && qualifier === "");
  const tables = groups(
    measures.filter(({ qualifier }) => qualifiers.has(qualifier)),
    ({ qualifier }) => qualifier,
  );
  const apart = measures.filter(({ qualifier }) => !qualifiers.has(qualifier) && qualifier !== "");
  for (const measure of apart) ignore(measure, "It belongs to none of the tables beside it.");
  return tables.map(([, own]) => [...own, ...shared]);
}

/** In a select table, the columns count the years since a life was insured. */
function areDurations(measures: readonly Measure[]): boolean {
  const [first] = measures;
  const isCounted = ({ header, given }: Measure, at: number): boolean =>
    Number(header) === Number(first.header) + at && !given.quantity;
  return measures.length > 1 && Number(first.header) <= 1 && measures.every(isCounted);
}

/** The measures that are used. */
export function wantedMeasures(measures: readonly Measure[], facts: BlockFacts): Measure[] {
  if (areDurations(measures)) {
    facts.leaveOut("A table of select rates, by age and duration, is left out.");
    for (const measure of measures) ignore(measure, "It is one duration of a select table.");
    return [];
  }
  findShapes(measures, facts);
  const isNamed = hasNamedTable(measures);
  const hasPlain = measures.some(
    (measure) =>
      !measure.isOther &&
      measure.rest === "" &&
      measure.rests.length > 0 &&
      !measure.header.startsWith("#"),
  );
  return measures.filter((measure) => isWanted(measure, { isNamed, hasPlain }, facts));
}

/** The measures of each table that stands in the block's columns. */
export function planTables(measures: readonly Measure[], facts: BlockFacts): Measure[][] {
  return bySexAndPeriod(measures).flatMap((alike) => tablesAmong(alike, facts));
}
