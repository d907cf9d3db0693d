import { isTag, type ChildNode, type Element } from "domhandler";
import { findAll, removeElement, textContent } from "domutils";
import { captionParts } from "./exhibit-names.js";
import { attributeOf, childElements, enclosing, firstNamed, hasClass } from "./html-tree.js";
import { namedCaption } from "./captions.js";
import {
  attributes,
  paragraph,
  plain,
  strong,
  trimmed,
  type Block,
  type Inline,
} from "./pandoc-tree.js";
import { FIGURE_INCHES } from "./pictures.js";
import { readInlines } from "./html-inlines.js";
import type { Reading } from "./html-reading.js";
import type { Exhibit, Role } from "./setter.js";
import { columnCount, readGrid } from "./table-grid.js";

const BLOCK_TAGS = new Set(
  `address article aside blockquote center dd details div dl dt figure figcaption h1 h2 h3 h4 h5 h6
  header hr li ol p pre section summary table ul`.split(/\s+/),
);
const LIST_STYLES = new Map([
  ["a", "LowerAlpha"],
  ["A", "UpperAlpha"],
  ["i", "LowerRoman"],
  ["I", "UpperRoman"],
]);
const ROLES_BY_CLASS: [string, Role][] = [
  ["manuscript-abstract", "abstract"],
  ["manuscript-references", "references"],
  ["table-note", "note"],
  ["remark", "note"],
];
const SET_APART = ["callout", "erratum", "aside", "skipped"];

function isBlock(element: Element): boolean {
  if (hasClass(element, "chart-view") || hasClass(element, "equation")) return false;
  return BLOCK_TAGS.has(element.name);
}

export const readPhrase = (nodes: readonly ChildNode[], reading: Reading): Inline[] =>
  trimmed(readInlines(nodes, reading));

function readTable(table: Element, reading: Reading, exhibit?: Exhibit): Block[] {
  const grid = readGrid(table, (cell) => {
    const content = readPhrase(cell.children, reading);
    const standsOut = hasClass(cell, "differs") || attributeOf(cell, "scope") === "rowgroup";
    return standsOut ? [strong(content)] : content;
  });
  const ownCaption = childElements(table, "caption").flatMap((caption) =>
    readBlocks(caption.children, reading),
  );
  return columnCount(grid) === 0
    ? ownCaption
    : [...ownCaption, ...reading.setter.table(grid, exhibit)];
}

/** The caption goes with the pictures, or with the first table. Whatever else there is follows. */
function readFigure(figure: Element, reading: Reading): Block[] {
  const { word, number, rest } = captionParts(figure);
  const own = findAll(
    (inner) => enclosing(inner, ({ name }) => name === "figure") === figure,
    figure.children,
  );
  const isInCaption = (inner: Element): boolean =>
    enclosing(inner, ({ name }) => name === "figcaption") !== undefined;
  const pictures = own.filter(
    (inner) => (inner.name === "img" || hasClass(inner, "chart-view")) && !isInCaption(inner),
  );
  const table = own.find(({ name }) => name === "table");
  const isTable = word === "Table" || (pictures.length === 0 && table !== undefined && word === "");
  const id = reading.anchors.of(figure);
  const exhibit: Exhibit = {
    id,
    word: isTable ? "Table" : "Figure",
    number,
    caption: readPhrase(rest, reading),
  };
  const readRest = (read: Element[]): Block[] => {
    [...read, ...childElements(figure, "figcaption")].forEach(removeElement);
    return readBlocks(figure.children, reading);
  };

  if (isTable && table) return [...readTable(table, reading, exhibit), ...readRest([table])];
  if (!isTable && pictures.length > 0) {
    const sharing = { ...reading, pictureHeight: FIGURE_INCHES / pictures.length };
    const content = pictures.map((picture) => plain(readInlines([picture], sharing)));
    return [...reading.setter.figure(exhibit, content), ...readRest(pictures)];
  }
  const caption = reading.setter.anchored(id, [paragraph(namedCaption(exhibit))]);
  const hasParts = firstNamed(figure, "figure") !== undefined && !isTable;
  return hasParts ? [...readRest([]), ...caption] : [...caption, ...readRest([])];
}

