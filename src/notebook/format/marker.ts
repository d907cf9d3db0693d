import { InputError, suggest } from "../../errors.js";
import type { Cell } from "../notebook-types.js";
import { tryJson } from "./json.js";

export type CellHead = Pick<Cell, "kind" | "tags" | "metadata">;

/** A line that starts a cell, unless it lies inside a literal. */
export const MARKER = /^\/\/ ?%%(?=\s|\[|$)/;
const KINDS = new Map<string, Cell["kind"]>([
  ["markdown", "markdown"],
  ["md", "markdown"],
  ["raw", "raw"],
  ["code", "code"],
]);
const KEY = /(?:^|\s+)([\w.-]+|"(?:[^"\\]|\\.)*")=/g;

/** Reads `key=<JSON> key=<JSON>`. A value ends at the first later key before which it is whole. */
function readPairs(text: string): [string, unknown][] | undefined {
  const pairs: [string, unknown][] = [];
  for (let rest = text; rest !== "";) {
    const match = new RegExp(KEY.source, "y").exec(rest);
    if (!match) return undefined;
    const [head, key] = match;
    const tail = rest.slice(head.length);
    const ends = [...tail.matchAll(/\s/g)].map(({ index }) => index);
    const end = [...ends, tail.length].find((at) => tryJson(tail.slice(0, at)) !== undefined);
    if (end === undefined) return undefined;
    const name = key.startsWith('"') ? String(tryJson(key)) : key;
    pairs.push([name, tryJson(tail.slice(0, end))]);
    rest = tail.slice(end);
  }
  return pairs;
}

/** Splits Jupyter's metadata of a cell into its tags and the rest. */
export function splitMetadata(
  { tags = [], ...metadata }: Record<string, unknown>,
  place: { file: string; line: number },
): Omit<CellHead, "kind"> {
  if (!Array.isArray(tags) || !tags.every((tag): tag is string => typeof tag === "string")) {
    const hint = 'Write them as tags=["parameters"].';
    throw new InputError(`The tags ${JSON.stringify(tags)} are not a list of names.`, {
      ...place,
      hint,
    });
  }
  return { tags: [...new Set(tags)], ...(Object.keys(metadata).length > 0 && { metadata }) };
}

/** Reads `// %% Title [markdown] tags=["a"]`, of which each part is optional. */
export function readMarker(marker: string, place: { file: string; line: number }): CellHead {
  const text = marker.replace(MARKER, "").trim();
  const firstKey = text.search(KEY);
  const words = firstKey < 0 ? text : text.slice(0, firstKey);
  const [, title, kindName = "code"] = /^(.*?)\s*(?:\[(\w+)\])?$/s.exec(words) ?? [];
  const kind = KINDS.get(kindName);
  if (!kind) {
    const hint = suggest(kindName, ["markdown", "raw"]);
    throw new InputError(`[${kindName}] is not a kind of cell.`, { ...place, hint });
  }
  const rest = text.slice(words.length);
  const pairs = /\btags\s+=|\btags:/.test(words) ? undefined : readPairs(rest);
  if (!pairs) {
    const hint = 'Each value is JSON, as in // %% [markdown] tags=["a", "b"].';
    throw new InputError(`Cannot read the cell's metadata: ${text}`, { ...place, hint });
  }
  return {
    kind,
    ...splitMetadata({ ...(title && { title }), ...Object.fromEntries(pairs) }, place),
  };
}

export function writeMarker({ kind, tags, metadata = {} }: CellHead): string {
  const { title, ...untitled } = metadata;
  const isPlain = typeof title === "string" && /^[^\s=[\]:]+( [^\s=[\]:]+)*$/.test(title);
  // JavaScript ends a comment at these two, which JSON leaves as they are.
  const json = (value: unknown): string =>
    JSON.stringify(value).replace(/[\u2028\u2029]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`);
  return [
    "// %%",
    ...(isPlain ? [title] : []),
    ...(kind === "code" ? [] : [`[${kind}]`]),
    ...(tags.length > 0 ? [`tags=[${tags.map(json).join(", ")}]`] : []),
    ...Object.entries(isPlain ? untitled : metadata).map(
      ([key, value]) => `${/^[\w.-]+$/.test(key) ? key : json(key)}=${json(value)}`,
    ),
  ].join(" ");
}
