import { escapeHtml, scriptJson } from "../display/html.js";
import { HTML, SVG, TEXT, VEGA_LITE } from "../display/mime.js";
import type { MimeBundle } from "../host.js";
import type { Output } from "./notebook-types.js";

export interface ChartDetails {
  /** The text alternative. */
  alt: string;
  /** The address of its downloads, less their endings. Default: no downloads. */
  downloads?: string;
}

export const chartDownloads = { SVG: ".svg", Data: ".csv", "Vega-Lite": ".vl.json" } as const;

function chartHtml(data: MimeBundle, { alt, downloads }: ChartDetails): string {
  const links = Object.entries(chartDownloads).map(
    ([label, ending]) =>
      `<a download href="${escapeHtml(`${downloads ?? ""}${ending}`)}">${label}</a>`,
  );
  const svg = typeof data[SVG] === "string" ? data[SVG] : "";
  return (
    `<div class="chart"><div class="chart-controls"></div>` +
    `<div class="chart-view" role="img" aria-label="${escapeHtml(alt)}">` +
    `<div aria-hidden="true">${svg}</div></div>` +
    `<script type="application/json">${scriptJson(data[VEGA_LITE])}</script>` +
    (downloads === undefined ? "" : `<p class="downloads">${links.join(" ")}</p>`) +
    `</div>`
  );
}

const textHtml = (text: string, kind: string): string =>
  `<pre class="output ${kind}" tabindex="0">${escapeHtml(text.replace(/\n$/, ""))}</pre>`;

/** The HTML of a cell's outputs. `describe` is given the position of each chart among them. */
export function outputsHtml(
  outputs: readonly Output[],
  describe: (chart: number) => ChartDetails,
): string {
  let charts = 0;
  const parts = outputs.map((output) => {
    if (output.kind === "stream") return textHtml(output.text, output.name);
    const { data } = output;
    if (VEGA_LITE in data) return chartHtml(data, describe(charts++));
    if (typeof data[HTML] === "string") return data[HTML];
    return typeof data[TEXT] === "string" ? textHtml(data[TEXT], "result") : "";
  });
  return parts.join("\n");
}

/** The rich outputs of a cell, without its streams. */
export function bundlesOf({ outputs }: { outputs: readonly Output[] }): MimeBundle[] {
  return outputs.flatMap((output) => (output.kind === "stream" ? [] : [output.data]));
}
