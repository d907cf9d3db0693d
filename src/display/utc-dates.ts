// Vega shows dates in the reader's time zone, so "2000-01-01" falls in 1999 west of Greenwich.
// Here a chart is rewritten to read and show every date in UTC.
import { isObject, objectOr } from "../objects.js";
import { warn } from "../warnings.js";
import { lookupSources, rowsOf, type ChartRow } from "./chart-data.js";
import {
  allViews,
  columnOf,
  definitionsOf,
  facetChannels,
  objectsIn,
  type ChannelDefinition,
  type ChartSpec,
} from "./spec.js";
import { utcExpression } from "./utc-expression.js";
import { comparePredicatesInUtc, COMPARISONS } from "./utc-predicates.js";

const EXPRESSION_KEYS = ["calculate", "filter", "test", "expr", "labelExpr", "and", "or", "not"];
const DATA_KEYS = ["data", "datasets", "usermeta"];
const DATE_PARTS = ["year", "quarter", "month", "date", "day", "hours", "minutes", "seconds"];
/** Their scales have a fixed set of values, and so cannot be scales of time. */
const DISCRETE_CHANNELS = ["shape", "strokeDash"];

/** JavaScript reads a bare ISO date in UTC, and any other text without a zone in local time. */
function utcText(text: string): string {
  const isBareDate = /^\d{4}(-\d\d){0,2}$/.test(text);
  const hasZone = /\d:\d\d.*(Z|[+-]\d\d:?\d\d|\b(UTC?|GMT|[ECMP][SD]T)\b)/i.test(text);
  if (isBareDate || hasZone) return text;
  const time = Date.parse(/^\d{4}-\d\d-\d\dT/.test(text) ? `${text}Z` : `${text} UTC`);
  return Number.isNaN(time) ? text : new Date(time).toISOString();
}

/** A date in a specification: text, a list of dates, or an object such as `{ year: 2000 }`. */
function utcValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(utcValue);
  if (typeof value === "string") return utcText(value);
  const isDate = isObject(value) && DATE_PARTS.some((part) => part in value);
  return isDate ? { ...value, utc: true } : value;
}

function convertValues(holder: unknown, keys: readonly string[], convert = utcValue): void {
  if (!isObject(holder)) return;
  for (const key of keys.filter((name) => name in holder)) holder[key] = convert(holder[key]);
}

function utcUnit(unit: unknown): unknown {
  if (isObject(unit)) return { ...unit, utc: true };
  if (typeof unit !== "string" || unit.includes("utc")) return unit;
  return unit.replace(/^(binned)?/, "$1utc");
}

/** Under a time unit such as `year`, Vega-Lite takes the number 2000 as a local year. */
function guideValue(value: unknown, timeUnit: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => guideValue(item, timeUnit));
  const part = DATE_PARTS.find((name) => timeUnit === name);
  const isPart = part !== undefined && typeof value === "number" && value < 10_000;
  return utcValue(isPart ? { [part]: value } : value);
}

/** An axis of separate dates has no scale of time to set to UTC, so its labels are written out. */
function labelInUtc(definition: ChannelDefinition): void {
  const axis = objectOr(definition.axis);
  if (definition.axis === null || definition.timeUnit || "labelExpr" in axis) return;
  const format = JSON.stringify(axis.format ?? "%b %d, %Y");
  definition.axis = { ...axis, labelExpr: `utcFormat(toDate(datum.value), ${format})` };
}

function convertChannel(channel: string, definition: ChannelDefinition): void {
  const { timeUnit, scale } = definition;
  const convert = (value: unknown): unknown => guideValue(value, timeUnit);
  convertValues(definition, ["datum"], convert);
  convertValues(scale, ["domain", "domainMin", "domainMax"], convert);
  convertValues(definition.axis, ["values"], convert);
  convertValues(definition.legend, ["values"], convert);
  if (definition.type === "ordinal" || definition.type === "nominal") {
    if (channel === "x" || channel === "y") labelInUtc(definition);
    return;
  }
  if (scale === null || DISCRETE_CHANNELS.includes(channel)) return;
  if (timeUnit && objectOr(scale).type === undefined) return;
  // On a tooltip, a text or a facet this draws no scale, but it is how Vega-Lite picks their format.
  if (!/2$|^(detail|key|order)$/.test(channel))
    definition.scale = { ...objectOr(scale), type: "utc" };
}

