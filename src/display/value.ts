import type { LifeTable } from "../demography/demography-types.js";
import type { MimeBundle } from "../host.js";
import { figureBundle } from "./figure.js";
import { HTML, TEXT } from "./mime.js";
import { isObject } from "../objects.js";
import { childViews, type ChartSpec } from "./spec.js";
import { tableBundle } from "./table.js";
import { isComparedValue, type ComparedValue } from "./verdict-marks.js";

const RADIX = 100_000;
/** Marks an object, such as a trial, that showed itself when it was made. */
const ALREADY_SHOWN = Symbol.for("modal-age.shown");

function isLifeTable(value: unknown): value is LifeTable {
  const columns = ["ages", "widths", "m", "q", "a", "l", "d", "L", "notes"];
  return isObject(value) && columns.every((column) => Array.isArray(value[column]));
}

function isChart(value: unknown): value is ChartSpec {
  if (!isObject(value)) return false;
  return ("mark" in value && "encoding" in value) || childViews(value).some(isChart);
}

function lifeTableBundle({ ages, widths, m, q, a, l, d, L, e, notes }: LifeTable): MimeBundle {
  const ageLabel = (age: number, width: number): string =>
    width === Infinity ? `${age}+` : width > 1 ? `${age}–${age + width - 1}` : `${age}`;
  const rows = ages.map((age, index) => ({
    age: ageLabel(age, widths[index]),
    m: m[index],
    q: q[index],
    a: a[index],
    l: l[index] * RADIX,
    d: d[index] * RADIX,
    L: L[index] * RADIX,
    e: e?.[index],
  }));
  const formats = { m: ".5f", q: ".5f", a: ".2f", l: ",.0f", d: ",.0f", L: ",.0f", e: ".2f" };
  const columns = Object.entries(formats).map(([key, format]) => ({
    key: key as keyof typeof formats,
    label: `${key}(x)`,
    format,
  }));
  return tableBundle(rows, {
    columns: [{ key: "age", label: "Age" }, ...columns],
    note: ["l, d and L are per 100,000.", ...notes].join(" "),
  });
}

function claimsBundle(claims: ComparedValue[]): MimeBundle {
  return tableBundle(claims.map((claim) => ({ Result: claim.id, Value: claim })));
}

/** The rich form of a life table, chart or claim that ends a cell; undefined for other values. */
export function describeValue(value: unknown): MimeBundle | undefined {
  if (isObject(value) && ALREADY_SHOWN in value) return { [HTML]: "", [TEXT]: "" };
  if (isLifeTable(value)) return lifeTableBundle(value);
  if (isChart(value)) return figureBundle(value);
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items.length > 0 && items.every(isComparedValue) ? claimsBundle(items) : undefined;
}
