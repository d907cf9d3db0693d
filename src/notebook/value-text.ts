import { inspect } from "node-inspect-extracted";

/** A value as text, as Node prints it, for where there is no Node. */
export const inspectValue = (value: unknown): string => inspect(value, {});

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