function readList(list: Element, reading: Reading): Block {
  const items = childElements(list, "li").map((item) => readBlock(item, reading));
  if (list.name === "ul") return { t: "BulletList", c: items };
  const start = Number.parseInt(attributeOf(list, "start") ?? "1");
  const style = LIST_STYLES.get(attributeOf(list, "type") ?? "") ?? "Decimal";
  return {
    t: "OrderedList",
    c: [[Number.isNaN(start) ? 1 : start, { t: style }, { t: "Period" }], items],
  };
}

function readDefinitions(list: Element, reading: Reading): Block {
  const entries: [Inline[], Block[][]][] = [];
  for (const part of childElements(list)) {
    if (part.name === "dt" || entries.length === 0) entries.push([[], []]);
    const [term, definitions] = entries[entries.length - 1];
    if (part.name === "dt") term.push(...readPhrase(part.children, reading));
    else definitions.push(readBlock(part, reading));
  }
  return { t: "DefinitionList", c: entries };
}

function readCode(pre: Element): Block {
  const language = attributeOf(pre, "data-language");
  const code = textContent(pre)
    .replace(/\n$/, "")
    .replace(/[^\P{Cc}\n\t]/gu, "");
  return { t: "CodeBlock", c: [attributes("", language ? [language] : []), code] };
}

function readContent(element: Element, reading: Reading): Block[] {
  const { name, children } = element;
  if (name === "table") return readTable(element, reading);
  if (name === "ul" || name === "ol") return [readList(element, reading)];
  if (name === "dl") return [readDefinitions(element, reading)];
  if (name === "pre") return [readCode(element)];
  if (name === "hr") return [{ t: "HorizontalRule" }];
  if (hasClass(element, "page-break")) return [reading.setter.pageBreak];
  if (
    name === "summary" ||
    hasClass(element, "callout-title") ||
    hasClass(element, "theorem-title")
  ) {
    const title = readPhrase(children, reading);
    return [paragraph(firstNamed(element, "b") ? title : [strong(title)])];
  }

  const content = readBlocks(children, reading, name === "li" ? plain : paragraph);
  const role = ROLES_BY_CLASS.find(([className]) => hasClass(element, className));
  if (role) return reading.setter.styled(role[1], content);
  const isSetApart =
    name === "blockquote" || SET_APART.some((className) => hasClass(element, className));
  return isSetApart ? [{ t: "BlockQuote", c: content }] : content;
}

function readBlock(element: Element, reading: Reading): Block[] {
  const { anchors, setter } = reading;
  if (element.name === "figure") return readFigure(element, reading);
  if (/^h[1-6]$/.test(element.name)) {
    // A report's only first-level heading is its title.
    const level = Math.max(Number(element.name[1]) - 1, 1);
    return setter.heading(level, anchors.of(element), readPhrase(element.children, reading));
  }
  const content = readContent(element, reading);
  return anchors.isLinked(element) ? setter.anchored(anchors.of(element), content) : content;
}

/** Reads blocks. Phrases that stand between them become paragraphs, made by `wrap`. */
export function readBlocks(
  nodes: readonly ChildNode[],
  reading: Reading,
  wrap = paragraph,
): Block[] {
  const blocks: Block[] = [];
  let phrase: ChildNode[] = [];
  function endPhrase(): void {
    const content = readPhrase(phrase, reading);
    if (content.length > 0) blocks.push(wrap(content));
    phrase = [];
  }
  for (const node of [...nodes]) {
    if (isTag(node) && isBlock(node)) {
      endPhrase();
      blocks.push(...readBlock(node, reading));
    } else if (isTag(node) && node.name === "div") {
      // An equation or a chart has a paragraph to itself.
      endPhrase();
      blocks.push(paragraph(readPhrase([node], reading)));
    } else {
      phrase.push(node);
    }
  }
  endPhrase();
  return blocks;
}
