// The charts of one population's rows, for the report and for a page.
import { groups, max } from "d3-array";
import { lineChart } from "../display/line-chart.js";
import type { ChartSpec } from "../display/spec.js";
import type { DeathCurve, Row } from "./row.js";

const sexOf = ({ sex }: Row): string => sex ?? "sex not stated";

/** The mode and e0 over time. Undefined if there are not two periods. */
export function trendChart(rows: readonly Row[]): ChartSpec | undefined {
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

function pointsOf(row: Row, curve: DeathCurve | undefined, source: string) {
  const about = { sex: sexOf(row), period: row.period ?? "deaths", source };
  return (curve?.ages ?? []).map((age, at) => ({ ...about, age, share: curve?.deaths[at] ?? 0 }));
}

/** Deaths by age in the first, middle and last period of each sex. Undefined if all are withheld. */
export function deathsChart(rows: readonly Row[]): ChartSpec | undefined {
  const bySex = groups(
    rows.filter(({ curve }) => curve),
    sexOf,
  );
  const shown = bySex.flatMap(([, own]) => [
    ...new Set([own[0], own[own.length >> 1], own[own.length - 1]]),
  ]);
  if (shown.length === 0) return undefined;
  const points = shown.flatMap((row) => [
    ...pointsOf(row, row.fitted, "fitted"),
    ...pointsOf(row, row.curve, "life table"),
  ]);
  const top = max(points, ({ age, share }) => (age > 5 ? share : 0.01)) ?? 0.01;
  return lineChart(points, {
    x: "age",
    y: "share",
    xTitle: "Age",
    yTitle: "Share of deaths",
    yFormat: ".1%",
    yDomain: [0, 1.1 * Math.max(top, 0.01)],
    series: "period",
    dash: shown.some(({ fitted }) => fitted) ? "source" : undefined,
    facet: bySex.length > 1 ? "sex" : undefined,
    legend: true,
  });
}
