import { InputError } from "../errors.js";
import { currentHost, type MimeBundle } from "../host.js";
import { isObject } from "../objects.js";
import { plural } from "../text.js";
import { configFor } from "./chart-config.js";
import { chartRows } from "./chart-data.js";
import { checkFields } from "./check-fields.js";
import { checkNumbers } from "./check-numbers.js";
import { inlineFiles, type ReadNow } from "./inline-files.js";
import { addInteraction } from "./interaction.js";
import { TEXT, VEGA_LITE } from "./mime.js";
import { plainSpec } from "./plain-spec.js";
import type { ChartSpec } from "./spec.js";
import { showDatesInUtc } from "./utc-dates.js";

const readFromNotebook: ReadNow = (path, encoding) => currentHost().readNow?.(path, encoding);

export function figureBundle(chart: ChartSpec, read = readFromNotebook): MimeBundle {
  if (!isObject(chart)) {
    throw new InputError("A figure needs a Vega-Lite specification, which is an object.", {
      hint: 'To draw rows, write figure(lineChart(rows, { x: "year", y: "mode" })).',
    });
  }
  const spec = plainSpec(chart);
  inlineFiles(spec, read);
  checkFields(spec);
  checkNumbers(spec);
  showDatesInUtc(spec);
  const config = configFor(spec);
  addInteraction(spec);
  const about = typeof spec.description === "string" ? spec.description : "a chart";
  return {
    [VEGA_LITE]: { ...spec, $schema: "https://vega.github.io/schema/vega-lite/v5.json", config },
    [TEXT]: `Figure: ${about} (${plural(chartRows(spec).length, "row")})`,
  };
}

/**
 * Shows a Vega-Lite chart under the cell, in the reports' theme. Tooltips are added, and so are
 * selection by colour and zoom on long series, unless the chart has `params` of its own. Local
 * files that it names are put into it, and its dates are shown in UTC.
 */
export function figure(chart: ChartSpec): void {
  currentHost().display(figureBundle(chart));
}
