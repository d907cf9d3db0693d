import { isTag, isText, type ChildNode, type Element } from "domhandler";
import { findAll, textContent } from "domutils";
import { warn } from "../warnings.js";
import { numberOf } from "./exhibit-names.js";
import {
  anchorOf,
  attributeOf,
  enclosing,
  firstNamed,
  firstWithClass,
  hasClass,
} from "./html-tree.js";
import {
  attributes,
  lineBreak,
  link,
  space,
  words,
  type Emphasis,
  type Inline,
} from "./pandoc-tree.js";
import { chartPicture, imagePicture, type PictureContent } from "./pictures.js";
import type { Reading } from "./html-reading.js";

const EMPHASIS_BY_TAG = new Map<string, Emphasis>([
  ...["em", "i", "cite", "dfn", "var"].map((tag): [string, Emphasis] => [tag, "Emph"]),
  ...["del", "s", "strike"].map((tag): [string, Emphasis] => [tag, "Strikeout"]),
  ["b", "Strong"],
  ["strong", "Strong"],
  ["mark", "Strong"],
  ["u", "Underline"],
  ["ins", "Underline"],
  ["sup", "Superscript"],
  ["sub", "Subscript"],
]);
const EMPHASIS_BY_CLASS: [string, Emphasis][] = [
  ["smallcaps", "SmallCaps"],
  ["underline", "Underline"],
  ["mark", "Strong"],
];
const CODE_TAGS = ["code", "kbd", "samp", "tt"];

function emphasisOf(element: Element): Emphasis | undefined {
  const style = attributeOf(element, "style") ?? "";
  if (/font-variant:\s*small-caps/.test(style)) return "SmallCaps";
  const byClass = EMPHASIS_BY_CLASS.find(([name]) => hasClass(element, name));
  return EMPHASIS_BY_TAG.get(element.name) ?? byClass?.[1];
}

function readPicture(
  element: Element,
  content: PictureContent | undefined,
  reading: Reading,
): Inline[] {
  if (!content) {
    warn(
      `The export leaves out a picture that the report does not hold: ${attributeOf(element, "src") ?? "a chart"}`,
    );
    return words(attributeOf(element, "alt") ?? "");
  }
  const { anchors, pictures, setter } = reading;
  const holder = enclosing(element, (outer) => anchors.of(outer) !== "");
  const stem = holder ? anchors.of(holder) : "picture";
  // Some file systems do not tell capitals from small letters.
  const isTaken = pictures.some(({ name }) => name.toLowerCase() === stem.toLowerCase());
  const picture = { ...content, name: isTaken ? `${stem}--${pictures.length + 1}` : stem };
  pictures.push(picture);
  return [setter.picture(picture)];
}

function readLink(element: Element, reading: Reading): Inline[] {
  const anchor = anchorOf(element);
  const content = readInlines(element.children, reading);
  if (anchor === undefined) {
    const address = attributeOf(element, "href") ?? "";
    // Any other address is a file or page of the site, which a manuscript does not come with.
    return /^(https?|ftp|mailto):/i.test(address) ? [link(content, address)] : content;
  }
  const target = reading.anchors.targetOf(element);
  if (!target) return content;
  const number = numberOf(target);
  return reading.setter.crossReference(
    reading.anchors.of(target),
    content,
    number === undefined ? undefined : { number },
  );
}

function readFormula(element: Element, { formulas, anchors, setter }: Reading): Inline[] {
  const katex = hasClass(element, "katex") ? element : firstWithClass(element, "katex");
  const tex = katex && formulas.get(katex);
  if (!katex || !tex) return [];
  const display = enclosing(katex, (outer) => hasClass(outer, "katex-display")) !== undefined;
  const number = numberOf(element);
  const id = anchors.of(element);
  const label = number === undefined ? undefined : { id, number };
  const anchor = id !== "" && !label ? setter.anchor(id) : [];
  return [...anchor, ...setter.formula({ tex, display, label })];
}

/** The anchors of an alignment's further rows, which lie beside its formula. */
function rowAnchors(equation: Element, reading: Reading): Inline[] {
  const rows = findAll((inner) => reading.anchors.isLinked(inner), equation.children);
  return readInlines(rows, reading);
}

function readNote(mark: Element, { notes }: Reading): Inline[] {
  const address = firstNamed(mark, "a");
  const note = notes.get((address && anchorOf(address)) ?? "");
  return note ? [{ t: "Note", c: note() }] : [];
}

function readElement(element: Element, reading: Reading): Inline[] {
  const { name } = element;
  const { pictureHeight } = reading;
  if (hasClass(element, "equation"))
    return [...rowAnchors(element, reading), ...readFormula(element, reading)];
  if (hasClass(element, "katex")) return readFormula(element, reading);
  if (hasClass(element, "note-mark")) return readNote(element, reading);
  if (hasClass(element, "chart-view") || name === "svg") {
    return readPicture(element, chartPicture(element, pictureHeight), reading);
  }
  if (name === "img") return readPicture(element, imagePicture(element, pictureHeight), reading);
  if (name === "a") return readLink(element, reading);
  if (name === "br") return [lineBreak];
  if (name === "input") return words(attributeOf(element, "checked") === undefined ? "☐" : "☒");
  if (CODE_TAGS.includes(name)) return [{ t: "Code", c: [attributes(), textContent(element)] }];

  const content = readInlines(element.children, reading);
  const emphasis = emphasisOf(element);
  if (emphasis) return [{ t: emphasis, c: content }];
  if (name === "q") return [...words("“"), ...content, ...words("”")];
  // Inside a table's cell, paragraphs and items run on.
  return ["p", "div", "li"].includes(name) ? [...content, space] : content;
}

/** Reads a phrase. An element that is linked to gets its anchor in front. */
export function readInlines(nodes: readonly ChildNode[], reading: Reading): Inline[] {
  return nodes.flatMap((node) => {
    if (isText(node)) return words(node.data);
    if (!isTag(node)) return [];
    const hasOwnAnchor = hasClass(node, "equation");
    const anchor =
      reading.anchors.isLinked(node) && !hasOwnAnchor
        ? reading.setter.anchor(reading.anchors.of(node))
        : [];
    return [...anchor, ...readElement(node, reading)];
  });
}
