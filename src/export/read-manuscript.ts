// A manuscript is read from the report's own HTML, so that it says just what the page says.
import type { Document, Element } from "domhandler";
import { findAll, removeElement } from "domutils";
import { parseDocument } from "htmlparser2";
import type { Article } from "../report/article/article.js";
import { findAnchors } from "./anchors.js";
import { portableFormulas } from "./portable-tex.js";
import { allWithClass, attributeOf, hasClass } from "./html-tree.js";
import type { Block, Inline } from "./pandoc-tree.js";
import type { Pandoc } from "./pandoc.js";
import { FIGURE_INCHES } from "./pictures.js";
import { readBlocks, readPhrase } from "./html-blocks.js";
import type { Reading } from "./html-reading.js";
import type { Manuscript, Setter } from "./setter.js";

const INTERACTIVE_TAGS = ["script", "style", "button", "template", "select", "textarea"];

function isForScreenOnly(element: Element): boolean {
  const { name, parent } = element;
  if (hasClass(element, "screen-only") || attributeOf(element, "hidden") !== undefined) return true;
  const isTableFold =
    name === "summary" && parent !== null && "attribs" in parent && hasClass(parent, "whole-table");
  return isTableFold || INTERACTIVE_TAGS.includes(name);
}

/** Parses what `manuscript.njk` wrote. The names in a drawing keep their capitals. */
export function parseReport(html: string): Document {
  const document = parseDocument(html, {
    lowerCaseAttributeNames: false,
    recognizeSelfClosing: true,
  });
  findAll(isForScreenOnly, document.children).forEach(removeElement);
  return document;
}

export interface Converters {
  setter: Setter;
  pandoc: Pandoc;
}

export async function readManuscriptOf(
  article: Pick<Article, "macros" | "references" | "frontMatter">,
  html: string,
  { setter, pandoc }: Converters,
): Promise<Manuscript> {
  const document = parseReport(html);
  const notes = new Map<string, () => Block[]>();
  const reading: Reading = {
    setter,
    anchors: findAnchors(document),
    formulas: await portableFormulas(document, article.macros, pandoc),
    notes,
    pictures: [],
    pictureHeight: FIGURE_INCHES,
  };
  // No format has notes inside notes.
  const inNote = { ...reading, notes: new Map() };
  for (const note of allWithClass(document, "manuscript-note")) {
    notes.set(attributeOf(note, "data-anchor") ?? "", () => readBlocks(note.children, inNote));
  }
  const phrases = (part: string): Inline[][] =>
    allWithClass(document, `manuscript-${part}`).map(({ children }) =>
      readPhrase(children, reading),
    );
  return {
    title: phrases("title").flat(),
    subtitle: phrases("subtitle").flat(),
    authors: phrases("author"),
    byline: phrases("byline"),
    body: readBlocks(allWithClass(document, "manuscript-body").slice(0, 1), reading),
    pictures: reading.pictures,
    works: article.references.map(({ csl }) => csl),
    language: article.frontMatter.lang,
  };
}
