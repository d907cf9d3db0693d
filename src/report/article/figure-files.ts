import { columnsOf, toCsv } from "../../display/csv.js";
import { SVG, VEGA_LITE } from "../../display/mime.js";
import { chartRows, type ChartSpec } from "../../display/spec.js";
import type { MimeBundle } from "../../host.js";
import { chartDownloads } from "../../notebook/outputs-html.js";

function flatten(row: object): object {
  const flat = (value: unknown): unknown =>
    typeof value === "object" && value !== null ? JSON.stringify(value) : value;
  return Object.fromEntries(Object.entries(row).map(([key, value]) => [key, flat(value)]));
}

/** A chart's picture, data and specification, as files whose paths start with `stem`. */
export function figureFiles(stem: string, bundle: MimeBundle): [path: string, content: string][] {
  const spec = bundle[VEGA_LITE] as ChartSpec;
  const rows = chartRows(spec).map(flatten);
  return [
    [stem + chartDownloads.SVG, bundle[SVG] as string],
    [stem + chartDownloads.Data, toCsv(columnsOf(rows), rows)],
    [stem + chartDownloads["Vega-Lite"], `${JSON.stringify(spec)}\n`],
  ];
}
