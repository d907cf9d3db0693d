// The measures of the chosen table, and its charts.
import { CHART_CHANGED } from "../browser/charts/events.js";
import { element, find, findAll } from "../browser/dom.js";
import { figureBundle } from "../display/figure.js";
import type { ChartSpec } from "../display/spec.js";
import { trendChart } from "../measure/measure-charts.js";
import type { Measurement } from "../measure/measure-files.js";
import type { Row } from "../measure/row.js";
import { outputsHtml } from "../notebook/outputs-html.js";
import { chooseRow, labelOf, rowKeys, type Wishes } from "./choose-row.js";
import { fittedDeathsChart } from "./deaths-chart.js";
import { bulletList, downloadButton, labelledList } from "./form-parts.js";

const KEY_WORDS = { population: "Population", sex: "Sex", period: "Period" };

const inYears = (value: number | null | undefined): string =>
  typeof value === "number" ? value.toFixed(1) : "none";

function measureOf(name: string, value: number | null, remark: string): HTMLElement {
  const shown = element("dd", { className: "amount" }, inYears(value));
  return element("div", {}, element("dt", {}, name), shown, element("dd", {}, remark));
}

function headline({ mode, modeLow, modeHigh, e0, sdAboveMode }: Row): HTMLElement {
  const hasInterval = typeof modeLow === "number" && typeof modeHigh === "number";
  const interval = hasInterval
    ? `95% interval: ${inYears(modeLow)} to ${inYears(modeHigh)}`
    : "no interval";
  return element(
    "dl",
    { className: "headline" },
    measureOf("Modal age at death, M", mode, interval),
    measureOf("Life expectancy, e0", e0, "at birth"),
    measureOf("Spread, SD(M+)", sdAboveMode, "of deaths above the mode"),
  );
}

function chartFigure(spec: ChartSpec | undefined, name: string, caption: string): HTMLElement[] {
  if (!spec) return [];
  const data = figureBundle(spec, () => undefined);
  const chart = element("div", {
    innerHTML: outputsHtml([{ kind: "display", data }], () => ({ alt: caption })),
  });
  const drawing = (): string => new XMLSerializer().serializeToString(find("svg", chart) ?? chart);
  const save = downloadButton("Download this chart (SVG)", `${name}.svg`, drawing);
  return [element("figure", {}, chart, element("figcaption", {}, caption)), element("p", {}, save)];
}

export function resultView(
  { rows, flags }: Measurement,
  wishes: Wishes,
  wish: (wishes: Wishes) => void,
): HTMLElement[] {
  const { row, offered } = chooseRow(rows, wishes);
  const lists = rowKeys
    .filter((key) => offered[key].length > 1)
    .map((key) =>
      labelledList(KEY_WORDS[key], {
        id: `choose-${key}`,
        choices: offered[key].map((value) => [value, value]),
        chosen: labelOf(row, key),
        onChoose: (value) => wish({ ...wishes, [key]: value }),
      }),
    );
  const name = rowKeys.flatMap((key) => row[key] ?? []).join(", ");
  const ownRows = rows.filter(({ population }) => population === row.population);
  const fitted = row.fitted ? " The mode is the peak of the fitted curve." : "";
  return [
    element("h2", {}, name),
    element("div", { className: "fields" }, ...lists),
    headline(row),
    ...bulletList(
      row.flags.map((flag) => flags[flag]),
      "notice flags",
    ),
    ...chartFigure(
      fittedDeathsChart(row),
      "deaths",
      `The ages at which people die in this life table.${fitted} An open last age group is not drawn.`,
    ),
    ...chartFigure(
      trendChart(ownRows),
      "trend",
      `The modal age and life expectancy at birth over time, for ${row.population}.`,
    ),
    ...(row.notes.length > 0 ? [element("h3", {}, "What was done")] : []),
    ...bulletList(row.notes, "notes-list"),
  ];
}

/** Has the page's own script draw the charts that were just put into it. */
export function drawCharts(part: HTMLElement): void {
  for (const chart of findAll(".chart", part))
    chart.dispatchEvent(new Event(CHART_CHANGED, { bubbles: true }));
}
