// Selection and zoom. Until the reader uses them, a chart is drawn exactly as it is without them.
import { objectOr } from "../objects.js";
import { distinctValues, isCategorical, unitsOf, type Unit } from "./chart-units.js";
import { allViews, type ChartSpec } from "./spec.js";

export const SELECTION = "series_selection";
export const ZOOM = "series_zoom";

/** A series with more distinct x values than this can be zoomed. */
const LONG_SERIES = 50;
/** What is left of a mark's opacity while another series is singled out. */
const FADED = 0.15;
/** Vega-Lite's opacity of an error band. */
const BAND_OPACITY = 0.3;

/** Composite marks, such as error bands, take no parameters. */
const takesParameters = ({ mark }: Unit): boolean =>
  ["line", "point", "circle", "square", "area", "bar"].includes(mark);

function addParameter({ view }: Unit, parameter: object): void {
  view.params = [...((view.params as object[] | undefined) ?? []), parameter];
}

const colorOf = (unit: Unit): Record<string, unknown> => objectOr(unit.encoding.color);

function fadeUnlessSelected({ view, mark }: Unit): void {
  const { opacity = mark === "errorband" ? BAND_OPACITY : 1 } = objectOr(view.mark);
  const value = (typeof opacity === "number" ? opacity : 1) * FADED;
  // With no value for the other case, Vega-Lite falls back on the opacity that the mark had.
  const condition = { test: { not: { param: SELECTION } }, value };
  view.encoding = { ...objectOr(view.encoding), opacity: { condition } };
}

function addSelection(units: Unit[]): void {
  const owner = units.find((unit) => {
    const color = colorOf(unit);
    return takesParameters(unit) && isCategorical(color) && color.type !== "ordinal";
  });
  if (!owner) return;
  const { field, legend, scale } = colorOf(owner);
  // Without a legend, the lines and their labels are what one clicks.
  const bind = legend === null || scale === null ? {} : { bind: "legend" };
  addParameter(owner, { name: SELECTION, select: { type: "point", fields: [field] }, ...bind });
  for (const unit of units) {
    const canFade = unit.mark !== "boxplot" && unit.encoding.opacity === undefined;
    // An area's own line and points would take over the area's opacity.
    const { line, point } = objectOr(unit.view.mark);
    const hasOverlay = unit.mark === "area" && Boolean(line ?? point);
    if (colorOf(unit).field === field && canFade && !hasOverlay) fadeUnlessSelected(unit);
  }
}

function isLongSeries(unit: Unit): boolean {
  const { type, bin, timeUnit, aggregate, scale } = objectOr(unit.encoding.x);
  if (!takesParameters(unit) || bin || timeUnit || aggregate || scale === null) return false;
  if (type !== "quantitative" && type !== "temporal") return false;
  return distinctValues(unit.rows, unit.encoding.x).length > LONG_SERIES;
}

function addZoom(units: Unit[]): void {
  const owner = units.find(isLongSeries);
  if (!owner) return;
  // With Ctrl, so that the wheel alone still scrolls the page. A trackpad's pinch counts as Ctrl.
  const select = { type: "interval", encodings: ["x"], zoom: "wheel![event.ctrlKey]" };
  addParameter(owner, { name: ZOOM, select, bind: "scales" });
  // Vega-Lite would clip every mark at once, and so halve the points on the plot's edge.
  const onceZoomed = { expr: `length(data("${ZOOM}_store")) > 0` };
  for (const { view, mark } of units) {
    view.mark = { type: mark, clip: onceZoomed, ...objectOr(view.mark) };
  }
}

/** Adds legend selection and zoom in place, unless the chart has interaction of its own. */
export function addInteraction(spec: ChartSpec): void {
  const views = allViews(spec);
  if (views.some((view) => "params" in view || "selection" in view || "repeat" in view)) return;
  const units = unitsOf(spec);
  addSelection(units);
  const hasSeparateScales = views.some(
    ({ resolve }) => objectOr(objectOr(resolve).scale).x === "independent",
  );
  if (!hasSeparateScales) addZoom(units);
}
