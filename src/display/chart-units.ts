import { isObject, objectOr } from "../objects.js";
import { rowsOf, type ChartRow } from "./chart-data.js";
import { childViews, columnOf, type ChartSpec } from "./spec.js";

/** A view with one mark, and the encoding and rows that it has or inherits. */
export interface Unit {
  view: ChartSpec;
  /** The type of its mark, such as `line`. */
  mark: string;
  encoding: Record<string, unknown>;
  /** Before any transform. */
  rows: ChartRow[];
}

/** A layer's encoding, completed by that of the view around it as Vega-Lite does. */
export function inheritEncoding(outer: Record<string, unknown>, view: ChartSpec): Unit["encoding"] {
  const encoding = { ...outer };
  for (const [channel, own] of Object.entries(objectOr(view.encoding))) {
    const refines = isObject(own) && ("field" in own || "datum" in own);
    encoding[channel] = refines ? { ...objectOr(outer[channel]), ...own } : own;
  }
  return encoding;
}

export function unitsOf(chart: ChartSpec): Unit[] {
  function visit(view: ChartSpec, outer: Pick<Unit, "encoding" | "rows">): Unit[] {
    const encoding = inheritEncoding(outer.encoding, view);
    const rows = view.data === undefined ? outer.rows : (rowsOf(view.data, chart) ?? []);
    const mark = isObject(view.mark) ? view.mark.type : view.mark;
    if (typeof mark === "string") return [{ view, mark, encoding, rows }];
    return childViews(view).flatMap((child) => visit(child, { encoding, rows }));
  }
  return visit(chart, { encoding: {}, rows: [] });
}

/** The distinct values of a channel's field. There are none where a transform computes it. */
export function distinctValues(rows: readonly ChartRow[], channel: unknown): unknown[] {
  const { field } = objectOr(channel);
  if (typeof field !== "string") return [];
  const column = columnOf(field);
  const values = new Set(rows.map((row) => row[column]));
  return [...values].filter((value) => value !== undefined && !isObject(value));
}

/** Whether a channel shows a field's own values as separate categories. */
export function isCategorical(channel: unknown): boolean {
  const { field, type, bin, timeUnit, aggregate, scale } = objectOr(channel);
  if (field === undefined || bin || timeUnit || aggregate) return false;
  // Without a type, Vega-Lite takes a field on a continuous scale to be a quantity.
  if (type === undefined)
    return !/^(linear|log|pow|sqrt|symlog|time|utc)$/.test(String(objectOr(scale).type));
  return type === "nominal" || type === "ordinal";
}
