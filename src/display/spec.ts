import { isObject, objectOr } from "../objects.js";

/** A Vega-Lite specification. It is loosely typed, because tslab cannot read Vega-Lite's types. */
export type ChartSpec = Record<string, unknown>;

/** What a channel of an encoding shows, such as `{ field: "year", type: "quantitative" }`. */
export type ChannelDefinition = Record<string, unknown>;

/** The objects in a value that may be one object, a list of them, or absent. */
export function objectsIn(value: unknown): Record<string, unknown>[] {
  return [value].flat().filter(isObject);
}

/** The views that a specification layers, facets or concatenates. */
export function childViews(spec: ChartSpec): ChartSpec[] {
  return ["layer", "hconcat", "vconcat", "concat", "spec"].flatMap((key) => objectsIn(spec[key]));
}

/** A specification and all the views inside it, outermost first. */
export function allViews(spec: ChartSpec): ChartSpec[] {
  return [spec, ...childViews(spec).flatMap(allViews)];
}

/** A channel's definitions: a tooltip has a list of them, and a condition holds further ones. */
export function definitionsOf(channel: unknown): ChannelDefinition[] {
  return objectsIn(channel).flatMap((definition) => [
    definition,
    ...objectsIn(definition.condition),
  ]);
}

/** The channels by which a `facet` view divides its rows. */
export function facetChannels({ facet }: ChartSpec): Record<string, unknown> {
  if (!isObject(facet)) return {};
  return "row" in facet || "column" in facet ? facet : { facet };
}

/** A column's name as a field. Vega-Lite would read its dots and brackets as a path. */
export function fieldOf(column: string): string {
  return column.replace(/[.[\]'"\\]/g, "\\$&");
}

/** The column in which a field's path starts. */
export function columnOf(field: string): string {
  const start = /^\[["']?(.*?)["']?\]/.exec(field) ?? /^((?:\\.|[^.[\\])*)/.exec(field);
  return (start?.[1] ?? field).replace(/\\(.)/g, "$1");
}

/** The name of data that only place labels, and that a download leaves out. */
export const LABEL_DATA = "labels";

export function holdsOnlyLabels(view: ChartSpec): boolean {
  return objectOr(view.usermeta).data === LABEL_DATA;
}
