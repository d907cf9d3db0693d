import { groups } from "d3-array";
import { figureBundle } from "../../display/figure.js";
import { HTML } from "../../display/mime.js";
import { withSvg } from "../../display/node/svg.js";
import type { ChartSpec } from "../../display/spec.js";
import { outputsHtml } from "../../notebook/outputs-html.js";
import { siteAssets } from "../../report/site/assets.js";
import { selfContained } from "../../report/site/single-file.js";
import { createRender } from "../../report/site/templates.js";
import { formats, rowsTable, summariseNotes } from "../format.js";
import { deathsChart, trendChart } from "../measure-charts.js";
import type { Row } from "../row.js";

async function chartHtml(chart: ChartSpec | undefined, alt: string): Promise<string> {
  return chart
    ? outputsHtml([{ kind: "display", data: await withSvg(figureBundle(chart)) }], () => ({ alt }))
    : "";
}

/** One self-contained page. */
export async function measureReport(
  rows: readonly Row[],
  method: string,
  warnings: readonly string[],
): Promise<string> {
  const populations = [];
  for (const [name, unordered] of groups(rows, ({ population }) => population)) {
    const own = [...unordered].sort(
      (a, b) => parseInt(a.period ?? "0") - parseInt(b.period ?? "0"),
    );
    populations.push({
      name,
      count: own.length,
      trend: await chartHtml(trendChart(own), `The mode and life expectancy over time: ${name}`),
      deaths: await chartHtml(deathsChart(own), `Deaths by age: ${name}`),
      table: rowsTable(own)[HTML],
    });
  }
  const context = {
    root: "",
    site: { lang: "en" },
    method,
    populations,
    notes: [...warnings, ...summariseNotes(rows)],
  };
  const files = siteAssets(process.cwd()).set("measures.csv", formats.csv(rows));
  return selfContained(createRender(process.cwd())("measure.njk", context), "", files);
}
