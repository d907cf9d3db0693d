// Small questions about the parsed HTML of a report.
import { isTag, type ChildNode, type Element, type ParentNode } from "domhandler";
import { findAll, findOne, textContent } from "domutils";

export function attributeOf(element: Element, name: string): string | undefined {
  return Object.hasOwn(element.attribs, name) ? element.attribs[name] : undefined;
}

export function hasClass(element: Element, name: string): boolean {
  return (attributeOf(element, "class") ?? "").split(/\s+/).includes(name);
}

export function childElements(parent: ParentNode, ...names: string[]): Element[] {
  const elements = parent.children.filter(isTag);
  return names.length === 0 ? elements : elements.filter(({ name }) => names.includes(name));
}

export function allWithClass(parent: ParentNode, name: string): Element[] {
  return findAll((element) => hasClass(element, name), parent.children);
}

export function firstWithClass(parent: ParentNode, name: string): Element | undefined {
  return findOne((element) => hasClass(element, name), parent.children) ?? undefined;
}

export function firstNamed(parent: ParentNode, name: string): Element | undefined {
  return findOne((element) => element.name === name, parent.children) ?? undefined;
}

/** The nearest element around a node that passes a test. */
export function enclosing(
  node: ChildNode,
  passes: (element: Element) => boolean,
): Element | undefined {
  const { parent } = node;
  if (!parent || !isTag(parent)) return undefined;
  return passes(parent) ? parent : enclosing(parent, passes);
}

/** The text of a node, with single spaces. A no-break space stays one. */
export function textOf(node: ChildNode): string {
  return textContent(node)
    .replace(/[ \t\r\n]+/g, " ")
    .trim();
}

/** The anchor that a link leads to, if it stays inside the document. */
export function anchorOf(link: Element): string | undefined {
  const address = attributeOf(link, "href") ?? "";
  if (!address.startsWith("#")) return undefined;
  try {
    return decodeURIComponent(address.slice(1));
  } catch {
    // A per cent sign that starts no escape stands for itself.
    return address.slice(1);
  }
}
