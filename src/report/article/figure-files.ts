// A cell's outputs as a report shows them, and the files that it offers for download.
import { chartRows } from "../../display/chart-data.js";
import { columnsOf, toCsv } from "../../display/csv.js";
import { SVG, VEGA_LITE } from "../../display/mime.js";
import type { ChartSpec } from "../../display/spec.js";
import { tableCsv, type TableModel } from "../../display/table-model.js";
import type { MimeBundle } from "../../host.js";
import type { ExecutedCell } from "../../notebook/notebook-types.js";
import {
  bundlesOf,
  chartDownloads,
  outputsHtml,
  type ChartDetails,
} from "../../notebook/outputs-html.js";
import { withoutStatusLines } from "../../notebook/status-lines.js";
import { objectOr } from "../../objects.js";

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

export interface OutputSetting {
  /** The cell's anchor, which names its downloads. */
  id: string;
  /** The caption, in plain text. */
  caption: string;
  /** Receives the downloads, by their paths from the report's folder. */
  files: Map<string, string>;
}

/** The HTML of a cell's outputs in a report. */
export function shownOutputs(cell: ExecutedCell, { id, caption, files }: OutputSetting): string {
  if (cell.options.output === false) return "";
  const charts = bundlesOf(cell).filter((bundle) => VEGA_LITE in bundle);
  const stemAt = (position: number): string =>
    `figures/${id}${position === 0 ? "" : `~${position + 1}`}`;

  function describe(position: number): ChartDetails {
    const downloads = stemAt(position);
    for (const [path, content] of figureFiles(downloads, charts[position]))
      files.set(path, content);
    const { description } = objectOr(charts[position][VEGA_LITE]);
    const described = typeof description === "string" ? description : caption;
    return { alt: cell.alt ?? cell.options["fig-alt"] ?? (described || "A chart"), downloads };
  }

  let position = charts.length;
  function offerTable(model: TableModel): string {
    const path = `${stemAt(position)}.csv`;
    position += 1;
    files.set(path, tableCsv(model));
    return path;
  }

  return outputsHtml(withoutStatusLines(cell), describe, offerTable);
}
