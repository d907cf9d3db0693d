const MOST_ITEMS = 100;
const DEEPEST = 3;
const WIDTH = 72;

function layOut(open: string, items: string[], total: number, close: string): string {
  const all = total > items.length ? [...items, `... ${total - items.length} more items`] : items;
  if (all.length === 0) return open + close;
  const flat = `${open} ${all.join(", ")} ${close}`;
  if (flat.length <= WIDTH || all.every((item) => item.length < 12)) return flat;
  return `${open}\n${all.join(",\n").replace(/^/gm, "  ")}\n${close}`;
}

/** A value as text, much as Node prints it, for where there is no Node. */
export function inspectValue(value: unknown, parents: readonly object[] = []): string {
  if (typeof value === "string") return `'${JSON.stringify(value).slice(1, -1)}'`;
  if (typeof value === "function") return `[Function: ${value.name || "(anonymous)"}]`;
  if (typeof value === "bigint") return `${String(value)}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() || "Invalid Date";
  if (parents.includes(value)) return "[Circular]";
  if (parents.length >= DEEPEST) return Array.isArray(value) ? "[Array]" : "[Object]";

  const inner = (item: unknown): string => inspectValue(item, [...parents, value]);
  const list = <Item>(open: string, items: Item[], show: (item: Item) => string): string =>
    layOut(
      open,
      items.slice(0, MOST_ITEMS).map(show),
      items.length,
      open.endsWith("[") ? "]" : "}",
    );
  if (value instanceof Map) {
    return list(`Map(${value.size}) {`, [...value], (pair) => pair.map(inner).join(" => "));
  }
  if (value instanceof Set) return list(`Set(${value.size}) {`, [...value], inner);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return list("[", Array.from(value as ArrayLike<unknown>), inner);
  }
  return list("{", Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`);
}

/** The value of a `{ts}` expression as prose. What no sentence could mean to print is an error. */
export function inlineText(value: unknown): string {
  if (Array.isArray(value)) return value.map(inlineText).join(", ");
  const isPrintable = ["string", "number", "boolean", "bigint"].includes(typeof value);
  if (isPrintable && !Number.isNaN(value)) return String(value);
  const shown = inspectValue(value).replace(/\s+/g, " ").slice(0, 80);
  throw new Error(`This expression in the prose gives ${shown}, not text or a number.`);
}

/** The text of a value as TeX, for a formula: a number as it is, and anything else as words. */
export function valueAsTex(value: string): string {
  if (/^[-−\d.]+$/.test(value)) return value;
  return `\\text{${value.replace(/[\\{}$&#^_%~]/g, (sign) => `\\char${sign.charCodeAt(0)}{}`)}}`;
}
