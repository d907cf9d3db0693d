// What our Markdown rules add to markdown-it's tokens, and ways to move through them.
import MarkdownIt, { type Token } from "markdown-it";
import type { ValueOwner } from "./values.js";

/** Markdown that is parsed and shown as one piece: a cell, a caption, a title or a note. */
export interface Passage {
  tokens: Token[];
  /** The text of its `{ts}` expressions. */
  values: readonly string[];
  owner?: ValueOwner;
  /** Whether the page holds it back until a reader changes a parameter. */
  omitted?: boolean;
  /** The pictures that were pasted into its cell, as Jupyter stores them. */
  attachments?: unknown;
}

/** A block that is set apart, and that may have a caption and a number. */
export interface Box {
  kind: "figure" | "table" | "listing" | "callout" | "theorem" | "plain";
  /** What stands before its caption, such as `Figure 2`, `(a)` or `Proof`. */
  name: string;
}

/** One key of a citation or cross-reference. */
export interface Mention {
  key: string;
  /** The words before and after it, as positions among the token's children. */
  prefix?: number;
  suffix?: number;
  /** The punctuation between the key, or its locator, and the suffix. */
  joint?: string;
  locator?: { label: string; text: string };
  /** Whether a minus sign leaves out the author, or the word "Figure". */
  short: boolean;
}

export interface Note {
  number: number;
  passage: Passage;
  /** The passage that refers to it first. */
  home: Passage;
}

export interface Facts {
  problems?: { problem: string; hint?: string }[];
  /** On a box and on its caption. */
  box?: Box;
  /** The `key=value` attributes that a rule interprets itself. */
  settings?: Partial<Record<string, string>>;
  mentions?: Mention[];
  note?: Note;
  /** The number of a heading or an equation. */
  number?: string;
  /** The labels that `\label` gives the rows of an equation, beyond the one in its `id`. */
  anchors?: string[];
  /** The label of an item in a list of examples, which may be empty. */
  example?: string;
  /** Whether a fault in it is only warned of, since it might have been meant as text. */
  lenient?: boolean;
  /** What a formula or a reference shows. */
  html?: string;
  /** A link's address as it was written, where the page uses another. */
  address?: string;
}

export function factsOf(token: Token): Facts {
  token.meta ??= {};
  return token.meta;
}

/** Notes a mistake, to be warned of once the token's line in the notebook is known. */
export function flag(token: Token, problem: string, hint?: string): void {
  const facts = factsOf(token);
  facts.problems = [...(facts.problems ?? []), { problem, hint }];
}

export const lineOf = (token: Token): number | undefined => token.map?.[0];

export function attributeOf(token: Token, name: string): string | undefined {
  const value = token.attrGet(name);
  return value === null ? undefined : String(value);
}

export function removeAttribute(token: Token, name: string): void {
  token.attrs = token.attrs?.filter(([key]) => key !== name) ?? null;
}

export const classesOf = (token: Token): string[] => attributeOf(token, "class")?.split(" ") ?? [];

/** A new token on the line of another. Its type says whether it opens or closes. */
export function tokenLike(neighbour: Token, type: string, tag = ""): Token {
  const nesting = type.endsWith("_open") ? 1 : type.endsWith("_close") ? -1 : 0;
  const token = new MarkdownIt.Token(type, tag, nesting);
  token.map = neighbour.map && [...neighbour.map];
  token.block = neighbour.block;
  return token;
}

/** The position of the token that closes the one at `open`. */
export function closeOf(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    depth += tokens[at].nesting;
    if (depth === 0) return at;
  }
  return tokens.length - 1;
}

/** The tokens and all their children, in the order of the text. */
export function allTokens(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => [token, ...allTokens(token.children ?? [])]);
}

export interface PlacedToken {
  token: Token;
  passage: Passage;
}

/** Every token of the passages, with those of each note just after its first mark. */
export function inReadingOrder(passages: readonly Passage[]): PlacedToken[] {
  const seen = new Set<Passage>();
  function read(passage: Passage): PlacedToken[] {
    if (seen.has(passage)) return [];
    seen.add(passage);
    return allTokens(passage.tokens).flatMap((token) => {
      const { note } = factsOf(token);
      return [{ token, passage }, ...(note ? read(note.passage) : [])];
    });
  }
  return passages.flatMap(read);
}
