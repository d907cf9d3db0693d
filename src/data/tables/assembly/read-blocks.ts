// Reads each block of a grid as far as knowing which tables it holds.
import { extent } from "d3-array";
import type { InputError } from "../../../errors.js";
import { plural } from "../../../text.js";
import { REMAINING_AGES } from "../../ages.js";
import { quote } from "../../encoding.js";
import { findBlocks } from "../blocks/find-blocks.js";
import { curveOf } from "../column.js";
import type { BlockExplanation, FileExplanation } from "../explanation.js";
import { textOf, type Grid, type Row } from "../grids/grid.js";
import type { Reading } from "../reading.js";
import { completeSexes, measuresOf, type Measure } from "../roles/measures.js";
import { planColumns } from "../roles/plan-columns.js";
import { readLabel } from "../roles/read-label.js";
import { isRemark, momentIn, readTitle, type Title } from "../roles/read-title.js";
import { sortRows, type RowSet, type SortedRows } from "../roles/row-sets.js";
import { planTables, quantityOf, wantedMeasures, type BlockFacts } from "../roles/table-plans.js";
import { BlockStore } from "../values/block-store.js";
import { storedColumn } from "./stored-columns.js";

/** A run of a block's rows, under the titles that hold for it. */
export interface Section {
  readonly title: Title & { readonly isGiven?: boolean };
  /** The name of the sheet, and the titles that say more than a sex, a period or a quantity. */
  readonly names: readonly string[];
  readonly line: number;
}

export interface Block {
  readonly store: BlockStore;
  readonly sections: readonly Section[];
  readonly sets: readonly RowSet[];
  /** The measures of each table that stands in its columns. */
  readonly tables: readonly (readonly Measure[])[];
}

const SETS_TO_LOOK_AT = 4;
const MOST_WARNINGS = 5;

function nextSection(before: Section, rows: readonly Row[], sheet: string, line: number): Section {
  const texts = rows.map(textOf).filter((text) => !isRemark(text));
  const title = texts.map(readTitle).reduce((all, one) => ({ ...all, ...one }), before.title);
  const named = texts.filter((text) => readLabel(text).rest !== "");
  const names = named.length > 0 ? [sheet, ...named] : before.names;
  return {
    title: before.title.isGiven ? { ...title, quantity: before.title.quantity } : title,
    names,
    line,
  };
}

/** A sheet that is named for its period is believed over a title that was copied from another. */
function checkPeriod(section: Section, { sheet, file }: Grid, { warn }: Reading): Section {
  const { period, rest } = readLabel(sheet);
  const titled = section.title.period;
  if (
    !period ||
    rest !== "" ||
    !titled ||
    period.length <= 4 ||
    titled.length <= 4 ||
    parseInt(period) === parseInt(titled)
  )
    return section;
  warn(`${file}: The sheet is named ${period}, but its title says ${titled}. Its name is used.`);
  return { ...section, title: { ...section.title, period } };
}

function explain(store: BlockStore, { indicators }: SortedRows): BlockExplanation {
  const { grid, outline, plan } = store;
  const ages = [...store.ages, ...plan.values.map(({ age }) => age)]
    .filter((age) => typeof age === "object")
    .filter((age) => age !== REMAINING_AGES);
  const [first, last] = extent(ages, ({ start }) => start);
  const span = `from ${first ?? ""} to ${last ?? ""}${ages.some(({ open, start }) => open && start === last) ? "+" : ""}`;
  const { panels } = outline.ages;
  const where = outline.ageRow
    ? `across line ${outline.ageRow.line}`
    : `down column${panels.length > 1 ? "s" : ""} ${panels.map((index) => index + 1).join(" and ")}`;
  return {
    sheet: grid.sheet,
    firstLine: (outline.headerRows.at(0) ?? outline.sample[0]).line,
    lastLine: store.lineAt(store.rowCount - 1),
    titles: outline.titles.map((row) => quote(textOf(row)).slice(1, -1)),
    ages: `Ages run ${where}, ${span}.`,
    columns: [...plan.explanations, ...indicators.map(({ explanation }) => explanation)],
  };
}

