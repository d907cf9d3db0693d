import type { AnyNode } from "acorn";
import { nameOf } from "../code/syntax.js";

const LAYOUT = new Set(["start", "end", "loc", "range", "raw", "shorthand", "directive"]);

const isDefault = (value: unknown): boolean =>
  value === null || value === false || (Array.isArray(value) && value.length === 0);

function normalise(_key: string, value: unknown): unknown {
  if (Array.isArray(value)) {
    return (value as (AnyNode | null)[]).filter((item) => item?.type !== "EmptyStatement");
  }
  if (typeof value !== "object" || value === null) return value;
  const node = value as AnyNode;
  if (node.type === "Literal") {
    return node.regex
      ? `/${node.regex.pattern}/${node.regex.flags}`
      : [typeof node.value, String(node.value)];
  }
  // `String.raw` sees the escapes, so here they are not layout.
  if (node.type === "TemplateElement") return node.value.raw;
  const fields: Record<string, unknown> = { ...node };
  const isNamed = node.type === "Property" && !node.computed;
  if (isNamed && (node.key.type === "Identifier" || node.key.type === "Literal")) {
    fields.key = nameOf(node.key);
  }
  // Without defaults, so that a field which a later parser adds changes no hash.
  const kept = Object.entries(fields).filter(([key, one]) => !LAYOUT.has(key) && !isDefault(one));
  return Object.fromEntries(kept.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * The tokens of some code, nested as its syntax nests them. Comments, types, spacing, the style of
 * quotes, and optional brackets, commas and semicolons leave no trace.
 */
export const canonicalSource = (node: AnyNode): string => JSON.stringify(node, normalise);
