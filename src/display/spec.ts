import { isObject, objectOr } from "../objects.js";

/** A Vega-Lite specification. It is loosely typed, because tslab cannot read Vega-Lite's types. */
export type ChartSpec = Record<string, unknown>;

/** The views that a specification layers, facets or concatenates. */
export function childViews(spec: ChartSpec): ChartSpec[] {
  return ["layer", "hconcat", "vconcat", "concat", "spec"]
    .flatMap((key) => spec[key])
    .filter(isObject);
}

/** A specification and all the views inside it, outermost first. */
export function allViews(spec: ChartSpec): ChartSpec[] {
  return [spec, ...childViews(spec).flatMap(allViews)];
}

/** The name of data that only place labels, and that a download leaves out. */
export const LABEL_DATA = "labels";

/** The rows that a chart shows, from all of its layers. */
export function chartRows(spec: ChartSpec): object[] {
  const inline = allViews(spec)
    .filter((view) => objectOr(view.usermeta).data !== LABEL_DATA)
    .map((view) => objectOr(view.data).values);
  const sets = [...inline, ...Object.values(objectOr(spec.datasets))].filter((set) =>
    Array.isArray(set),
  );
  const distinct = new Map(sets.map((set) => [JSON.stringify(set), set as unknown[]]));
  return [...distinct.values()]
    .flat()
    .map((row) => (isObject(row) ? row : { value: row }))
    .filter((row) => Object.keys(row).length > 0);
}
