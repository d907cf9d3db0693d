import { isTag, type ChildNode, type Element } from "domhandler";
import { attributeOf, childElements, textOf } from "./html-tree.js";

export interface CaptionParts {
  /** Such as `Figure`. It is empty, like the number, where the caption starts with no name. */
  word: string;
  number: string;
  /** The caption after its name. */
  rest: ChildNode[];
}

/** Splits `<b>Figure 3a.</b> Deaths by age.` into its name and the rest. */
export function captionParts(figure: Element): CaptionParts {
  const nodes = childElements(figure, "figcaption").at(0)?.children ?? [];
  const first = nodes.at(0);
  const name =
    first && isTag(first) && first.name === "b"
      ? /^(Figure|Table)\s(.+)\.$/.exec(textOf(first))
      : null;
  return name
    ? { word: name[1], number: name[2], rest: nodes.slice(1) }
    : { word: "", number: "", rest: nodes };
}

/** The number of a figure, table or equation. */
export function numberOf(element: Element): string | undefined {
  if (element.name === "figure") return captionParts(element).number || undefined;
  return attributeOf(element, "data-number");
}
