import { InputError } from "../errors.js";
import { currentHost, type MimeBundle } from "../host.js";
import { addInteraction } from "./interaction.js";
import { TEXT, VEGA_LITE } from "./mime.js";
import { isObject, objectOr } from "../objects.js";
import { allViews, chartRows, type ChartSpec } from "./spec.js";
import { theme } from "./theme.js";

function merge(base: object, overrides: object): Record<string, unknown> {
  const merged: Record<string, unknown> = { ...base };
  for (const [key, value] of Object.entries(overrides)) {
    const old = merged[key];
    merged[key] = isObject(old) && isObject(value) ? merge(old, value) : value;
  }
  return merged;
}

export function figureBundle(chart: ChartSpec): MimeBundle {
  // A copy, so that later changes to the rows do not alter a figure already shown.
  const spec = JSON.parse(JSON.stringify(chart)) as ChartSpec;
  for (const view of allViews(spec)) {
    const { url } = objectOr(view.data);
    if (url === undefined) continue;
    throw new InputError(`A figure cannot load ${JSON.stringify(url)}: reports work offline.`, {
      hint: "Pass the rows themselves, as `data: { values: rows }`.",
    });
  }
  addInteraction(spec);
  const about = typeof spec.description === "string" ? spec.description : "a chart";
  return {
    [VEGA_LITE]: {
      ...spec,
      $schema: "https://vega.github.io/schema/vega-lite/v5.json",
      config: merge(theme, objectOr(spec.config)),
    },
    [TEXT]: `Figure: ${about} (${chartRows(spec).length} rows)`,
  };
}

/**
 * Shows a Vega-Lite chart under the cell, in the reports' theme. Tooltips, selection by colour and
 * zoom on long series are added, unless the chart has `params` of its own.
 */
export function figure(chart: ChartSpec): void {
  currentHost().display(figureBundle(chart));
}
