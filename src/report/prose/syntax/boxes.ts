// Turns fenced divs, lone pictures and captioned code into figures, callouts and theorems.
import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { labelKind } from "../label-kinds.js";
import {
  allTokens,
  attributeOf,
  classesOf,
  closeOf,
  factsOf,
  flag,
  removeAttribute,
  tokenLike,
  type Box,
} from "../tokens.js";
import { isHiddenInHtml } from "./attributes.js";

const CALLOUTS = ["note", "tip", "warning", "important", "caution"];
const UNNUMBERED_THEOREMS = [
  ...["proof", "remark", "solution", "theorem", "lemma", "corollary"],
  ...["proposition", "conjecture", "definition", "example"],
];
/** Jupyter describes a pasted picture by its file's name, which is no caption. */
const FILE_NAME = /^[^/]*\.(png|jpe?g|gif|svg|webp)$|^(image|alt text)$/i;

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Puts a box together. A table's caption stands above it, and a figure's below. */
export function boxed(open: Token, box: Box, content: Token[], words?: Token): Token[] {
  const close = tokenLike(open, "box_close", open.tag);
  factsOf(open).box = box;
  if (box.kind === "plain" || (!words && !box.name && !labelKind(attributeOf(open, "id")))) {
    return [open, ...content, close];
  }
  const tag = { figure: "figcaption", details: "summary" }[open.tag] ?? "p";
  const captionOpen = tokenLike(open, "caption_open", tag);
  factsOf(captionOpen).box = box;
  const caption = [captionOpen, ...(words ? [words] : []), tokenLike(open, "caption_close", tag)];
  return [
    open,
    ...(box.kind === "figure" ? [...content, ...caption] : [...caption, ...content]),
    close,
  ];
}

/** A figure around a picture or a listing, which takes over its label. */
function figureFor(inner: Token, line: Token): Token {
  const open = tokenLike(line, "box_open", "figure");
  const id = attributeOf(inner, "id");
  if (id !== undefined) open.attrSet("id", id);
  removeAttribute(inner, "id");
  return open;
}

function phraseOf(state: StateCore, text: string | undefined, line: Token): Token | undefined {
  if (text === undefined) return undefined;
  const [words] = state.md.parseInline(text, state.env);
  words.map = line.map && [...line.map];
  return words;
}

/** A callout or a theorem is named by an attribute, or by the heading that it starts with. */
function takeTitle(state: StateCore, open: Token, content: Token[]): Token | undefined {
  const { title, name } = factsOf(open).settings ?? {};
  const given = phraseOf(state, title ?? name, open);
  return given ?? (content.at(0)?.type === "heading_open" ? content.splice(0, 3)[1] : undefined);
}

function takeLastParagraph(content: Token[]): Token | undefined {
  const isCaption = content.length > 3 && content.at(-1)?.type === "paragraph_close";
  const isPicture = content.at(-2)?.children?.some(({ type }) => type === "image");
  return isCaption && !isPicture ? content.splice(-3)[1] : undefined;
}

function callout(state: StateCore, open: Token, content: Token[], variety: string): Token[] {
  if (!CALLOUTS.includes(variety)) {
    flag(open, `There is no callout "${variety}".`, `The kinds are ${CALLOUTS.join(", ")}.`);
  }
  const collapse = factsOf(open).settings?.collapse;
  if (collapse !== undefined) open.tag = "details";
  if (collapse === "false") open.attrSet("open", "");
  open.attrSet(
    "class",
    [...new Set(["callout", `callout-${variety}`, ...classesOf(open)])].join(" "),
  );
  const title = takeTitle(state, open, content);
  return boxed(open, { kind: "callout", name: title ? "" : capitalised(variety) }, content, title);
}

/** Sets the blocks of a div side by side, if it asks for that. */
function laidOut(open: Token, content: Token[]): Token[] {
  const { "layout-ncol": columns, "layout-nrow": rows, width } = factsOf(open).settings ?? {};
  if (/^[\d.]+%$/.test(width ?? "")) open.attrSet("style", `flex-basis:${width}`);
  if (columns === undefined && rows === undefined) return content;
  let blocks = 0;
  for (let at = 0; at < content.length; at = closeOf(content, at) + 1) blocks++;
  const count = Number(columns ?? Math.ceil(blocks / Number(rows)));
  if (!Number.isInteger(count) || count < 1) {
    flag(open, `A layout cannot have "${columns ?? rows}" columns or rows.`);
    return content;
  }
  const grid = tokenLike(open, "box_open", "div");
  grid.attrSet("class", "side-by-side");
  grid.attrSet("style", `grid-template-columns:repeat(${count},minmax(0,1fr))`);
  return boxed(grid, { kind: "plain", name: "" }, content);
}

