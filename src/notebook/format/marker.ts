import { distance } from "fastest-levenshtein";
import { InputError, suggest } from "../../errors.js";
import type { Cell } from "../notebook-types.js";
import { splitWordsAndMetadata } from "./cell-metadata.js";

export type CellHead = Pick<Cell, "kind" | "tags" | "metadata">;

/** What follows `//` on a marker: `%%`, Spyder's `%%%` for a subcell, or IPython's two forms. */
export const MARKER_SIGN = /%%+(?=\s|\[|$)|(?:<codecell>|In\[[\d ]*\]:?)(?=\s*$)/;
/** A line that starts a cell, unless it lies inside a literal. */
export const MARKER = new RegExp(`^\\s*//\\s*(${MARKER_SIGN.source})`);
const KIND = /\[(markdown|md|raw|code)\]/;

const kindNamed = (name: unknown): Cell["kind"] =>
  name === "markdown" || name === "md" ? "markdown" : name === "raw" ? "raw" : "code";

/** A word in brackets that ends a title is a mistake only if it is nearly a kind of cell. */
function rejectMisspeltKind(title: string, place: { file: string; line: number }): void {
  const word = /\[\s*(\w+)\s*\]$/.exec(title)?.[1];
  if (word === undefined) return;
  const small = word.toLowerCase();
  if (distance(small, "markdown") > 3 && distance(small, "raw") > 1 && small !== "md") return;
  const hint = suggest(small, ["markdown", "raw"]);
  throw new InputError(`[${word}] is not a kind of cell.`, { ...place, hint });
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
  const sign = MARKER.exec(marker)?.[1] ?? "";
  const text = marker.replace(MARKER, "").trim();
  const { words, metadata } = splitWordsAndMetadata(text);
  if (!metadata) {
    const hint = 'Each value is JSON, as in // %% [markdown] tags=["a", "b"].';
    throw new InputError(`Cannot read the cell's metadata: ${text}`, { ...place, hint });
  }
  const { cell_type: type, ...others } = metadata;
  const kindName = KIND.exec(words)?.[1];
  const title = words.replace(KIND, "").trim();
  if (kindName === undefined) rejectMisspeltKind(title, place);
  const depth = sign.startsWith("%%%") ? { cell_depth: sign.length - 2 } : {};
  return {
    kind: kindNamed(kindName ?? type),
    ...splitMetadata({ ...depth, ...(title && { title }), ...others }, place),
  };
}

export function writeMarker({ kind, tags, metadata = {} }: CellHead): string {
  const { title, ...untitled } = metadata;
  const isPlain = typeof title === "string" && /^[^\s=[\]:{]+( [^\s=[\]:{]+)*$/.test(title);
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
