// Vega-Lite draws an empty chart for a misspelt field, and drops a misspelt channel. We warn.
import { suggest } from "../errors.js";
import { objectOr } from "../objects.js";
import { warn } from "../warnings.js";
import { rowsOf } from "./chart-data.js";
import { inheritEncoding } from "./chart-units.js";
import { columnsOf } from "./csv.js";
import {
  childViews,
  columnOf,
  definitionsOf,
  facetChannels,
  fieldOf,
  objectsIn,
  type ChartSpec,
} from "./spec.js";
import { columnsAfter, fieldsReadBy, kindOf, textsIn, type Columns } from "./transform-columns.js";

const CHANNELS = [
  ...["x", "y", "x2", "y2", "xOffset", "yOffset", "xError", "xError2", "yError", "yError2"],
  ...["theta", "theta2", "radius", "radius2", "longitude", "latitude", "longitude2", "latitude2"],
  ...["color", "fill", "stroke", "opacity", "fillOpacity", "strokeOpacity", "strokeWidth"],
  ...["strokeDash", "size", "angle", "shape", "text", "tooltip", "href", "url", "description"],
  ...["detail", "key", "order", "time", "row", "column", "facet"],
];

/** What a view takes over from the views around it. */
interface Scope {
  columns: Columns;
  encoding: Record<string, unknown>;
  /** The fields that each of `repeat`'s names stands for. */
  repeated: Record<string, unknown>;
}

/** A problem and its hint. */
type Finding = [problem: string, hint: string];

function checkField(field: string, user: string, columns: Columns): Finding[] {
  if (!columns || columns.has(columnOf(field))) return [];
  const hint = columns.has(field)
    ? `Vega-Lite reads dots and brackets as a path. Write ${JSON.stringify(fieldOf(field))}.`
    : suggest(field, columns);
  return [[`The figure's ${user} uses the field "${field}", which is not in its data.`, hint]];
}

function checkChannels(encoding: Scope["encoding"], { columns, repeated }: Scope): Finding[] {
  return Object.entries(encoding).flatMap(([channel, given]): Finding[] => {
    if (!CHANNELS.includes(channel)) {
      const problem = `Vega-Lite has no channel "${channel}", so the figure ignores it.`;
      return [[problem, suggest(channel, CHANNELS)]];
    }
    const definitions = definitionsOf(given).flatMap((one) => [one, objectOr(one.sort)]);
    return definitions
      .filter(({ aggregate, op }) => aggregate !== "count" && op !== "count")
      .flatMap(({ field }) => textsIn(repeated[String(objectOr(field).repeat)] ?? field))
      .flatMap((field) => checkField(field, `channel "${channel}"`, columns));
  });
}

function columnsIn(data: unknown, chart: ChartSpec): Columns {
  const rows = rowsOf(data, chart);
  return rows?.length ? new Set(columnsOf(rows)) : undefined;
}

function checkTransform(transform: ChartSpec, columns: Columns, chart: ChartSpec): Finding[] {
  const user = `transform "${kindOf(transform) ?? ""}"`;
  const { data, key, fields } = objectOr(transform.from);
  const lookedUp = columnsIn(data, chart);
  return [
    ...fieldsReadBy(transform).flatMap((field) => checkField(field, user, columns)),
    ...[key, fields].flatMap(textsIn).flatMap((field) => checkField(field, user, lookedUp)),
  ];
}

function checkView(view: ChartSpec, outer: Scope, chart: ChartSpec): Finding[] {
  const findings: Finding[] = [];
  let columns = view.data === undefined ? outer.columns : columnsIn(view.data, chart);
  for (const transform of objectsIn(view.transform)) {
    findings.push(...checkTransform(transform, columns, chart));
    columns = columnsAfter(transform, columns);
  }
  const repeats = Array.isArray(view.repeat) ? { repeat: view.repeat } : objectOr(view.repeat);
  const scope = {
    columns,
    encoding: inheritEncoding(outer.encoding, view),
    repeated: { ...outer.repeated, ...repeats },
  };
  return [
    ...findings,
    ...checkChannels(view.mark === undefined ? facetChannels(view) : scope.encoding, scope),
    ...childViews(view).flatMap((child) => checkView(child, scope, chart)),
  ];
}

/** Warns once of each channel that does not exist, and of each field that the data lack. */
export function checkFields(chart: ChartSpec): void {
  const findings = checkView(chart, { columns: undefined, encoding: {}, repeated: {} }, chart);
  for (const [problem, hint] of new Map(findings)) warn(problem, { hint });
}
