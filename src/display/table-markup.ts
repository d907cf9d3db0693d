import { escapeHtml } from "./html.js";
import { verdictMarks, type ComparedValue } from "./verdict-marks.js";

export type TableCell = string | ComparedValue;

export interface TableModel {
  columns: { label: string; group: string; numeric: boolean }[];
  rows: { group: string; cells: TableCell[] }[];
  note: string | undefined;
}

/** Splits items wherever their group changes. */
function runsOf<Item extends { group: string }>(items: Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run?.[0].group === item.group) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

function comparedHtml({ id, printed, shown, verdict }: ComparedValue): string {
  const start = `<td class="number claim ${verdict}" data-claim="${escapeHtml(id)}">`;
  const ours = `<span class="ours">${escapeHtml(shown)}</span>`;
  if (verdict === "withheld") return `${start}${ours}</td>`;
  const sign = `<span role="img" aria-label="${verdict}; printed">${verdictMarks[verdict].sign}</span>`;
  return `${start}${ours} <small>${sign}&nbsp;${escapeHtml(printed)}</small></td>`;
}

function headHtml(columns: TableModel["columns"]): string {
  const labels = columns.map(({ label, numeric }) =>
    label === ""
      ? "<td></td>"
      : `<th scope="col"${numeric ? ' class="number"' : ""}>${escapeHtml(label)}</th>`,
  );
  const spans = runsOf(columns).map(({ length, 0: { group } }) =>
    group === ""
      ? `<td colspan="${length}"></td>`
      : `<th scope="colgroup" colspan="${length}">${escapeHtml(group)}</th>`,
  );
  const rows = columns.some(({ group }) => group !== "") ? [spans, labels] : [labels];
  return `<thead>${rows.map((cells) => `<tr>${cells.join("")}</tr>`).join("")}</thead>`;
}

function keyHtml({ rows }: TableModel): string {
  const used = new Set(
    rows.flatMap(({ cells }) => cells.map((cell) => typeof cell !== "string" && cell.verdict)),
  );
  const entries = (["exact", "close", "differs", "unchecked"] as const)
    .filter((verdict) => used.has(verdict))
    .map((verdict) => `<b class="${verdict}">${verdictMarks[verdict].sign}</b>&nbsp;${verdict}`);
  return entries.length === 0 ? "" : `Ours first, then the printed value: ${entries.join(", ")}.`;
}

export function tableHtml(model: TableModel): string {
  const { columns, rows, note = "" } = model;
  const cellHtml = (cell: TableCell, index: number): string => {
    if (typeof cell !== "string") return comparedHtml(cell);
    const kind = columns[index].numeric
      ? ' class="number"'
      : cell.length > 24
        ? ' class="long"'
        : "";
    const text = escapeHtml(cell);
    return index === 0 && text ? `<th scope="row"${kind}>${text}</th>` : `<td${kind}>${text}</td>`;
  };
  const bodies = runsOf(rows).map((run) => {
    const title = escapeHtml(run[0].group);
    const heading = `<tr><th scope="rowgroup" colspan="${columns.length}">${title}</th></tr>`;
    const lines = run.map(({ cells }) => `<tr>${cells.map(cellHtml).join("")}</tr>`);
    return `<tbody>${title && heading}${lines.join("\n")}</tbody>`;
  });
  const foot = `${escapeHtml(note)} ${keyHtml(model)}`.trim();
  return (
    `<div class="table-scroll" tabindex="0"><table>${headHtml(columns)}${bodies.join("")}</table></div>` +
    (foot && `<p class="table-note">${foot}</p>`)
  );
}

function cellText(cell: TableCell): string {
  if (typeof cell === "string") return cell;
  if (cell.verdict === "withheld") return cell.shown;
  return `${cell.shown} ${verdictMarks[cell.verdict].sign} ${cell.printed}`;
}

export function tableText({ columns, rows, note }: TableModel): string {
  const header = columns.map(({ group, label }) => `${group} ${label}`.trim());
  const widths = header.map((label, index) =>
    rows.reduce((width, { cells }) => Math.max(width, cellText(cells[index]).length), label.length),
  );
  const line = (texts: string[]): string =>
    texts
      .map((text, index) => text[columns[index].numeric ? "padStart" : "padEnd"](widths[index]))
      .join("  ")
      .trimEnd();
  const body = runsOf(rows).flatMap((run) => [
    ...(run[0].group ? [run[0].group] : []),
    ...run.map(({ cells }) => line(cells.map(cellText))),
  ]);
  return [line(header), ...body, ...(note ? [note] : [])].join("\n");
}
