// The rows behind a chart, in whichever of Vega-Lite's forms they are given.
import { isObject, objectOr } from "../objects.js";
import { allViews, holdsOnlyLabels, objectsIn, type ChartSpec } from "./spec.js";

export type ChartRow = Record<string, unknown>;

function valuesAt(values: unknown, property: unknown): unknown {
  if (typeof property !== "string") return values;
  return property.split(".").reduce((inner, key) => objectOr(inner)[key], values);
}

/** The rows of a `data` object. Undefined if Vega makes them itself, as it does a sequence. */
export function rowsOf(data: unknown, chart: ChartSpec): ChartRow[] | undefined {
  const { values, name, format } = objectOr(data);
  const given = values ?? (typeof name === "string" ? objectOr(chart.datasets)[name] : undefined);
  if (typeof given !== "object" || given === null) return undefined;
  const { type, feature, property } = objectOr(format);
  if (type === "topojson") {
    const shapes = objectOr(objectOr(objectOr(given).objects)[String(feature)]).geometries;
    if (!Array.isArray(shapes)) return undefined;
    return objectsIn(shapes).map(({ id, properties }) => {
      return { type: "Feature", id, properties, geometry: null };
    });
  }
  const rows = valuesAt(given, property);
  if (rows === undefined) return undefined;
  return [rows].flat().map((row: unknown) => (isObject(row) ? row : { data: row }));
}

/** The `from` of each lookup in a view, which has a `data` of its own. */
export function lookupSources(view: ChartSpec): Record<string, unknown>[] {
  return objectsIn(view.transform).flatMap(({ from }) => objectsIn(from));
}

const isShape = (row: ChartRow): boolean =>
  row.type === "Feature" || row.type === "FeatureCollection";

function shapeFacts(shape: ChartRow): ChartRow[] {
  if (Array.isArray(shape.features)) return objectsIn(shape.features).flatMap(shapeFacts);
  return [{ ...(shape.id !== undefined && { id: shape.id }), ...objectOr(shape.properties) }];
}

/** The rows that a chart shows, from all of its layers. Of a map, those that colour its shapes. */
export function chartRows(chart: ChartSpec): ChartRow[] {
  const views = allViews(chart).filter((view) => !holdsOnlyLabels(view));
  const rowsIn = (holders: Record<string, unknown>[]): ChartRow[] => {
    const distinct = new Map(holders.map(({ data }) => [JSON.stringify(data), data]));
    return [...distinct.values()].flatMap((data) => rowsOf(data, chart) ?? []);
  };
  const own = rowsIn(views).filter((row) => Object.keys(row).length > 0);
  const shapes = own.filter(isShape);
  if (shapes.length === 0) return own;
  const facts = [...own, ...rowsIn(views.flatMap(lookupSources))].filter((row) => !isShape(row));
  return facts.length > 0 ? facts : shapes.flatMap(shapeFacts);
}