/** Tells of the rows that a block which is used has left out. */
function reportRows(
  { skipped, strays, grid }: BlockStore,
  explanation: FileExplanation,
  { warn }: Reading,
): void {
  const unknown = skipped.get("unknown");
  if (unknown !== undefined) warn(`${grid.file}:${unknown}: Unknown ages are left out.`);
  const words = {
    total: "Totals over ages",
    unknown: "Unknown ages",
    infant: "Parts of the first year",
  };
  for (const [kind, line] of skipped)
    explanation.ignored.push(
      `${words[kind]} are left out, as at line ${line}${grid.sheet && ` of the sheet ${quote(grid.sheet)}`}.`,
    );
  if (strays.length === 0) return;
  const others = strays.length > 1 ? `, with ${plural(strays.length - 1, "more row")} like it` : "";
  const note = `The row ${quote(textOf(strays[0]))} has numbers but no age, and is left out${others}.`;
  warn(`${grid.file}:${strays[0].line}: ${note}`);
  explanation.ignored.push(`Line ${strays[0].line}: ${note}`);
}

/** A column of values among indicators holds whatever each row's indicator names. */
function explainIndicated(measures: readonly Measure[]): void {
  for (const explanation of measures.flatMap(({ explanations }) => explanations)) {
    Object.assign(explanation, {
      role: "value",
      why: "It holds whichever quantity each row names.",
    });
  }
}

/** Whether the headers name the quantities, so that no column of indicators is looked for. */
function areNamed(measures: readonly Measure[]): boolean {
  const named = measures.filter(quantityOf);
  const unnamed = measures.filter((measure) => !measure.isOther && !quantityOf(measure));
  return named.length > 1 || (measures.length > 0 && unnamed.length === 0);
}

function understand(
  store: BlockStore,
  sections: readonly Section[],
  explanation: FileExplanation,
  reading: Reading,
): Block {
  const all = measuresOf(store);
  const rows = sortRows(store, areNamed(all), reading);
  explanation.blocks.push(explain(store, rows));
  const leftOut = [...rows.leftOut];
  const facts: BlockFacts = {
    overrides: reading.overrides,
    title: sections[rows.sets.at(0)?.section ?? 0].title,
    hasIndicators: rows.indicators.some(
      ({ label, given, isUsed }) => !isUsed || (given.quantity ?? label.quantity),
    ),
    curvesOf: (measure) =>
      rows.sets
        .slice(0, SETS_TO_LOOK_AT)
        .map(({ groups }) => curveOf(storedColumn(store, groups, measure))),
    leaveOut: (note) => leftOut.push(note),
  };
  const wanted = wantedMeasures(all, facts);
  if (facts.hasIndicators) explainIndicated(wanted);
  const faults: (InputError | undefined)[] = [
    store.fault,
    rows.fault,
    completeSexes(wanted, store),
  ];
  const fault = faults.find(Boolean);
  if (wanted.length > 0 && fault) throw fault;
  const tables = rows.sets.length > 0 ? planTables(wanted, facts) : [];
  if (tables.length > 0) reportRows(store, explanation, reading);
  for (const note of leftOut.slice(0, MOST_WARNINGS)) reading.warn(`${store.grid.file}: ${note}`);
  if (leftOut.length > MOST_WARNINGS)
    reading.warn(`${store.grid.file}: More is left out, which --explain lists.`);
  explanation.ignored.push(...leftOut);
  return { store, sections, sets: rows.sets, tables };
}

/** `defaults` are what the names of the file and the sheet, and the user, say. */
export function readBlocks(
  grid: Grid,
  defaults: Section["title"],
  explanation: FileExplanation,
  reading: Reading,
): Block[] {
  const stores: BlockStore[] = [];
  findBlocks(grid, reading.overrides, (outline) => {
    const store = new BlockStore(
      grid,
      outline,
      planColumns(outline, reading.overrides),
      reading.options.decimal,
    );
    stores.push(store);
    return store;
  });
  let section: Section = { title: defaults, names: [grid.sheet], line: 1 };
  return stores
    .filter(({ rowCount }) => rowCount > 0)
    .map((store) => {
      const countedAt = store.outline.headerRows.map((row) => momentIn(textOf(row))).find(Boolean);
      const sections = store.sections.map((rows) => {
        section = nextSection(section, rows, grid.sheet, rows.at(0)?.line ?? store.lineAt(0));
        if (store === stores[0] && rows === store.sections[0])
          section = checkPeriod(section, grid, reading);
        return { ...section, title: { countedAt, ...section.title } };
      });
      return understand(store, sections, explanation, reading);
    });
}
