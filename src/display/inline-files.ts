// A page makes no request, so every file that a specification names is put into it.
import { InputError, messageOf } from "../errors.js";
import { isObject, objectOr } from "../objects.js";
import { lookupSources } from "./chart-data.js";
import { unitsOf, type Unit } from "./chart-units.js";
import { delimitedRows } from "./delimited-rows.js";
import { allViews, columnOf, type ChartSpec } from "./spec.js";

/** A file's content, by its path from the notebook's folder, or undefined if it is absent. */
export type ReadNow = (path: string, encoding: "utf8" | "base64") => string | undefined;

const PICTURE_TYPES: Partial<Record<string, string>> = {
  gif: "image/gif",
  jpeg: "image/jpeg",
  jpg: "image/jpeg",
  png: "image/png",
  svg: "image/svg+xml",
  webp: "image/webp",
};

const endingOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";

function readNamed(url: unknown, encoding: "utf8" | "base64", read: ReadNow): string {
  if (typeof url !== "string" || /^([a-z][a-z\d+.-]+:|\/\/)/i.test(url)) {
    throw new InputError(`A figure cannot load ${JSON.stringify(url)}: reports work offline.`, {
      hint: "Save the file beside the notebook and name it, or pass the rows as `data: { values: rows }`.",
    });
  }
  const content = read(url, encoding);
  if (content !== undefined) return content;
  throw new InputError(`The figure names the file "${url}", which does not exist.`, {
    hint: "Its path starts from the notebook's folder.",
  });
}

function parseJson(text: string, origin: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${origin} cannot be read as JSON: ${messageOf(error)}`, {
      hint: 'For comma-separated values, add `format: { type: "csv" }`.',
    });
  }
}

/** A `data` object whose file or text has become rows. */
function inlined(data: Record<string, unknown>, read: ReadNow): Record<string, unknown> {
  const { url, values, format: givenFormat, ...rest } = data;
  const text = url === undefined ? values : readNamed(url, "utf8", read);
  if (typeof text !== "string") return data;
  const path = typeof url === "string" ? url : "";
  const format = { type: endingOf(path), ...objectOr(givenFormat) };
  const origin = path ? `The file "${path}"` : "The figure's data";
  if (["csv", "tsv", "dsv"].includes(format.type)) {
    const { parse, delimiter } = objectOr(givenFormat);
    const named = typeof delimiter === "string" ? delimiter : undefined;
    const rows = delimitedRows(text, origin, format.type === "tsv" ? "\t" : named);
    return { ...rest, values: rows, ...(parse !== undefined && { format: { parse } }) };
  }
  const parsed = parseJson(text, origin);
  const type = format.type === "topojson" ? "topojson" : "json";
  return { ...rest, values: parsed, format: { ...format, type } };
}

function inlinePicture(holder: Record<string, unknown>, key: string, read: ReadNow): void {
  const url = holder[key];
  if (typeof url !== "string" || url === "" || url.startsWith("data:")) return;
  const type = PICTURE_TYPES[endingOf(url)] ?? "application/octet-stream";
  holder[key] = `data:${type};base64,${readNamed(url, "base64", read)}`;
}

function inlinePictures({ view, encoding, rows }: Unit, read: ReadNow): void {
  const url = objectOr(encoding.url);
  inlinePicture(objectOr(view.mark), "url", read);
  inlinePicture(url, "value", read);
  if (typeof url.field !== "string") return;
  for (const row of rows) inlinePicture(row, columnOf(url.field), read);
}

/** Replaces each named file, and each table given as text, by its content, in place. */
export function inlineFiles(chart: ChartSpec, read: ReadNow): void {
  const views = allViews(chart);
  const datasets = objectOr(chart.datasets);
  for (const holder of [...views, ...views.flatMap(lookupSources)]) {
    if (!isObject(holder.data)) continue;
    const { name, ...unnamed } = holder.data;
    const named = typeof name === "string" ? datasets[name] : undefined;
    const data = typeof named === "string" ? { ...unnamed, values: named } : holder.data;
    holder.data = inlined(data, read);
  }
  for (const unit of unitsOf(chart)) {
    if (unit.mark === "image") inlinePictures(unit, read);
  }
}
