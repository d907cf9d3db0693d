import { allViews, type ChartSpec } from "../../display/spec.js";

/** Room beside a plot for its axis, and for labels at the lines' ends. */
const AXIS = 55;
const LABELS = 75;

/** Restacks and narrows a chart for a phone, where scaling it down would make its text too small. */
export function fitWidth(chart: ChartSpec, available: number): ChartSpec {
  if (available >= 600) return chart;
  const spec = structuredClone(chart);
  const views = allViews(spec);
  const labelled = views.some((view) => JSON.stringify(view.mark ?? "").includes('"text"'));
  const width = available - AXIS - (labelled ? LABELS : 10);
  for (const view of views) {
    if ("hconcat" in view) [view.vconcat, view.hconcat] = [view.hconcat, undefined];
    if ("columns" in view) view.columns = 1;
    if (typeof view.width === "number" || view === spec) view.width = width;
    if (typeof view.height === "number") view.height = Math.min(view.height, 280);
  }
  const legend = { direction: "vertical" };
  const config = spec.config as { legend?: object } | undefined;
  // Through JSON, because Vega-Lite takes a key with an undefined value as present.
  const narrowed = { ...spec, config: { ...config, legend: { ...config?.legend, ...legend } } };
  return JSON.parse(JSON.stringify(narrowed)) as ChartSpec;
}