/** Converts time units, expressions and predicates wherever they stand. Gives the fields they date. */
function convertNested(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(convertNested);
  if (!isObject(value)) return [];
  const fields: unknown[] = [];
  if (value.timeUnit) {
    value.timeUnit = utcUnit(value.timeUnit);
    fields.push(value.field);
  } else if ("field" in value && COMPARISONS.some((key) => objectsIn(value[key]).length > 0)) {
    convertValues(value, COMPARISONS);
    fields.push(value.field);
  }
  const convertCode = (code: unknown): unknown => {
    if (Array.isArray(code)) return code.map(convertCode);
    return typeof code === "string" ? utcExpression(code) : code;
  };
  convertValues(value, EXPRESSION_KEYS, convertCode);
  const inner = Object.entries(value).filter(([key]) => !DATA_KEYS.includes(key));
  return [...fields, ...inner.flatMap(([, item]) => convertNested(item))];
}

function warnOfYears(rows: readonly ChartRow[], column: string): void {
  const isYear = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= 1000 && Number(value) <= 2999;
  if (rows.length === 0 || !rows.every((row) => isYear(row[column]))) return;
  warn(`The figure takes the years in "${column}" as milliseconds after the start of 1970.`, {
    hint: 'Give the field the type "quantitative", or write each year as text, such as "2000".',
  });
}

function convertData(data: unknown, columns: ReadonlySet<string>, chart: ChartSpec): void {
  const parse = objectOr(objectOr(objectOr(data).format).parse);
  const dated = new Set(columns);
  for (const [column, how] of Object.entries(parse)) {
    if (how === "date") dated.add(column);
    else dated.delete(column);
    if (typeof how === "string") parse[column] = how.replace(/^date:/, "utc:");
  }
  const rows = rowsOf(data, chart) ?? [];
  for (const column of dated) {
    warnOfYears(rows, column);
    for (const row of rows) convertValues(row, [column]);
  }
}

/** Makes every date of a chart read the same in every time zone, in place. */
export function showDatesInUtc(chart: ChartSpec): void {
  const views = allViews(chart);
  const fields: unknown[] = [];
  for (const view of views) {
    const channels = { ...objectOr(view.encoding), ...facetChannels(view) };
    for (const [channel, given] of Object.entries(channels)) {
      const dates = definitionsOf(given).filter((one) => isDated(channel, one, views));
      for (const definition of dates) convertChannel(channel, definition);
      fields.push(...dates.map(({ field }) => field));
    }
  }
  fields.push(...convertNested(chart));
  comparePredicatesInUtc(chart);
  const columns = new Set(fields.filter((field) => typeof field === "string").map(columnOf));
  for (const { data } of [...views, ...views.flatMap(lookupSources)]) {
    convertData(data, columns, chart);
  }
}

/** A definition without a type takes that of the view around it, and `x2` that of `x`. */
function isDated(channel: string, definition: ChannelDefinition, views: ChartSpec[]): boolean {
  const { type, timeUnit, datum, scale } = definition;
  if (timeUnit || type === "temporal" || objectOr(scale).type === "time") return true;
  if (objectOr(definition.axis).formatType === "time") return true;
  if (type !== undefined || "value" in definition) return false;
  if (isObject(datum) && utcValue(datum) !== datum) return true;
  const containsDefinition = (view: ChartSpec): boolean =>
    allViews(view).some((inner) => objectOr(inner.encoding)[channel] === definition);
  const typeIn = (view: ChartSpec): unknown =>
    objectOr(objectOr(view.encoding)[channel.replace(/2$/, "")]).type;
  return views.filter(containsDefinition).map(typeIn).filter(Boolean).at(-1) === "temporal";
}
