// Defaults that depend on what a chart holds: how many panels, series and categories it has.
import { max } from "d3-array";
import { objectOr } from "../objects.js";
import { distinctValues, isCategorical, unitsOf, type Unit } from "./chart-units.js";
import { allViews, facetChannels, objectsIn, type ChartSpec } from "./spec.js";
import { textWidth } from "./text-width.js";
import { seriesColors, theme } from "./theme.js";

/** The pixels that a figure may take across, and those that each panel loses to its axis. */
export const FIGURE_WIDTH = 680;
const PANEL_MARGIN = 45;
const LEAST_PANEL_WIDTH = 100;
/** Panels wrap after this many, unless the chart says otherwise. */
const WRAP_AFTER = 3;
/** Vega-Lite's own width of a category. */
const STEP = 20;
const LABEL_GAP = 10;
const LEGEND_SYMBOL = 28;
/** What is assumed of the values of a field that a transform computes. */
const UNKNOWN = { series: 60, labelWidth: 105 };

/** How many panels stand side by side in a view. */
function panelsAcross(view: ChartSpec, units: Unit[]): number {
  const across = (child: ChartSpec): number => panelsAcross(child, units);
  if ("hconcat" in view) return objectsIn(view.hconcat).reduce((sum, one) => sum + across(one), 0);
  const inside = max([view.vconcat, view.concat, view.spec].flatMap(objectsIn), across) ?? 1;
  const rows = units.find((unit) => allViews(view).includes(unit.view))?.rows ?? [];
  const { column, facet } = { ...objectOr(view.encoding), ...facetChannels(view) };
  const count = (channel: unknown): number => distinctValues(rows, channel).length || WRAP_AFTER;
  if (column) return inside * count(column);
  const repeatedAcross = objectOr(view.repeat).column;
  if (Array.isArray(repeatedAcross)) return inside * repeatedAcross.length;
  const list = view.concat ?? view.repeat;
  const wrapped = Array.isArray(list) ? list.length : facet ? count(facet) : 1;
  return inside * Math.min(wrapped, Number(view.columns ?? objectOr(facet).columns ?? WRAP_AFTER));
}

function panelSize(across: number): { continuousWidth: number; continuousHeight: number } {
  if (across <= 1) return theme.view;
  const width = Math.max(LEAST_PANEL_WIDTH, Math.floor(FIGURE_WIDTH / across) - PANEL_MARGIN);
  return { continuousWidth: width, continuousHeight: Math.max(160, Math.round(width * 0.75)) };
}

const widestOf = (labels: readonly unknown[]): number => max(labels, textWidth) ?? 0;

/** The width that a unit has or inherits, if the chart gives one. */
function givenWidth({ view }: Unit, chart: ChartSpec): unknown {
  const around = allViews(chart).filter((outer) => allViews(outer).includes(view));
  return around.filter(({ width }) => width !== undefined).at(-1)?.width;
}

interface CategoryAxis {
  /** Whether its labels fit side by side. */
  fits: boolean;
  /** Numbers can be thinned out where they do not fit, but names cannot. */
  isNumeric: boolean;
  /** The width of a category that makes them fit, if the chart leaves that to us. */
  step?: number;
}

function categoryAxis(unit: Unit, chart: ChartSpec, room: number): CategoryAxis {
  const labels = distinctValues(unit.rows, unit.encoding.x);
  if (labels.length === 0) return { fits: false, isNumeric: false };
  const isNumeric = labels.every((label) => typeof label === "number");
  const needed = widestOf(labels) + LABEL_GAP;
  const width = givenWidth(unit, chart);
  if (width === "container") return { fits: needed * labels.length <= room, isNumeric };
  if (typeof width === "number") return { fits: needed * labels.length <= width, isNumeric };
  if (width !== undefined || unit.encoding.xOffset) {
    const bars = distinctValues(unit.rows, unit.encoding.xOffset).length || 1;
    return { fits: needed <= bars * Number(objectOr(width).step ?? STEP), isNumeric };
  }
  const step = Math.floor(room / labels.length);
  if (needed <= step) return { fits: true, isNumeric, step: Math.max(STEP, needed) };
  return { fits: false, isNumeric, step: isNumeric ? Math.max(1, Math.min(STEP, step)) : STEP };
}

