// HTML in prose. Each tag is judged at its own line, and the text between tags is Markdown.
import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from "markdown-it";
import {
  attributesOfTag,
  BLOCK_TAGS,
  HARMLESS_TAGS,
  isHarmlessAttribute,
  UNSAFE_ELEMENTS,
  UNSAFE_TAGS,
} from "../safe-html.js";
import { allTokens, factsOf, flag } from "../tokens.js";
import { linesFrom, matchHere, pushAt, pushInline, takeLines } from "./rule-tools.js";

const TAG =
  /<(\/?)([a-z][a-z\d]*)(?:\s+[a-z_:][\w:.-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*\s*\/?>/iy;
const BLOCK_START = new RegExp(String.raw`^ {0,3}</?(${BLOCK_TAGS.join("|")})(\s|/?>|$)`, "i");
const VERBATIM_START = new RegExp(
  String.raw`^ {0,3}<(pre|${UNSAFE_ELEMENTS.join("|")})(\s|>|$)`,
  "i",
);
const MARKDOWN_BLOCK = /^ {0,3}([-+*] |\d+[.)] |#{1,6} |```|:::|> |\|)/;
/** These need no closing tag. */
const SELF_CLOSING = /^(br|hr|img|col|wbr|p|li|dd|dt|td|th|tr|thead|tbody|tfoot|colgroup|rp|rt)$/;

function leaveOut(token: Token, name: string): void {
  const hint =
    "Reports run no code from their prose and work offline. To show a tag, put it in backticks.";
  flag(token, `The HTML element <${name}> is not allowed, and is left out.`, hint);
}

function setAttributes(state: StateInline, token: Token, tag: string): void {
  for (const [name, value] of attributesOfTag(tag)) {
    // Browsers pass over spaces and control codes in the name of a scheme.
    const isScript = name === "href" && !state.md.validateLink(value.replace(/[\p{Cc}\s]/gu, ""));
    if (isHarmlessAttribute(token.tag, name, value) && !isScript) {
      token.attrSet(name === "name" ? "id" : name, value);
    } else if (name !== "markdown") {
      flag(token, `The attribute "${name}" of <${token.tag}> is not allowed, and is left out.`);
    }
  }
}

function pushTag(state: StateInline, [typed, slash, given]: RegExpExecArray): void {
  const name = given.toLowerCase();
  const token = state.push(name === "img" && !slash ? "image" : "html_tag", name, 0);
  token.markup = slash ? "</" : "<";
  if (!slash) setAttributes(state, token, typed);
  if (token.type === "image") factsOf(token).lenient = true;
  if (name === "a" && !typed.endsWith("/>")) {
    state.linkLevel = Math.max(0, state.linkLevel + (slash ? -1 : 1));
  }
  if (!slash && typed.endsWith("/>") && !SELF_CLOSING.test(name)) {
    state.push("html_tag", name, 0).markup = "</";
  }
}

function tagRule(state: StateInline, silent: boolean): boolean {
  const comment = matchHere(state, /<!--[^]*?-->|<!doctype[^>]*>/iy);
  const match = comment ?? matchHere(state, TAG);
  if (!match) return false;
  const name = comment ? "" : match[2].toLowerCase();
  const isUnsafe = UNSAFE_ELEMENTS.includes(name) || UNSAFE_TAGS.includes(name);
  // `<name>` and `List<T>` are no HTML, and stay text.
  if (!comment && !isUnsafe && !HARMLESS_TAGS.includes(name)) return false;
  const whole = UNSAFE_ELEMENTS.includes(name) && new RegExp(`<${name}[^]*?</${name}\\s*>`, "iy");
  const { length } = ((whole && matchHere(state, whole)) || match)[0];
  if (!silent && !comment && !isUnsafe) pushTag(state, match);
  else if (!silent) {
    const token = state.push("nothing", "", 0);
    if (isUnsafe && !match[1]) leaveOut(token, name);
  }
  state.pos += length;
  return true;
}

/** An element whose content is no Markdown, and may hold blank lines. */
function verbatimRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lines = linesFrom(state, start, end);
  const name = VERBATIM_START.exec(lines(0) ?? "")?.[1].toLowerCase();
  if (name === undefined) return false;
  const text = takeLines(lines, 0, () => true).join("\n");
  const match = new RegExp(`^([^]*?</${name}\\s*>)(.*)`, "i").exec(text);
  if (!match || silent) return match !== null;
  const [whole, element, rest] = match;
  const token = pushAt(state, start, name === "pre" ? "code_block" : "nothing", "code");
  if (name === "pre") {
    const code = element
      .replace(/<[^>]*>/g, "")
      .replace(/^ *\n/, "")
      .replaceAll("\\", "\\\\");
    token.content = state.md.utils.unescapeAll(code);
  } else leaveOut(token, name);
  state.line = start + whole.split("\n").length;
  if (rest !== "") pushInline(state, state.line - 1, rest);
  return true;
}

function blockRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lines = linesFrom(state, start, end);
  if (!BLOCK_START.test(lines(0) ?? "")) return false;
  if (silent) return true;
  const own = takeLines(lines, 0, (line) => line !== "" && !MARKDOWN_BLOCK.test(line));
  // Rows of a table are often indented, and parted by blank lines. They are not code.
  let next = own.length;
  while (lines(next) === "" && BLOCK_START.test(lines(next + 1)?.trimStart() ?? "")) {
    own.push(
      "",
      ...takeLines(lines, next + 1, (line) => line !== "" && !MARKDOWN_BLOCK.test(line)),
    );
    next = own.length;
  }
  pushInline(state, start, own.join("\n")).info = "html";
  state.line = start + own.length;
  return true;
}

/** A line that holds only a comment makes no paragraph, but does part two lists. */
function commentRule(state: StateBlock, start: number, end: number): boolean {
  const line = linesFrom(state, start, end)(0) ?? "";
  if (!/^ {0,3}(<!-- *--> *)+$/.test(line)) return false;
  pushAt(state, start, "nothing");
  state.line = start + 1;
  return true;
}

function flagUnbalanced({ tokens, inlineMode }: StateCore): void {
  if (inlineMode) return;
  const open: Token[] = [];
  const hint = "Open and close an element within one cell. To show a tag, put it in backticks.";
  for (const token of allTokens(tokens)) {
    if (token.type !== "html_tag" || SELF_CLOSING.test(token.tag)) continue;
    const partner = open.map(({ tag }) => tag).lastIndexOf(token.tag);
    if (token.markup === "<") open.push(token);
    else if (partner >= 0) open.splice(partner, 1);
    else flag(token, `This </${token.tag}> closes nothing, and is left out.`, hint);
  }
  for (const token of open) flag(token, `This <${token.tag}> is not closed.`, hint);
}

export function rawHtml(markdown: MarkdownIt): void {
  const alt = ["paragraph", "reference", "blockquote"];
  markdown.inline.ruler.at("html_inline", tagRule);
  markdown.block.ruler.at("html_block", blockRule, { alt });
  markdown.block.ruler.before("html_block", "html_verbatim", verbatimRule, { alt });
  markdown.block.ruler.before("html_block", "comment", commentRule);
  markdown.core.ruler.push("html_balance", flagUnbalanced);
}
