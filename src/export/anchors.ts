import type { Document, Element } from "domhandler";
import { findAll } from "domutils";
import { anchorOf, attributeOf, enclosing } from "./html-tree.js";

/** The places of a report that a manuscript can link to. */
export interface Anchors {
  /** An element's anchor in the manuscript, or "" if it has none. */
  of: (element: Element) => string;
  /** Whether any link leads to an element. */
  isLinked: (element: Element) => boolean;
  /** The element that a link leads to, if the manuscript has it. */
  targetOf: (link: Element) => Element | undefined;
}

/** A name that Word, LaTeX, Typst and GitHub all take as it is. */
export function portableName(name: string): string {
  const escaped = name.replace(
    /[^A-Za-z0-9-]/gu,
    (sign) => `_${sign.codePointAt(0)?.toString(16) ?? ""}`,
  );
  return /^[A-Za-z]/.test(escaped) ? escaped : `id-${escaped}`;
}

/** Cells of tables and parts of drawings have anchors on the page, but none on paper. */
function canBeLinked(element: Element): boolean {
  const isClosed = ({ name }: Element): boolean =>
    ["tr", "svg", "pre", "figcaption"].includes(name);
  return !isClosed(element) && !enclosing(element, isClosed);
}

export function findAnchors(document: Document): Anchors {
  const byId = new Map<string, Element>();
  for (const element of findAll(canBeLinked, document.children)) {
    const id = attributeOf(element, "id");
    if (id && !byId.has(id)) byId.set(id, element);
  }
  const targetOf = (link: Element): Element | undefined => byId.get(anchorOf(link) ?? "");
  const linked = new Set(findAll(({ name }) => name === "a", document.children).map(targetOf));
  return {
    of(element) {
      const id = attributeOf(element, "id") ?? "";
      return byId.get(id) === element ? portableName(id) : "";
    },
    isLinked: (element) => linked.has(element),
    targetOf,
  };
}
