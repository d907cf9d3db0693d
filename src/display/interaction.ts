import { isObject, objectOr } from "../objects.js";
import { allViews, childViews, type ChartSpec } from "./spec.js";

export const SELECTION = "series_selection";
export const ZOOM = "series_zoom";

/** A series with more distinct x values than this can be zoomed. */
const LONG_SERIES = 50;

/** A view with one mark, and the encoding and rows that it has or inherits. */
interface Unit {
  view: ChartSpec;
  mark: unknown;
  encoding: Record<string, unknown>;
  rows: unknown[];
}

function unitsOf(view: ChartSpec, inherited: Pick<Unit, "encoding" | "rows">): Unit[] {
  const encoding = { ...inherited.encoding, ...objectOr(view.encoding) };
  const { values } = objectOr(view.data);
  const rows = Array.isArray(values) ? values : inherited.rows;
  if (view.mark === undefined) {
    return childViews(view).flatMap((child) => unitsOf(child, { encoding, rows }));
  }
  return [{ view, mark: isObject(view.mark) ? view.mark.type : view.mark, encoding, rows }];
}

// Composite marks, such as error bands, take no parameters.
const takesParameters = ({ mark }: Unit): boolean =>
  ["line", "point", "circle", "square", "area", "bar"].includes(mark as string);

function addParameter({ view }: Unit, parameter: object): void {
  view.params = [...((view.params as object[] | undefined) ?? []), parameter];
}

function addSelection(units: Unit[]): void {
  const colorOf = (unit: Unit): Record<string, unknown> => objectOr(unit.encoding.color);
  const owner = units.find(
    (unit) =>
      takesParameters(unit) &&
      typeof colorOf(unit).field === "string" &&
      (colorOf(unit).type ?? "nominal") === "nominal",
  );
  if (!owner) return;
  const { field, legend } = colorOf(owner);
  // Without a legend, the lines and their labels are what one clicks.
  const bind = legend === null ? {} : { bind: "legend" };
  addParameter(owner, { name: SELECTION, select: { type: "point", fields: [field] }, ...bind });
  for (const unit of units) {
    if (colorOf(unit).field !== field || unit.encoding.opacity !== undefined) continue;
    const full = (objectOr(unit.view.mark).opacity as number | undefined) ?? 1;
    const opacity = { condition: { param: SELECTION, value: full }, value: full * 0.15 };
    unit.view.encoding = { ...objectOr(unit.view.encoding), opacity };
  }
}

function addZoom(units: Unit[]): void {
  const owner = units.find((unit) => {
    const { field, type, bin } = objectOr(unit.encoding.x);
    if (!takesParameters(unit) || typeof field !== "string" || bin) return false;
    if (type !== "quantitative" && type !== "temporal") return false;
    return new Set(unit.rows.map((row) => objectOr(row)[field])).size > LONG_SERIES;
  });
  if (!owner) return;
  // With Ctrl, so that the wheel alone still scrolls the page. A trackpad's pinch counts as Ctrl.
  const select = { type: "interval", encodings: ["x"], zoom: "wheel![event.ctrlKey]" };
  addParameter(owner, { name: ZOOM, select, bind: "scales" });
  // Zooming clips every mark, which would hide the labels that stand beside the plot.
  for (const { view, mark } of units) {
    if (mark === "text") view.mark = { type: "text", clip: false, ...objectOr(view.mark) };
  }
}

/** Adds legend selection and zoom in place, unless the chart has interaction of its own. */
export function addInteraction(spec: ChartSpec): void {
  if (allViews(spec).some((view) => "params" in view || "repeat" in view)) return;
  const units = unitsOf(spec, { encoding: {}, rows: [] });
  addSelection(units);
  addZoom(units);
}
