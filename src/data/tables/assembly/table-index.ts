// Lists the tables of a file, each as the pieces of blocks that hold it. No value is copied yet.
import { extent } from "d3-array";
import type { Sex } from "../../../demography/demography-types.js";
import { curveOf } from "../column.js";
import type { Measure } from "../roles/measures.js";
import { readLabel } from "../roles/read-label.js";
import { readTitle } from "../roles/read-title.js";
import type { RowSet } from "../roles/row-sets.js";
import { quantityOf } from "../roles/table-plans.js";
import type { Block, Section } from "./read-blocks.js";
import { storedColumn } from "./stored-columns.js";

export interface Piece {
  readonly block: Block;
  readonly set: RowSet;
  readonly measures: readonly Measure[];
}

export interface TableEntry {
  readonly population: string | undefined;
  readonly sex: Sex | undefined;
  readonly period: string | undefined;
  readonly pieces: Piece[];
}

export const sectionOf = ({ block, set }: Piece): Section => block.sections[set.section];

/** The name of a sheet, unless it is a sex, a period or a quantity. */
function sheetNameOf({ store }: Block): string {
  const { sheet } = store.grid;
  const { quantity, sex, period } = readTitle(sheet);
  return (quantity ?? sex ?? period) === undefined ? sheet : "";
}

function indexBy(
  blocks: readonly Block[],
  nameOf: (piece: Piece) => string | undefined,
): TableEntry[] {
  const entries = new Map<string, TableEntry>();
  for (const block of blocks) {
    for (const set of block.sets) {
      for (const measures of block.tables) {
        const piece = { block, set, measures };
        const [lead] = measures;
        const { title } = sectionOf(piece);
        const sex =
          (lead.isSexWeak ? (set.sex ?? lead.sex) : (lead.sex ?? set.sex)) ??
          set.indicator?.label.sex ??
          title.sex;
        const period = lead.period ?? set.period ?? title.period;
        const population = [nameOf(piece), lead.qualifier].filter(Boolean).join(", ") || undefined;
        const key = `${population ?? ""}\n${sex ?? ""}\n${period ?? ""}`;
        const entry = entries.get(key);
        if (entry) entry.pieces.push(piece);
        else entries.set(key, { population, sex, period, pieces: [piece] });
      }
    }
  }
  return [...entries.values()];
}

/** Whether two sections give one table the same quantity at the same ages. */
function hasClash({ pieces }: TableEntry): boolean {
  if (pieces.every((piece) => sectionOf(piece) === sectionOf(pieces[0]))) return false;
  const taken = new Map<string, Section>();
  for (const piece of pieces) {
    const section = sectionOf(piece);
    for (const measure of piece.measures) {
      const quantity =
        quantityOf(measure) ??
        piece.set.indicator?.explanation.name ??
        section.title.quantity ??
        measure.shape;
      const [first = 0, last = -1] = extent(
        curveOf(storedColumn(piece.block.store, piece.set.groups, measure)).ages,
      );
      // One age in common is a row that was repeated after a page break.
      for (let age = first + 1; age < last; age++) {
        const key = `${quantity ?? ""} ${age}`;
        if ((taken.get(key) ?? section) !== section) return true;
        taken.set(key, section);
      }
    }
  }
  return false;
}

/** For each section, the words of its titles that not all the others have. */
function sectionNames(blocks: readonly Block[]): Map<Section, string> {
  const sections = blocks.flatMap((block) => block.sections);
  const wordsIn = ({ names }: Section): string[] =>
    [
      ...new Set(names.flatMap((name) => (readLabel(name).rest ? name.split(/[\s,:;]+/) : []))),
    ].filter((word) => {
      const { sex, period } = readLabel(word);
      return word !== "" && (word.length === 1 || (sex ?? period) === undefined);
    });
  const words = sections.map(wordsIn);
  const common = new Set(words[0].filter((word) => words.every((own) => own.includes(word))));
  return new Map(
    sections.map((section, at) => [
      section,
      words[at].filter((word) => !common.has(word)).join(" "),
    ]),
  );
}

/** The tables in the order in which they first appear. Titles name them only where they must. */
export function indexTables(blocks: readonly Block[]): TableEntry[] {
  const sheetNames = new Map(blocks.map((block) => [block, sheetNameOf(block)]));
  const unnamed = blocks.filter(({ sets }) => sets.some(({ name }) => name === undefined));
  const hasSheetNames = new Set(unnamed.map((block) => sheetNames.get(block))).size > 1;
  const plainly = indexBy(
    blocks,
    ({ block, set }) => set.name ?? (hasSheetNames ? sheetNames.get(block) : undefined),
  );
  if (!plainly.some(hasClash)) return plainly;
  const names = sectionNames(blocks);
  const titleOf = (piece: Piece): string =>
    [piece.set.name, names.get(sectionOf(piece))].filter(Boolean).join(", ");
  const byTitle = indexBy(blocks, titleOf);
  if (!byTitle.some(hasClash)) return byTitle;
  const placeOf = (piece: Piece): string =>
    `${piece.block.store.grid.sheet} line ${sectionOf(piece).line}`.trim();
  return indexBy(blocks, (piece) =>
    [titleOf(piece), `table at ${placeOf(piece)}`].filter(Boolean).join(", "),
  );
}