/** Hidden text is left out, but the macros that it defines still count. */
function macrosIn(content: Token[]): Token[] {
  const formulas = allTokens(content).filter(({ type }) =>
    /^(formula|equation|macros)$/.test(type),
  );
  for (const formula of formulas) {
    formula.type = "macros";
    formula.attrs = null;
  }
  return formulas;
}

function shapeDiv(state: StateCore, open: Token, content: Token[]): Token[] {
  if (isHiddenInHtml(open)) return macrosIn(content);
  const classes = classesOf(open);
  const kind = labelKind(attributeOf(open, "id"));
  const variety = classes.find((name) => name.startsWith("callout-"))?.slice("callout-".length);
  if (variety || classes.includes("callout") || kind?.box === "callout") {
    return callout(state, open, content, variety ?? kind?.word.toLowerCase() ?? "note");
  }
  const theorem = classes.find((name) => UNNUMBERED_THEOREMS.includes(name));
  if (theorem !== undefined || kind?.box === "theorem") {
    open.attrSet("class", [...new Set(["theorem", ...classes])].join(" "));
    const title = takeTitle(state, open, content);
    return boxed(
      open,
      { kind: "theorem", name: capitalised(theorem ?? "theorem") },
      content,
      title,
    );
  }
  if (!kind?.box) return boxed(open, { kind: "plain", name: "" }, laidOut(open, content));
  open.tag = "figure";
  const caption = takeLastParagraph(content);
  return boxed(open, { kind: kind.box, name: "" }, laidOut(open, content), caption);
}

/** GitHub's way to write a callout: a quotation that starts with `[!NOTE]`. */
function shapeAlert(state: StateCore, quote: Token, content: Token[]): Token[] | undefined {
  const words = content.at(1)?.children ?? [];
  const variety = /^\[!(\w+)\]$/.exec(words.at(0)?.content ?? "")?.[1].toLowerCase();
  if (variety === undefined || !CALLOUTS.includes(variety)) return undefined;
  words.splice(0, words.at(1)?.type.endsWith("break") ? 2 : 1);
  if (words.length === 0) content.splice(0, 3);
  return callout(state, tokenLike(quote, "box_open", "div"), content, variety);
}

/** A picture that stands alone is a figure, and its description is the caption. */
function shapePicture(paragraph: Token[]): Token[] | undefined {
  const words = paragraph[1];
  const picture = words.children?.length === 1 ? words.children[0] : undefined;
  if (picture?.type !== "image" || paragraph[0].hidden) return undefined;
  const hasCaption = picture.children?.length && !FILE_NAME.test(picture.content);
  const kind = labelKind(attributeOf(picture, "id"))?.box;
  if (!hasCaption && !kind) return undefined;
  const caption = tokenLike(words, "inline");
  caption.content = picture.content;
  caption.children = hasCaption ? picture.children : [];
  if (hasCaption) picture.children = [];
  const box: Box = { kind: kind === "table" ? kind : "figure", name: "" };
  return boxed(figureFor(picture, words), box, paragraph, caption);
}

function shapeListing(state: StateCore, code: Token): Token[] | undefined {
  const { "lst-cap": caption, "lst-label": label, filename } = factsOf(code).settings ?? {};
  if (label !== undefined) code.attrSet("id", label);
  const text = caption ?? (filename && `\`${filename}\``);
  if (text === undefined && !labelKind(attributeOf(code, "id"))) return undefined;
  const box: Box = { kind: "listing", name: "" };
  return boxed(figureFor(code, code), box, [code], phraseOf(state, text, code));
}

function shapeBlock(state: StateCore, block: Token[]): Token[] {
  const [open] = block;
  if (open.type === "paragraph_open") return shapePicture(block) ?? block;
  if (open.type === "fence") return shapeListing(state, open) ?? block;
  if (block.length === 1) return block;
  const content = shapeBlocks(state, block.slice(1, -1));
  if (open.type === "box_open" && !factsOf(open).box) return shapeDiv(state, open, content);
  const alert = open.type === "blockquote_open" ? shapeAlert(state, open, content) : undefined;
  return alert ?? [open, ...content, ...block.slice(-1)];
}

function shapeBlocks(state: StateCore, tokens: Token[]): Token[] {
  const blocks: Token[][] = [];
  for (let at = 0; at < tokens.length;) {
    const next = closeOf(tokens, at) + 1;
    blocks.push(shapeBlock(state, tokens.slice(at, next)));
    at = next;
  }
  return blocks.flat();
}

function dropHiddenSpans(words: Token[]): void {
  for (let at = 0; at < words.length; at++) {
    if (words[at].type !== "span_open" || !isHiddenInHtml(words[at])) continue;
    words.splice(at, closeOf(words, at) - at + 1);
    at--;
  }
}

export function boxes(markdown: MarkdownIt): void {
  markdown.core.ruler.after("inline", "boxes", (state) => {
    for (const { children } of state.tokens) dropHiddenSpans(children ?? []);
    state.tokens = shapeBlocks(state, state.tokens);
  });
}
