import { escapeHtml } from "./html.js";
import { claimsIn, fullLabel, runsOf, type TableCell, type TableModel } from "./table-model.js";
import { verdictMarks, type ComparedValue } from "./verdict-marks.js";

/** Text longer than this may wrap inside its cell. */
const LONG_TEXT = 24;

/** Whether the printed value would only repeat ours. A bound such as `<0.001` would not. */
function repeatsOurs({ printed, shown, verdict }: ComparedValue): boolean {
  return verdict === "exact" && printed.replace("−", "-") === shown.replace("−", "-");
}

function comparedHtml(claim: ComparedValue): string {
  const { id, printed, shown, verdict } = claim;
  const start = `<td class="number claim ${verdict}" data-claim="${escapeHtml(id)}">`;
  const ours = `<span class="ours">${escapeHtml(shown)}</span>`;
  if (verdict === "withheld") return `${start}${ours}</td>`;
  const sign = (label: string): string =>
    `<span role="img" aria-label="${label}">${verdictMarks[verdict].sign}</span>`;
  if (repeatsOurs(claim)) {
    return `${start}${ours} <small class="same">${sign("exact; as printed")}</small></td>`;
  }
  const theirs = `${sign(`${verdict}; printed`)}&nbsp;${escapeHtml(printed)}`;
  return `${start}${ours} <small>${theirs}</small></td>`;
}

function cellHtml(
  cell: TableCell,
  { numeric, first }: { numeric: boolean; first: boolean },
): string {
  if (typeof cell !== "string") return comparedHtml(cell);
  const text = escapeHtml(cell);
  let kind = "";
  if (numeric) kind = ' class="number"';
  else if (cell.length > LONG_TEXT) kind = ' class="long"';
  return first && text ? `<th scope="row"${kind}>${text}</th>` : `<td${kind}>${text}</td>`;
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

function keyHtml(model: TableModel): string {
  const used = new Set(claimsIn(model).map(({ verdict }) => verdict));
  const entries = (["exact", "close", "differs", "unchecked"] as const)
    .filter((verdict) => used.has(verdict))
    .map((verdict) => `<b class="${verdict}">${verdictMarks[verdict].sign}</b>&nbsp;${verdict}`);
  if (entries.length === 0) return "";
  return `Our value, then the printed one unless it is the same: ${entries.join(", ")}.`;
}

export function tableHtml(model: TableModel): string {
  const { columns, rows, note = "" } = model;
  const rowHtml = (cells: TableCell[]): string =>
    cells
      .map((cell, index) => cellHtml(cell, { numeric: columns[index].numeric, first: index === 0 }))
      .join("");
  const bodies = runsOf(rows).map((run) => {
    const title = escapeHtml(run[0].group);
    const heading = `<tr><th scope="rowgroup" colspan="${columns.length}">${title}</th></tr>`;
    const lines = run.map(({ cells }) => `<tr>${rowHtml(cells)}</tr>`);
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
  const marked = `${cell.shown} ${verdictMarks[cell.verdict].sign}`;
  return repeatsOurs(cell) ? marked : `${marked} ${cell.printed}`;
}

export function tableText({ columns, rows, note }: TableModel): string {
  const header = columns.map(fullLabel);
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
