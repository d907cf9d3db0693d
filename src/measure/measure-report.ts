import { groups } from "d3-array";
import { figureBundle } from "../display/figure.js";
import { lineChart } from "../display/line-chart.js";
import { HTML } from "../display/mime.js";
import { withSvg } from "../display/node/svg.js";
import type { ChartSpec } from "../display/spec.js";
import { outputsHtml } from "../notebook/outputs-html.js";
import { siteAssets } from "../report/site/assets.js";
import { selfContained } from "../report/site/single-file.js";
import { createRender } from "../report/site/templates.js";
import { formats, rowsTable, summariseNotes } from "./format.js";
import type { Row } from "./row.js";

const sexOf = ({ sex }: Row): string => sex ?? "sex not stated";

function trendChart(rows: readonly Row[]): ChartSpec | undefined {
  const dated = rows
    .map((row) => ({ row, year: parseInt(row.period ?? "") }))
    .filter(({ year }) => year > 0);
  if (new Set(dated.map(({ year }) => year)).size < 2) return undefined;
  const points = dated.flatMap(({ row, year }) => [
    { year, sex: sexOf(row), measure: "mode", age: row.mode, low: row.modeLow, high: row.modeHigh },
    { year, sex: sexOf(row), measure: "life expectancy", age: row.e0, low: null, high: null },
  ]);
  const band = "modeLow" in rows[0] ? (["low", "high"] as const) : undefined;
  return lineChart(points, {
    x: "year",
    y: "age",
    xTitle: "Year",
    yTitle: "Age",
    series: "sex",
    dash: "measure",
    band,
    legend: true,
  });
}

/** The first, middle and last period of each sex. */
function deathsChart(rows: readonly Row[]): ChartSpec {
  const points = groups(rows, sexOf).flatMap(([sex, own]) =>
    [...new Set([own[0], own[own.length >> 1], own[own.length - 1]])].flatMap(({ period, curve }) =>
      (curve?.ages ?? []).map((age, at) => ({
        sex,
        period: period ?? "deaths",
        age,
        share: curve?.deaths[at] ?? 0,
      })),
    ),
  );
  const top = Math.max(0.01, ...points.filter(({ age }) => age > 5).map(({ share }) => share));
  const facet = groups(rows, sexOf).length > 1 ? "sex" : undefined;
  const axes = {
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".1%",
    yDomain: [0, 1.1 * top],
  } as const;
  return lineChart(points, {
    ...axes,
    x: "age",
    y: "share",
    series: "period",
    facet,
    legend: true,
  });
}

async function chartHtml(chart: ChartSpec | undefined, alt: string): Promise<string> {
  return chart
    ? outputsHtml([{ kind: "display", data: await withSvg(figureBundle(chart)) }], () => ({ alt }))
    : "";
}

/** One self-contained page. */
export async function measureReport(rows: readonly Row[], method: string): Promise<string> {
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
    notes: summariseNotes(rows),
  };
  const files = siteAssets(process.cwd()).set("measures.csv", formats.csv(rows));
  return selfContained(createRender(process.cwd())("measure.njk", context), "", files);
}
