// Links to an anchor of the same page.
import type { Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { suggest } from "../../errors.js";
import { decodeAddress } from "./images.js";
import { slug } from "./markdown.js";
import { warnAt } from "./prose-context.js";
import { attributeOf, factsOf } from "./tokens.js";

export function anchorOf(link: Token): string | undefined {
  const address = attributeOf(link, "href");
  return address?.startsWith("#") && address !== "#" ? decodeAddress(address.slice(1)) : undefined;
}

/** Jupyter, GitHub and Pandoc each make an anchor from a heading's words in their own way. */
const letters = (text: string): string => slug(text).replaceAll("-", "");

export interface NamedAnchor {
  id: string;
  words: string;
}

/** Leads a link such as `#Old-Age` to the heading that it means. */
export function leadToHeading(
  link: Token,
  headings: readonly NamedAnchor[],
  taken: ReadonlySet<string>,
): void {
  const anchor = anchorOf(link);
  if (anchor === undefined || taken.has(anchor)) return;
  const wanted = letters(anchor);
  // Pandoc leaves out the number that a heading starts with.
  const meant = headings.find(({ words }) =>
    [words, words.replace(/^\P{L}+/u, "")].map(letters).includes(wanted),
  );
  if (!meant) return;
  factsOf(link).address = attributeOf(link, "href");
  link.attrSet("href", `#${meant.id}`);
}

/** `html` is that of the cells, whose outputs have anchors of their own. */
export function warnOfDeadLink(
  link: Token,
  anchors: ReadonlySet<string>,
  html: string,
  file: string,
): void {
  const anchor = anchorOf(link);
  if (anchor === undefined || anchor === "top" || anchors.has(anchor)) return;
  if (html.includes(` id="${escapeHtml(anchor)}"`)) return;
  const problem = `Nothing on this page has the anchor "${anchor}", so this link leads nowhere.`;
  warnAt(link, file, problem, suggest(anchor, anchors));
}
