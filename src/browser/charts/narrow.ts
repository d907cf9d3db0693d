// Restacks and narrows a chart for a phone, where scaling it down would make its text too small.
import { distinctValues, isCategorical, unitsOf } from "../../display/chart-units.js";
import { LINE_HEIGHT } from "../../display/label-places.js";
import { categoryLabels, legendColumns } from "../../display/legibility.js";
import { labelLines } from "../../display/line-labels.js";
import { allViews, holdsOnlyLabels, objectsIn, type ChartSpec } from "../../display/spec.js";
import { isObject, objectOr } from "../../objects.js";

const TALLEST_PLOT = 300;
/** The pixels between the ticks of a horizontal axis. */
const TICK_SPACING = 60;

/** Panels that stood side by side now stand one above the other. A full grid has to stay one. */
function stackPanels(view: ChartSpec): void {
  if ("hconcat" in view) {
    view.vconcat = view.hconcat;
    delete view.hconcat;
  }
  const { encoding, facet, repeat } = view;
  if (isObject(encoding) && encoding.column && !encoding.row) {
    encoding.facet = encoding.column;
    delete encoding.column;
  }
  if (isObject(facet) && facet.column && !facet.row) view.facet = facet.column;
  if (isObject(encoding) && isObject(encoding.facet)) encoding.facet.columns = 1;
  if (objectOr(view.facet).field || "concat" in view || Array.isArray(repeat)) view.columns = 1;
}

/** A map keeps its proportions. A plot gets lower, unless it needs its height for rows of text. */
function narrowHeight(view: ChartSpec, height: number, width: number): number {
  if ("projection" in view) {
    const scale = typeof view.width === "number" ? Math.min(1, width / view.width) : 1;
    return Math.round(height * scale);
  }
  if (unitsOf(view).some(({ encoding }) => isCategorical(encoding.y))) return height;
  const labelLayers = objectsIn(view.layer).filter(holdsOnlyLabels);
  const labels = labelLayers.flatMap(({ data }) => objectsIn(objectOr(data).values));
  return Math.min(height, Math.max(TALLEST_PLOT, labels.length * LINE_HEIGHT));
}

/** Upright names on a horizontal axis need a line each, even if the chart must then scroll. */
function roomForNames(view: ChartSpec): number {
  const axes = unitsOf(view).filter(({ encoding }) => isCategorical(encoding.x));
  const values = axes.flatMap(({ rows, encoding }) => distinctValues(rows, encoding.x));
  return new Set(values.filter((value) => typeof value === "string")).size * LINE_HEIGHT;
}

function resize(view: ChartSpec, width: number): void {
  if (typeof view.height === "number") view.height = narrowHeight(view, view.height, width);
  if (view.width !== undefined) view.width = Math.max(width, roomForNames(view));
  const axis = objectOr(objectOr(objectOr(view.encoding).x).axis);
  if (typeof axis.tickCount === "number") {
    axis.tickCount = Math.min(axis.tickCount, Math.round(width / TICK_SPACING));
  }
}

/** A copy of a chart whose plots are `width` pixels wide, on a screen with `room` for the whole. */
export function narrowed(chart: ChartSpec, width: number, room: number): ChartSpec {
  const spec = structuredClone(chart);
  for (const view of allViews(spec)) {
    stackPanels(view);
    resize(view, width);
  }
  labelLines(spec);

  const config = objectOr(spec.config);
  const view = objectOr(config.view);
  const scale = Math.min(1, width / Number(view.continuousWidth ?? width));
  const isMap = allViews(spec).some((one) => "projection" in one);
  const continuousHeight = Math.min(
    TALLEST_PLOT,
    Number(view.continuousHeight ?? TALLEST_PLOT) * (isMap ? scale : 1),
  );
  const { axis, step } = categoryLabels(spec, width);
  const columns = legendColumns(spec, width);
  spec.config = {
    ...config,
    view: {
      ...view,
      continuousWidth: width,
      continuousHeight,
      ...(step !== undefined && { discreteWidth: { step } }),
    },
    legend: {
      ...objectOr(config.legend),
      labelLimit: room - 80,
      ...(columns !== undefined && { columns }),
    },
    ...(axis && { axisXDiscrete: axis }),
  };
  return spec;
}
