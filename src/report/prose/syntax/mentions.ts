// Pandoc's citations, `[see @key, p. 3]` and `@key`, and Quarto's cross-references, `@fig-slope`.
import type { MarkdownIt, StateInline, Token } from "markdown-it";
import { labelKind } from "../label-kinds.js";
import type { ParseEnv } from "../prose-context.js";
import { factsOf, type Mention } from "../tokens.js";
import { splitSuffix } from "./locators.js";
import { matchHere, parseNested } from "./rule-tools.js";

/** A key where it was typed. */
interface Key {
  key: string;
  short: boolean;
  start: number;
  end: number;
}

/** A key with the words around it. */
interface Item extends Key {
  before: string;
  after: string;
}

const WORD = String.raw`[\p{L}\p{M}\p{N}_]`;
const PANDOC_KEY = new RegExp(`^${WORD}(?:${WORD}|[:.#$%&+?<>~/-](?=${WORD})|[:/](?=/))*`, "u");
const PLAIN_KEY = new RegExp(`^${WORD}(?:(?:${WORD}|[:.-])*${WORD})?`, "u");
const AT_SIGN = new RegExp(String.raw`(?<!${WORD}|\\)@`, "uy");
/** Code and formulas are matched too, so that an at sign within them is passed over. */
const AT_SIGNS = new RegExp(String.raw`\x60[^\x60]*\x60|\$[^$]*\$|${AT_SIGN.source}`, "gu");

/** The key after the at sign at `start`. Where it could end in two places, a known key wins. */
function keyAt(text: string, start: number, isWork: ParseEnv["isWork"]): Key | undefined {
  const rest = text.slice(start + 1);
  const braced = /^\{([^\s{}\uE000]+)\}/.exec(rest);
  if (braced) return { key: braced[1], short: false, start, end: start + 1 + braced[0].length };
  const asInPandoc = PANDOC_KEY.exec(rest)?.[0];
  if (asInPandoc === undefined) return undefined;
  const plain = PLAIN_KEY.exec(rest)?.[0] ?? asInPandoc;
  const unknown = labelKind(plain) ? plain.split("--")[0] : asInPandoc;
  const key = [asInPandoc, plain].sort((a, b) => b.length - a.length).find(isWork) ?? unknown;
  // After a slash, an unknown name belongs to a web address.
  if (text[start - 1] === "/" && !isWork(key) && !labelKind(key)) return undefined;
  return { key, short: false, start, end: start + 1 + key.length };
}

function keysIn(text: string, isWork: ParseEnv["isWork"]): Key[] {
  return [...text.matchAll(AT_SIGNS)].flatMap(({ 0: sign, index }) => {
    const key = sign === "@" ? keyAt(text, index, isWork) : undefined;
    if (!key) return [];
    const short = /(^|[\s;])-$/.test(text.slice(0, index));
    return [{ ...key, short, start: short ? index - 1 : index }];
  });
}

/** The text between two keys, divided into what follows the first and what leads to the second. */
function divide(between: string): [after: string, before: string] {
  const match = /^([^]*)(?<!&#?\w+);([^]*)$/.exec(between) ?? /^([^]*),(\s*)$/.exec(between);
  return match ? [match[1], match[2]] : ["", between];
}

/** The items between a pair of brackets. Next to a work, a cross-reference is part of its words. */
function itemsIn(text: string, isWork: ParseEnv["isWork"]): Item[] {
  const all = keysIn(text, isWork);
  const works = all.filter(({ key }) => isWork(key));
  const keys = works.length > 0 ? works : all;
  return keys.map((key, at) => {
    const left = text.slice(at === 0 ? 0 : keys[at - 1].end, key.start);
    const right = text.slice(key.end, keys.at(at + 1)?.start);
    const before = at === 0 ? left : divide(left)[1];
    return { ...key, before, after: at === keys.length - 1 ? right : divide(right)[0] };
  });
}

/** The text between the bracket at `open` and its partner, unless the two belong to a link. */
function bracketedAt(state: StateInline, open: number): string | undefined {
  if (state.src[open] !== "[" || state.src[open + 1] === "^") return undefined;
  const close = state.md.helpers.parseLinkLabel(state, open);
  if (close < 0 || /^(\(|\[(?![@^])|\{[#.])/.test(state.src.slice(close + 1, close + 3)))
    return undefined;
  return state.src.slice(open + 1, close);
}

function pushReference(state: StateInline, items: Item[], inBrackets: boolean): void {
  const token = state.push("reference", "a", 0);
  const children: Token[] = [];
  const keep = (words: string): number | undefined =>
    words.trim() === "" ? undefined : children.push(parseNested(state, words.trim())) - 1;
  factsOf(token).mentions = items.map(({ key, short, before, after }): Mention => {
    const isWork = (state.env as ParseEnv).isWork(key);
    const { locator, rest } = isWork ? splitSuffix(after) : { locator: undefined, rest: after };
    const joint = /^[,;:.]?\s*/.exec(rest)?.[0] ?? "";
    const prefix = keep(before);
    const suffix = keep(rest.slice(joint.length));
    return { key, short, locator, prefix, suffix, joint: joint.replace(/\s+/, " ") };
  });
  token.children = children;
  token.markup = inBrackets ? "[" : "@";
}

function bracketRule(state: StateInline, silent: boolean): boolean {
  // When it only looks ahead, markdown-it would take a citation for a link within a link.
  if (silent || state.linkLevel > 0) return false;
  const text = bracketedAt(state, state.pos) ?? "";
  const items = itemsIn(text, (state.env as ParseEnv).isWork);
  if (items.length === 0) return false;
  pushReference(state, items, true);
  state.pos += text.length + 2;
  return true;
}

function bareRule(state: StateInline, silent: boolean): boolean {
  if (silent || state.linkLevel > 0 || !matchHere(state, AT_SIGN)) return false;
  const { isWork } = state.env as ParseEnv;
  const key = keyAt(state.src.slice(0, state.posMax), state.pos, isWork);
  if (!key) return false;
  const mayHaveLocator = isWork(key.key) && /[ \n]/.test(state.src.charAt(key.end));
  const text = mayHaveLocator ? bracketedAt(state, key.end + 1) : undefined;
  const isLocator = text !== undefined && keysIn(text.split(";")[0], isWork).length === 0;
  const typed = state.src.slice(key.start, key.end);
  const rest = isLocator ? `, ${text}` : "";
  const items = isLocator ? itemsIn(typed + rest, isWork) : [{ ...key, before: "", after: "" }];
  pushReference(state, items, false);
  state.pos = isLocator ? key.end + text.length + 3 : key.end;
  return true;
}

/** TeX's `\ref` gives the number alone, and `\eqref` puts it in parentheses. */
function texRule(state: StateInline, silent: boolean): boolean {
  const match = matchHere(state, /\\(ref|eqref|autoref|[cC]ref)\{([^{}\s]+)\}/y);
  if (!match) return false;
  if (!silent) {
    const token = state.push("reference", "a", 0);
    token.markup = `\\${match[1]}`;
    token.content = match[0];
    factsOf(token).mentions = [{ key: match[2], short: /^(eq)?ref$/.test(match[1]) }];
    factsOf(token).lenient = true;
  }
  state.pos += match[0].length;
  return true;
}

export function mentions(markdown: MarkdownIt): void {
  markdown.inline.ruler.before("link", "citation", bracketRule);
  markdown.inline.ruler.before("link", "mention", bareRule);
  markdown.inline.ruler.before("escape", "tex_reference", texRule);
}