/** Labels of categories lie flat where they fit or can be thinned out, and stand upright where not. */
export function categoryLabels(chart: ChartSpec, room: number): { axis?: object; step?: number } {
  const units = unitsOf(chart).filter(({ encoding }) => isCategorical(encoding.x));
  if (units.length === 0) return {};
  const axes = units.map((unit) => categoryAxis(unit, chart, room));
  const step = max(axes, (axis) => axis.step);
  if (axes.every(({ fits }) => fits)) return { axis: { labelAngle: 0 }, step };
  if (axes.every(({ fits, isNumeric }) => fits || isNumeric)) {
    return { axis: { labelAngle: 0, labelOverlap: true }, step };
  }
  return { axis: { labelAngle: 270 }, step };
}

/** The values of each channel that gets a legend of separate entries. */
function legendEntries(units: Unit[]): unknown[][] {
  return units.flatMap(({ encoding, rows }) =>
    ["color", "fill", "stroke", "shape", "strokeDash"]
      .flatMap((channel) => [encoding[channel], objectOr(encoding[channel]).condition])
      .filter(isCategorical)
      .map((channel) => distinctValues(rows, channel)),
  );
}

/** How many entries of a legend fit on a line. Undefined if they all do. */
export function legendColumns(chart: ChartSpec, room: number): number | undefined {
  const tooWide = legendEntries(unitsOf(chart)).filter((labels) => {
    const width = labels.reduce<number>((sum, label) => sum + textWidth(label) + LEGEND_SYMBOL, 0);
    return labels.length === 0 || width > room;
  });
  const widest = max(tooWide, (labels) => widestOf(labels) || UNKNOWN.labelWidth);
  return widest === undefined
    ? undefined
    : Math.max(1, Math.floor(room / (widest + LEGEND_SYMBOL)));
}

/** Points are filled, unless the chart gives their fill or outline a meaning. */
function fillsPoints(units: Unit[]): boolean {
  const styled = ["fill", "stroke", "strokeWidth", "strokeDash", "fillOpacity", "strokeOpacity"];
  return units.every(({ view, mark, encoding }) => {
    const { point } = objectOr(view.mark);
    if (mark !== "point" && !point) return true;
    const given = { ...objectOr(point ?? view.mark), ...(mark === "point" && encoding) };
    return (
      !styled.some((key) => key in given) && !JSON.stringify(given.shape ?? "").includes("stroke")
    );
  });
}

/** The theme, fitted to one chart. */
export function themeFor(chart: ChartSpec): Record<string, object | string | number | boolean> {
  const units = unitsOf(chart);
  const panel = panelSize(panelsAcross(chart, units));
  const { axis, step } = categoryLabels(chart, panel.continuousWidth);
  const legends = legendEntries(units);
  // Layers share one scale, so their series add up.
  const known = new Set(legends.flat()).size;
  const series = known + (legends.some((labels) => labels.length === 0) ? UNKNOWN.series : 0);
  const columns = legendColumns(chart, FIGURE_WIDTH);
  return {
    ...theme,
    view: { ...theme.view, ...panel, ...(step !== undefined && { discreteWidth: { step } }) },
    facet: { columns: WRAP_AFTER },
    concat: { columns: WRAP_AFTER },
    range: { category: seriesColors(series) },
    point: { ...theme.point, ...(fillsPoints(units) && { filled: true }) },
    legend: { ...theme.legend, ...(columns !== undefined && { columns }) },
    ...(axis && { axisXDiscrete: axis }),
  };
}
