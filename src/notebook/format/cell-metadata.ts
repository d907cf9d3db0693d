// The metadata on a cell's marker, in the forms that jupytext reads.
import { isObject } from "../../objects.js";
import { tryJson } from "./json.js";

export type Metadata = Record<string, unknown>;

const KEY = /(?:^|\s+)([\w.-]+|"(?:[^"\\]|\\.)*")\s*=\s*/;
const BARE_KEY = /^\s+([a-z_.][\w.]*)(?=\s|$)/i;
const STRING_OR_WORD = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|\b(?:True|False|None)\b/g;
const PYTHON_WORDS = new Map([
  ["True", "true"],
  ["False", "false"],
  ["None", "null"],
]);

const inDoubleQuotes = (text: string): string =>
  `"${text.replace(/\\.|"/g, (sign) => (sign === "\\'" ? "'" : sign === '"' ? '\\"' : sign))}"`;

/** A value in JSON or as Python writes it, such as `['a']` or `True`. Undefined if it is neither. */
function readValue(text: string): unknown {
  const json = text.replace(STRING_OR_WORD, (token, quoted: string | undefined) =>
    quoted === undefined ? (PYTHON_WORDS.get(token) ?? token) : inDoubleQuotes(quoted),
  );
  return tryJson(json);
}

/** The first `key=value` of a text, or a key alone, and the text after it. */
function readPair(text: string): { key: string; value: unknown; rest: string } | undefined {
  const match = new RegExp(KEY.source, "y").exec(text);
  if (!match) {
    const bare = BARE_KEY.exec(text);
    return bare ? { key: bare[1], value: null, rest: text.slice(bare[0].length) } : undefined;
  }
  const [head, key] = match;
  const tail = text.slice(head.length);
  // A value ends at the first space before which it is whole.
  const ends = [...[...tail.matchAll(/\s/g)].map(({ index }) => index), tail.length];
  const end = ends.find((at) => readValue(tail.slice(0, at)) !== undefined);
  if (end === undefined) return undefined;
  return {
    key: key.startsWith('"') ? String(tryJson(key)) : key,
    value: readValue(tail.slice(0, end)),
    rest: tail.slice(end),
  };
}

function readPairs(text: string): Metadata | undefined {
  const pairs: [string, unknown][] = [];
  let rest = text;
  while (rest !== "") {
    const pair = readPair(rest);
    if (!pair) return undefined;
    pairs.push([pair.key, pair.value]);
    rest = pair.rest;
  }
  return Object.fromEntries(pairs);
}

/** Splits what follows `%%` into words and metadata. The metadata is undefined if it is garbled. */
export function splitWordsAndMetadata(text: string): { words: string; metadata?: Metadata } {
  const firstKey = text.search(KEY);
  const firstBrace = text.search(/\{\s*["'}]/);
  if (firstBrace >= 0 && (firstKey < 0 || firstBrace < firstKey)) {
    const value = readValue(text.slice(firstBrace));
    return { words: text.slice(0, firstBrace), metadata: isObject(value) ? value : undefined };
  }
  const metadata = firstKey < 0 ? undefined : readPairs(text.slice(firstKey));
  if (metadata && !/\btags:/.test(text.slice(0, firstKey))) {
    return { words: text.slice(0, firstKey), metadata };
  }
  // "Mean = sum over count" is a title, and `tags=[a]` is a mistake.
  const isGarbled = /(^|\s)([\w.-]+|"[^"]*")=|\btags\s*[=:]/.test(text);
  return { words: text, metadata: isGarbled ? undefined : {} };
}
