// Arranges a report's cells for reading: the key figure first, reference folded, code out of the way.
import type { ExecutedNotebook } from "../../notebook/notebook-types.js";
import type { TableUse } from "../../replication/analysis-table.js";
import type { CellView } from "../article/cell-view.js";
import { tableSources } from "./table-sources.js";

/** A cell with all that stands in its row of links. */
export interface Block {
  cell: CellView;
  /** Whether it has a row of links at all. */
  hasLinks: boolean;
  /** The cell's outputs, less the links that have moved to that row. */
  html: string;
  /** Earlier cells that show nothing but folded code. */
  helpers: CellView[];
  /** The HTML of the cell's links to downloads. */
  downloads: string;
  /** The analysis tables that it draws on. */
  tables: TableUse[];
}

/** Blocks that are hidden until the reader asks for them. */
export interface Fold {
  /** The names of the exhibits inside, such as `Table 2`. */
  exhibits: string[];
  blocks: Block[];
}

export interface Layout {
  /** The cells tagged `key-figure`. */
  key: Block[];
  body: (Block | Fold)[];
}

const DOWNLOADS = /<p class="downloads[^"]*">.*?<\/p>/g;
const LESSON_TAGS = ["exercise", "check", "hint", "solution"];

const isPartOfExercise = ({ tags }: CellView): boolean =>
  tags.some((tag) => LESSON_TAGS.includes(tag));

/** Whether a cell has a row of links, which it has unless its code is open to be read. */
function hasLinks(cell: CellView): boolean {
  if (cell.kind !== "code" || cell.tags.includes("omitted")) return false;
  return !cell.code?.open && !isPartOfExercise(cell);
}

function isSilent(cell: CellView): boolean {
  return hasLinks(cell) && !cell.exhibit && cell.html.trim() === "";
}

/** Tells the helpers of one row apart, where the author has not named them. */
function namedHelpers(helpers: CellView[], notebook: ExecutedNotebook | undefined): CellView[] {
  const isSetUp = ({ index }: CellView): boolean =>
    /^import\b/m.test(notebook?.cells[index].source ?? "");
  const steps = helpers.filter((helper) => helper.code?.summary === "Code" && !isSetUp(helper));
  return helpers.map((helper) => {
    if (helper.code?.summary !== "Code") return helper;
    const step = steps.length > 1 ? `Step ${steps.indexOf(helper) + 1}` : "Preparation";
    return { ...helper, code: { ...helper.code, summary: isSetUp(helper) ? "Set-up" : step } };
  });
}

/** With several charts in a cell, each keeps its own links. */
function blockOf(cell: CellView, helpers: CellView[], tables: TableUse[]): Block {
  const links = cell.kind === "code" ? (cell.html.match(DOWNLOADS) ?? []) : [];
  const downloads = links.length === 1 && hasLinks(cell) ? links[0] : "";
  const html = downloads ? cell.html.replace(DOWNLOADS, "") : cell.html;
  return { cell, hasLinks: hasLinks(cell), html, helpers, downloads, tables };
}

/** A silent cell joins the next cell that shows something, or else the last one that did. */
function hostOf(position: number, cells: readonly CellView[]): CellView | undefined {
  const shows = (cell: CellView): boolean =>
    cell.kind === "code" && !cell.tags.includes("omitted") && !isSilent(cell);
  const next = cells.slice(position).find(shows);
  const host = next ?? cells.slice(0, position).filter(shows).at(-1);
  return host && hasLinks(host) ? host : undefined;
}

function blocksOf(cells: readonly CellView[], notebook: ExecutedNotebook | undefined): Block[] {
  const sources = tableSources(notebook?.cells ?? []);
  const hosts = cells.map((cell, position) =>
    isSilent(cell) ? hostOf(position, cells) : undefined,
  );
  return cells
    .filter((_, position) => !hosts[position])
    .map((cell) => {
      const helpers = cells.filter((_, position) => hosts[position] === cell);
      const tables = cell.exhibit ? (sources.at(cell.index) ?? []) : [];
      return blockOf(cell, namedHelpers(helpers, notebook), tables);
    });
}

/** The levels of the headings in a cell of prose, in order. */
function headingLevels({ kind, html }: CellView): number[] {
  if (kind !== "markdown") return [];
  return [...html.matchAll(/<h([2-6])[ >]/g)].map(([, level]) => Number(level));
}

/** After prose tagged `fold`, the rest of its section is folded. */
function withFolds(blocks: Block[]): Layout["body"] {
  const body: Layout["body"] = [];
  let sectionLevel = 2;
  let open: { level: number; fold: Fold } | undefined;
  for (const block of blocks) {
    const { kind, tags, exhibit } = block.cell;
    const levels = headingLevels(block.cell);
    sectionLevel = levels.at(-1) ?? sectionLevel;
    if (open && Math.min(...levels) > open.level) {
      open.fold.blocks.push(block);
      if (exhibit?.name) open.fold.exhibits.push(exhibit.name);
      continue;
    }
    body.push(block);
    open = undefined;
    if (kind === "markdown" && tags.includes("fold")) {
      open = { level: Math.min(sectionLevel, ...levels), fold: { exhibits: [], blocks: [] } };
      body.push(open.fold);
    }
  }
  return body.filter((part) => !("blocks" in part) || part.blocks.length > 0);
}

/** Without the notebook, as on the front page, no exhibit is marked with its tables. */
export function layOut(cells: readonly CellView[], notebook?: ExecutedNotebook): Layout {
  const blocks = blocksOf(cells, notebook);
  const isKey = ({ cell }: Block): boolean => cell.tags.includes("key-figure");
  return { key: blocks.filter(isKey), body: withFolds(blocks.filter((block) => !isKey(block))) };
}
