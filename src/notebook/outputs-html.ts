import { terminalHtml } from "../display/ansi.js";
import { escapeHtml, scriptJson } from "../display/html.js";
import { isLargeTable, largeTableHtml } from "../display/large-table.js";
import { leastWidth } from "../display/legible-width.js";
import { HTML, SVG, TABLE, TEXT, VEGA_LITE } from "../display/mime.js";
import type { TableModel } from "../display/table-model.js";
import type { MimeBundle } from "../host.js";
import { objectOr } from "../objects.js";
import type { Output } from "./notebook-types.js";

export interface ChartDetails {
  /** The text alternative. */
  alt: string;
  /** The address of its downloads, less their endings. Default: no downloads. */
  downloads?: string;
}

export const chartDownloads = { SVG: ".svg", Data: ".csv", "Vega-Lite": ".vl.json" } as const;

function downloadsHtml(stem: string): string {
  const links = Object.entries(chartDownloads).map(
    ([label, ending]) => `<a download href="${escapeHtml(stem + ending)}">${label}</a>`,
  );
  return `<p class="downloads screen-only">${links.join(" ")}</p>`;
}

function chartHtml(data: MimeBundle, { alt, downloads }: ChartDetails): string {
  const svg = typeof data[SVG] === "string" ? data[SVG] : "";
  return (
    `<div class="chart"><div class="chart-controls screen-only"></div>` +
    `<div class="chart-view" role="img" aria-label="${escapeHtml(alt)}" tabindex="0">` +
    `<div aria-hidden="true" style="--least-width: ${leastWidth(svg)}px">${svg}</div></div>` +
    `<script type="application/json">${scriptJson(data[VEGA_LITE])}</script>` +
    (downloads === undefined ? "" : downloadsHtml(downloads)) +
    `</div>`
  );
}

function textHtml(text: string, kind: string): string {
  return `<pre class="output ${kind}" tabindex="0">${terminalHtml(text.replace(/\n$/, ""))}</pre>`;
}

/** The address of a picture that a cell shows by itself, as Jupyter's `display` allows. */
function pictureAddress(data: MimeBundle): string | undefined {
  if (typeof data[SVG] === "string") return `data:${SVG},${encodeURIComponent(data[SVG])}`;
  for (const type of ["image/png", "image/jpeg", "image/gif"]) {
    const base64 = data[type];
    if (typeof base64 === "string") return `data:${type};base64,${base64}`;
  }
  return undefined;
}

/** Markdown, LaTeX or JSON that comes with no plain text is shown as it is written. */
function otherText(data: MimeBundle): string | undefined {
  const type = Object.keys(data).find((name) => /^text\/|^application\/json$/.test(name));
  if (type === undefined) return undefined;
  return typeof data[type] === "string" ? data[type] : JSON.stringify(data[type], null, 2);
}

function otherHtml(data: MimeBundle): string {
  if (typeof data[HTML] === "string") return data[HTML];
  const text = typeof data[TEXT] === "string" ? data[TEXT] : undefined;
  const picture = pictureAddress(data);
  if (picture !== undefined) {
    return `<img src="${escapeHtml(picture)}" alt="${escapeHtml(text ?? "A picture")}">`;
  }
  const shown = text ?? otherText(data);
  return shown === undefined ? "" : textHtml(shown, "result");
}

/** The cells of a table that `table()` showed. */
export function tableModelOf(data: MimeBundle): TableModel | undefined {
  return objectOr(data[TABLE]).model as TableModel | undefined;
}

/**
 * The HTML of a cell's outputs. `describe` is given the position of each chart among them, and
 * `offerTable` gives the address at which a large table can be downloaded.
 */
export function outputsHtml(
  outputs: readonly Output[],
  describe: (chart: number) => ChartDetails,
  offerTable?: (model: TableModel) => string,
): string {
  const charts = bundlesOf({ outputs }).filter((data) => VEGA_LITE in data);
  const parts = outputs.map((output) => {
    if (output.kind === "stream") return textHtml(output.text, output.name);
    const { data } = output;
    if (VEGA_LITE in data) return chartHtml(data, describe(charts.indexOf(data)));
    const model = tableModelOf(data);
    if (!model || !isLargeTable(model)) return otherHtml(data);
    return largeTableHtml(model, otherHtml(data), offerTable?.(model));
  });
  return parts.filter((part) => part !== "").join("\n");
}

/** The rich outputs of a cell, without its streams. */
export function bundlesOf({ outputs }: { outputs: readonly Output[] }): MimeBundle[] {
  return outputs.flatMap((output) => (output.kind === "stream" ? [] : [output.data]));
}
