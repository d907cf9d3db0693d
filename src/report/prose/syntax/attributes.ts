// Pandoc's attributes, `{#id .class key=value}`, on headings, code, links, pictures and spans.
import type { MarkdownIt, StateCore, StateInline, Token } from "markdown-it";
import { isHarmlessAttribute } from "../safe-html.js";
import { attributeOf, factsOf, flag } from "../tokens.js";
import { matchHere, pushElement } from "./rule-tools.js";

const ONE = String.raw`[#.][\p{L}\p{N}_][\p{L}\p{N}_:.-]*|[\w-]+=(?:"(?:\\.|[^"\\])*"|'[^']*'|[^\s"'{}]+)|-`;
/** The source of a pattern for a list of attributes with its braces. It needs the flag `u`. */
export const ATTRIBUTE_LIST = String.raw`\{\s*(?:(?:${ONE})(?:\s+|(?=\})))+\}`;
const LIST_HERE = new RegExp(ATTRIBUTE_LIST, "uy");
const LIST_AT_END = new RegExp(String.raw`\s*(?<!\\)(${ATTRIBUTE_LIST})\s*$`, "u");

/** Quarto's keys that our own rules read, by the tag that takes them. */
const SETTINGS: Partial<Record<string, string[]>> = {
  img: ["width", "height", "fig-alt", "fig-align"],
  code: ["lst-cap", "lst-label", "filename"],
  figure: ["tbl-colwidths"],
  span: ["when-format", "unless-format"],
  div: [
    ...["title", "name", "collapse", "icon", "appearance", "width"],
    ...["layout-ncol", "layout-nrow", "when-format", "unless-format"],
  ],
};
/** These only guide LaTeX, and nothing is lost on a page without them. */
const FOR_PRINT = ["fig-pos", "fig-env", "fig-scap", "latex-placement"];
const UNSUPPORTED_CLASS = /^(panel-.*|column-(?!margin$).*|lightbox|landscape|numberLines)$/;

function unquote(value: string): string {
  return /^["']/.test(value) ? value.slice(1, -1).replaceAll('\\"', '"') : value;
}

function applyPair(token: Token, name: string, value: string): void {
  const facts = factsOf(token);
  if (SETTINGS[token.tag]?.includes(name)) facts.settings = { ...facts.settings, [name]: value };
  else if (name === "class") token.attrJoin(name, value);
  else if (isHarmlessAttribute(token.tag, name, value) && !/^(href|src)$/.test(name)) {
    token.attrSet(name, value);
  } else if (!FOR_PRINT.includes(name)) {
    flag(token, `The attribute ${name}="${value}" is not supported here, and is left out.`);
  }
}

/** Sets the attributes of a list, such as `{#id .class}`, on a token. */
export function applyAttributes(token: Token, list: string): void {
  for (const [text] of list.matchAll(new RegExp(ONE, "gu"))) {
    const name = text.slice(1);
    if (text === "-") token.attrJoin("class", "unnumbered");
    else if (text.startsWith("#")) token.attrSet("id", name);
    else if (text.startsWith(".")) {
      token.attrJoin("class", name);
      if (UNSUPPORTED_CLASS.test(name)) {
        flag(token, `The class "${name}" is not supported, so its content is set as usual.`);
      }
    } else {
      const equals = text.indexOf("=");
      applyPair(token, text.slice(0, equals), unquote(text.slice(equals + 1)));
    }
  }
}

/** Takes the attributes off the end of a heading or a caption, and gives back its words. */
export function takeAttributes(text: string, token: Token): string {
  const match = LIST_AT_END.exec(text);
  // Attributes that touch a bracket or a backtick belong to that span, link or code.
  if (!match || /^[\])`]\{/.test(text.slice(match.index - 1))) return text;
  applyAttributes(token, match[1]);
  return text.slice(0, match.index);
}

/** Whether Quarto's conditional classes leave an element out of a web page. */
export function isHiddenInHtml(token: Token): boolean {
  const classes = attributeOf(token, "class")?.split(" ") ?? [];
  const { "when-format": when, "unless-format": unless } = factsOf(token).settings ?? {};
  const isHtml = (format: string): boolean => /^html/.test(format);
  const applies = (when === undefined || isHtml(when)) && (unless === undefined || !isHtml(unless));
  if (classes.includes("content-visible")) return !applies;
  return classes.includes("hidden") || (classes.includes("content-hidden") && applies);
}

/** The link, picture or code that has just ended. */
function justEnded({ pending, tokens }: StateInline): Token | undefined {
  const last = pending === "" ? tokens.at(-1) : undefined;
  if (last?.type === "link_close") return tokens.filter(({ type }) => type === "link_open").at(-1);
  return last?.type === "image" || last?.type === "code_inline" ? last : undefined;
}

function trailingList(state: StateInline, silent: boolean): boolean {
  const list = silent ? undefined : matchHere(state, LIST_HERE)?.[0];
  if (list === undefined) return false;
  const target = justEnded(state);
  if (target) applyAttributes(target, list);
  else if (/^\{\s*[#.]\p{L}|^\{\s*(width|height)=/u.test(list)) {
    const token = state.push("as_typed", "", 0);
    token.content = list;
    const hint = "Put them right after a picture, a link or [some words], with no space between.";
    flag(token, `The attributes ${list} belong to nothing, and are shown as typed.`, hint);
  } else return false;
  state.pos += list.length;
  return true;
}

function bracketedSpan(state: StateInline, silent: boolean): boolean {
  // When it only looks ahead, markdown-it would take a span for a link within a link.
  if (silent || state.src[state.pos] !== "[") return false;
  const close = state.md.helpers.parseLinkLabel(state, state.pos);
  LIST_HERE.lastIndex = close + 1;
  const list = close < 0 ? undefined : LIST_HERE.exec(state.src)?.[0];
  if (list === undefined) return false;
  applyAttributes(pushElement(state, "span", state.pos + 1, close), list);
  state.pos = close + 1 + list.length;
  return true;
}

function onHeadings({ tokens }: StateCore): void {
  tokens.forEach((token, at) => {
    if (token.type !== "heading_open") return;
    const words = tokens[at + 1];
    words.content = takeAttributes(words.content, token);
  });
}

export function attributes(markdown: MarkdownIt): void {
  markdown.inline.ruler.before("link", "span", bracketedSpan);
  markdown.inline.ruler.push("attributes", trailingList);
  markdown.core.ruler.before("inline", "heading_attributes", onHeadings);
}
