// A large table of claims at a glance: one square for each claim, with the table turned on its side.
import { plural } from "../text.js";
import { escapeHtml } from "./html.js";
import {
  claimColumns,
  claimsIn,
  fullLabel,
  isClaimCell,
  runsOf,
  type TableModel,
} from "./table-model.js";
import { verdictMarks } from "./verdict-marks.js";

/** The most squares that stand side by side. */
const LINE_LENGTH = 66;
/** A panel takes the room of at least this many squares, so that its title fits. */
const LEAST_PANEL = 11;
/** The names of a panel's first and last rows are shown if they are no longer than this. */
const SHORT_NAME = 12;

type Row = TableModel["rows"][number];

/** Neighbouring rows of the table that share a heading. */
interface Panel {
  title: string;
  rows: Row[];
}

/** Without headings of its own, a table whose first column repeats is divided by that column. */
function groupedRows({ rows }: TableModel): Row[] {
  if (rows.some(({ group }) => group !== "")) return rows;
  const byFirstCell = rows.map(({ cells }) => ({
    group: isClaimCell(cells[0]) ? "" : cells[0],
    cells,
  }));
  return runsOf(byFirstCell).length * 3 <= rows.length ? byFirstCell : rows;
}

function panelsOf(model: TableModel): Panel[] {
  const panels: Panel[] = [];
  for (const run of runsOf(groupedRows(model))) {
    for (let start = 0; start < run.length; start += LINE_LENGTH) {
      panels.push({ title: run[0].group, rows: run.slice(start, start + LINE_LENGTH) });
    }
  }
  return panels;
}

const roomOf = ({ rows }: Panel): number => Math.max(rows.length, LEAST_PANEL);

function linesOf(panels: Panel[]): Panel[][] {
  const lines: Panel[][] = [];
  let used = Infinity;
  for (const panel of panels) {
    if (used + roomOf(panel) > LINE_LENGTH) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(panel);
    used += roomOf(panel);
  }
  return lines;
}

/** The first text in a row that does not repeat its heading, such as a year. */
function nameOf({ group, cells }: Row): string {
  return cells.find((cell): cell is string => !isClaimCell(cell) && cell !== group) ?? "";
}

function squareHtml(row: Row, column: number): string {
  const cell = row.cells[column];
  if (!isClaimCell(cell)) return "<i></i>";
  const { id, shown, printed, verdict } = cell;
  const title = escapeHtml(`${nameOf(row)}: ours ${shown}, printed ${printed}`);
  return `<i class="${verdict}" data-square="${escapeHtml(id)}" title="${title}"></i>`;
}

function rangeHtml(rows: Row[]): string {
  const names = [...new Set([rows[0], rows[rows.length - 1]].map(nameOf))];
  if (names.some((name) => name.length > SHORT_NAME)) return "";
  const spans = names.map((name) => `<span>${escapeHtml(name)}</span>`);
  return `<div class="grid-range">${spans.join(" ")}</div>`;
}

function panelHtml(panel: Panel, model: TableModel): string {
  const columns = claimColumns(model);
  const labels = columns.map(
    (index) => `<div>${escapeHtml(fullLabel(model.columns[index]))}</div>`,
  );
  const squares = columns.flatMap((index) => panel.rows.map((row) => squareHtml(row, index)));
  return (
    `<div class="grid-labels">${labels.join("")}</div>` +
    `<div class="grid-panel" style="--room: ${roomOf(panel)}; --squares: ${panel.rows.length}">` +
    `<div class="grid-title">${escapeHtml(panel.title)}</div>` +
    `<div class="grid-squares">${squares.join("")}</div>${rangeHtml(panel.rows)}</div>`
  );
}

function keyHtml(model: TableModel): string {
  const claims = claimsIn(model);
  const entries = (["exact", "close", "differs", "unchecked"] as const).flatMap((name) => {
    const count = claims.filter(({ verdict }) => verdict === name).length;
    if (count === 0) return [];
    const { meaning } = verdictMarks[name];
    return `<span title="${meaning}"><i class="${name}"></i>${name} ${count.toLocaleString("en")}</span>`;
  });
  const lead = `<span>${plural(claims.length, "printed value")}, one square each:</span>`;
  return `<p class="grid-key">${lead} ${entries.join(" ")}</p>`;
}

/** The HTML of the grid. Its key gives the counts in words, for those who cannot see it. */
export function verdictGrid(model: TableModel): string {
  const lines = linesOf(panelsOf(model)).map((line) => {
    const panels = line.map((panel) => panelHtml(panel, model));
    return `<div class="grid-line">${panels.join("")}</div>`;
  });
  const picture = `<div aria-hidden="true">${lines.join("\n")}</div>`;
  return `<div class="verdict-grid screen-only published-only">${keyHtml(model)}${picture}</div>`;
}
