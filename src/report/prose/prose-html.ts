// Renders prose as HTML, once its notes, formulas and references are resolved.
import type { Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { markdown, plainText } from "./markdown.js";
import type { ProseEnv } from "./prose-context.js";
import { sanitise } from "./safe-html.js";
import { allTokens, attributeOf, factsOf, type Note, type Passage } from "./tokens.js";
import { fillPlaceholders, ownedBy } from "./values.js";

const { renderer, options } = markdown;
const TABLE_OPEN = '<div class="table-scroll" tabindex="0">';

/** Stands in the HTML of a reference for the words before or after one of its keys. */
export const affixMark = (child: number): string => `\uE002${child}\uE003`;
export const AFFIX_MARK = /\uE002(\d+)\uE003/g;

function define(type: string, rule: (token: Token, env: ProseEnv) => string): void {
  renderer.rules[type] = (tokens, at, _, env) => rule(tokens[at], env as ProseEnv);
}

define("nothing", () => "");
define("macros", () => "");
define("as_typed", ({ content }) => escapeHtml(content));
define("page_break", () => '<div class="page-break"></div>\n');
define("table_open", () => `${TABLE_OPEN}<table>`);
define("table_close", () => "</table></div>\n");
define("formula", (token, { trust }) => trust(factsOf(token).html ?? ""));

define("checkbox", ({ info }, { trust }) => {
  const state = info === "x" ? 'checked aria-label="Done"' : 'aria-label="To do"';
  return trust(`<input type="checkbox" disabled ${state}> `);
});

define("html_tag", (token) => {
  const isTable = token.tag === "table";
  if (token.markup === "</") return `</${token.tag}>${isTable ? "</div>" : ""}`;
  return `${isTable ? TABLE_OPEN : ""}<${token.tag}${renderer.renderAttrs(token)}>`;
});

define("image", (token) => `<img${renderer.renderAttrs(token)}>`);

define("equation", (token, { trust }) => {
  const { tag } = token;
  const { html = "", number, anchors = [] } = factsOf(token);
  const id = attributeOf(token, "id");
  const attributes = [
    id === undefined ? "" : ` id="${escapeHtml(id)}"`,
    number === undefined ? "" : ` data-number="${escapeHtml(number)}"`,
  ];
  const rows = anchors.map((anchor) => `<span id="${escapeHtml(anchor)}"></span>`).join("");
  const isCounted = number !== undefined && !token.content.includes("\\tag");
  const shown = isCounted ? `<span class="equation-number">(${escapeHtml(number)})</span>` : "";
  // Focusable, because a long formula scrolls sideways on a phone.
  const formula = `<${tag} tabindex="0">${rows}${trust(html)}</${tag}>`;
  return `<${tag} class="equation"${attributes.join("")}>${formula}${shown}</${tag}>\n`;
});

define("reference", (token, env) => {
  const affix = (_: string, child: string): string =>
    renderer.render([(token.children ?? [])[Number(child)]], options, env);
  return (factsOf(token).html ?? "").replace(AFFIX_MARK, affix);
});

define("note", (token) => {
  const { note } = factsOf(token);
  if (!note) return escapeHtml(`[^${token.info}]`);
  const link = `<a href="#fn-${note.number}"${renderer.renderAttrs(token)} role="doc-noteref">`;
  return `<sup class="note-mark">${link}${note.number}</a></sup>`;
});

renderer.rules.heading_open = (tokens, at) => {
  const { number } = factsOf(tokens[at]);
  const shown = number === undefined ? "" : `<span class="section-number">${number}</span> `;
  return renderer.renderToken(tokens, at, options) + shown;
};

/** What stands before and after the words of a caption, such as `<b>Figure 2.</b> `. */
export function captionFrame(caption: Token, hasWords: boolean): [before: string, after: string] {
  const { kind, name = "" } = factsOf(caption).box ?? {};
  const shown = escapeHtml(name);
  if (name === "") return ["", ""];
  if (kind === "callout") return [hasWords ? `${shown}: ` : shown, ""];
  if (kind === "theorem") return hasWords ? [`<b>${shown}</b> (`, ")."] : [`<b>${shown}.</b>`, ""];
  return [name.startsWith("(") ? `<b>${shown}</b> ` : `<b>${shown}.</b> `, ""];
}

renderer.rules.caption_open = (tokens, at) => {
  const { tag } = tokens[at];
  const kind = tag === "figcaption" ? "" : ` class="${factsOf(tokens[at]).box?.kind}-title"`;
  return `<${tag}${kind}>${captionFrame(tokens[at], tokens[at + 1].type === "inline")[0]}`;
};

renderer.rules.caption_close = (tokens, at) => {
  const hasWords = tokens[at - 1].type === "inline";
  return `${captionFrame(tokens[at - (hasWords ? 2 : 1)], hasWords)[1]}</${tokens[at].tag}>\n`;
};

function renderSanitised(tokens: Token[], values: readonly string[]): string {
  const trusted: string[] = [];
  const trust = (html: string): string => `\uE004${trusted.push(html) - 1}\uE005`;
  const html = sanitise(renderer.render(tokens, options, { values, trust }));
  return html.replace(/\uE004(\d+)\uE005/g, (_, index: string) => trusted.at(Number(index)) ?? "");
}

export function renderPassage({ tokens, values }: Passage): string {
  const holdsHtml = allTokens(tokens).some(({ type }) => type === "html_tag");
  const env: ProseEnv = { values, trust: (html) => html };
  const html = holdsHtml ? renderSanitised(tokens, values) : renderer.render(tokens, options, env);
  return fillPlaceholders(html, (index) => escapeHtml(values.at(index) ?? ""))
    .replaceAll('<a download="" ', "<a download ")
    .replaceAll("<pre>", '<pre tabindex="0">')
    .replace(/<p>\s*<\/p>\n?/g, "");
}

/** A passage that the page shows outside its cell. A live page can still update its values. */
export function renderElsewhere(passage: Passage): string {
  const html = renderPassage(passage);
  return passage.owner === undefined ? html : ownedBy(html, passage.owner);
}

/** A heading's words as the text of a link, which can hold no other link and no anchor. */
export function renderAsLinkText(passage: Passage): string {
  const html = renderElsewhere(passage).replace(/<sup class="note-mark">.*?<\/sup>/g, "");
  return html.replace(/<\/?a\b[^>]*>|(?<=<[^<>]*) id="[^"]*"/g, "").trim();
}

export const passageText = (passage: Passage): string => plainText(renderPassage(passage));

/** A footnote as an item of a list, with a link back to its mark. */
export function renderNote({ number, passage }: Note): string {
  const label = `aria-label="Back to the mark of note ${number}"`;
  const back = ` <a class="screen-only" href="#fnref-${number}" role="doc-backlink" ${label}>↩\uFE0E</a>`;
  const html = renderElsewhere(passage).trim();
  const blocks = passage.tokens.at(0)?.type === "inline" ? `<p>${html}</p>` : html;
  return blocks.endsWith("</p>") ? `${blocks.slice(0, -"</p>".length)}${back}</p>` : blocks + back;
}
