// How a page shows a table that would fill several screens.
import { plural } from "../text.js";
import { escapeHtml } from "./html.js";
import { claimsIn, type TableModel } from "./table-model.js";
import { verdictGrid } from "./verdict-grid.js";

/** A table opens as a picture if it has at least this many verdicts, in more than FEW_ROWS rows. */
const MANY_VERDICTS = 24;
const FEW_ROWS = 8;
/** Any other table scrolls under its header if it has more rows than this. */
const MANY_ROWS = 25;

function opensAsPicture(model: TableModel): boolean {
  const judged = claimsIn(model).filter(({ verdict }) => verdict !== "withheld");
  return judged.length >= MANY_VERDICTS && model.rows.length > FEW_ROWS;
}

export function isLargeTable(model: TableModel): boolean {
  return opensAsPicture(model) || model.rows.length > MANY_ROWS;
}

/** The stylesheet does the filtering, so that it works without scripts. */
function filterHtml(model: TableModel): string {
  const differing = model.rows.filter(({ cells }) =>
    cells.some((cell) => typeof cell !== "string" && cell.verdict === "differs"),
  );
  if (differing.length === 0) return "";
  const words = `Show only the ${plural(differing.length, "row")} where we differ`;
  const box = `<input type="checkbox" class="only-differing">`;
  return `<label class="table-filter screen-only published-only">${box} ${words}</label>`;
}

/** Wraps the HTML of a large table. `download` is the address of its CSV, if there is one. */
export function largeTableHtml(model: TableModel, table: string, download?: string): string {
  const link = `<a download href="${escapeHtml(download ?? "")}">Data</a>`;
  const downloads = download === undefined ? "" : `<p class="downloads screen-only">${link}</p>`;
  if (!opensAsPicture(model)) return `<div class="long-table">${table}</div>${downloads}`;
  const summary = `The whole table, ${plural(model.rows.length, "row")}`;
  return (
    verdictGrid(model) +
    `<details class="whole-table long-table"><summary>${summary}</summary>` +
    `${filterHtml(model)}${table}</details>${downloads}`
  );
}
