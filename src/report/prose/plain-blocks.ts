// Writes a resolved passage as the Markdown that Jupyter and GitHub both show.
import type { Token } from "markdown-it";
import { captionFrame } from "./prose-html.js";
import {
  equationText,
  inlineMarkdown,
  labelAnchor,
  tagText,
  texOf,
  type Writing,
} from "./plain-inlines.js";
import { labelKind } from "./label-kinds.js";
import { slug } from "./markdown.js";
import { definesMacro } from "./maths.js";
import { attributeOf, classesOf, closeOf, factsOf } from "./tokens.js";
import { fillPlaceholders } from "./values.js";

/** A token with those between it and the one that closes it. */
interface Block {
  token: Token;
  inner: Block[];
}

function blocksOf(tokens: readonly Token[]): Block[] {
  const blocks: Block[] = [];
  for (let at = 0; at < tokens.length;) {
    const close = closeOf(tokens, at);
    blocks.push({ token: tokens[at], inner: blocksOf(tokens.slice(at + 1, close)) });
    at = close + 1;
  }
  return blocks;
}

const quoted = (text: string): string => text.replace(/^/gm, "> ").replace(/^> $/gm, ">");

function words({ token }: Block, writing: Writing): string {
  // A comment may have filled a whole line.
  const text = inlineMarkdown([token], writing)
    .trim()
    .replace(/\n\s*\n/g, "\n");
  // Signs that would start a list, a quotation or a heading at the start of a line.
  return text.replace(/^(\d+)([.)] )/gm, "$1\\$2").replace(/^([-+] |[>#]|[-=]+$|: )/gm, "\\$1");
}

function heading({ token, inner }: Block, writing: Writing): string {
  const id = attributeOf(token, "id") ?? "";
  const { number } = factsOf(token);
  const text = inlineMarkdown([inner[0].token], writing).replaceAll("\n", " ");
  const hasOwnAnchor = !id.startsWith(slug(inner[0].token.content)) || labelKind(id) !== undefined;
  // The page moves headings down to make room for its title. A notebook need not.
  const level = token.markup.startsWith("#") ? token.markup : token.markup === "=" ? "#" : "##";
  return [level, number, text, hasOwnAnchor ? labelAnchor(id) : ""].filter(Boolean).join(" ");
}

function list({ token, inner }: Block, writing: Writing): string {
  const start = Number(attributeOf(token, "start") ?? 1);
  if (attributeOf(token, "type") !== undefined) {
    const items = inner.map((item) => `<li>\n\n${write(item.inner, writing)}\n\n</li>`);
    return [tagText(token), ...items, "</ol>"].join("\n");
  }
  const isTight = inner.every((item) =>
    item.inner.every((one) => one.token.tag !== "p" || one.token.hidden),
  );
  const items = inner.map((item, at) => {
    const marker =
      token.tag === "ul" ? "- " : `${attributeOf(item.token, "value") ?? start + at}. `;
    const text = write(item.inner, writing, isTight ? "\n" : "\n\n");
    return marker + text.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
  });
  return items.join(isTight ? "\n" : "\n\n");
}

const RULES: Partial<Record<string, string>> = { left: ":--", center: ":-:", right: "--:" };

/** A table that bars cannot hold is written in HTML, with Markdown in its cells. */
function htmlTable(block: Block, writing: Writing): string {
  const { token, inner } = block;
  const isCell = token.tag === "td" || token.tag === "th";
  const content = isCell
    ? `\n${write(inner, writing)}\n`
    : inner.map((one) => htmlTable(one, writing)).join("\n");
  return `${tagText(token)}\n${content}\n</${token.tag}>`;
}

function table(block: Block, writing: Writing): string {
  const rows = block.inner.flatMap((section) => section.inner.map((row) => row.inner));
  const headRows = block.inner.find(({ token }) => token.tag === "thead")?.inner.length ?? 0;
  const isPlain = ({ token, inner }: Block): boolean =>
    !token.attrs?.some(([name]) => name.endsWith("span")) &&
    inner.length <= 1 &&
    inner.every((one) => one.token.type === "inline" || one.token.tag === "p");
  if (rows.length === 0) return "";
  if (headRows > 1 || !rows.flat().every(isPlain)) return htmlTable(block, writing);

  const cellText = ({ inner }: Block): string =>
    write(inner, writing)
      .replaceAll("\n", " ")
      .replace(/^\\(?=[-+>#])/, "")
      // GitHub ends a cell at any bar, even within a formula or code.
      .replace(/`[^`]*`|\$[^$]+\$/g, (text) =>
        text.startsWith("`")
          ? text.replaceAll("|", "\\|")
          : text.replaceAll("\\|", "\\Vert{}").replaceAll("|", "\\vert{}"),
      );
  const lines = rows.map((row) => row.map(cellText));
  if (headRows === 0) lines.unshift(rows[0].map(() => " "));
  const rule = rows[0].map(
    ({ token }) => RULES[attributeOf(token, "style")?.split(":")[1] ?? ""] ?? "---",
  );
  lines.splice(1, 0, rule);
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function caption({ token, inner }: Block, writing: Writing): string {
  const [before, after] = captionFrame(token, inner.length > 0);
  const text = before.replace(/<\/?b>/g, "**") + write(inner, writing) + after;
  return factsOf(token).box?.kind === "callout" ? `**${text}**` : text;
}

function box({ token, inner }: Block, writing: Writing): string {
  const id = attributeOf(token, "id");
  const anchor = labelKind(id)?.box ? labelAnchor(id) : id && `<a id="${id}"></a>`;
  const content = write(inner, writing);
  const isSetApart = factsOf(token).box?.kind === "callout" || classesOf(token).includes("aside");
  return [anchor, isSetApart ? quoted(content) : content].filter(Boolean).join("\n\n");
}

function code({ content: typed, info }: Token, { passage }: Writing): string {
  const content = fillPlaceholders(typed, (index) => passage.values[index]);
  const longest = Math.max(2, ...Array.from(content.matchAll(/`+/g), ([run]) => run.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}${info}\n${content.trimEnd()}\n${fence}`;
}

function blockText(block: Block, writing: Writing): string {
  const { token, inner } = block;
  switch (token.type) {
    case "inline":
      return words(block, writing);
    case "heading_open":
      return heading(block, writing);
    case "bullet_list_open":
    case "ordered_list_open":
      return list(block, writing);
    case "blockquote_open":
    case "dd_open":
      return quoted(write(inner, writing));
    case "dt_open":
      return `**${write(inner, writing)}**`;
    case "table_open":
      return table(block, writing);
    case "box_open":
      return box(block, writing);
    case "caption_open":
      return caption(block, writing);
    case "equation":
      return equationText(token, writing);
    case "macros":
      return definesMacro(token) ? `$$\n${texOf(token, writing)}\n$$` : "";
    case "fence":
    case "code_block":
      return code(token, writing);
    case "hr":
      return "---";
    default:
      return write(inner, writing);
  }
}

function write(blocks: readonly Block[], writing: Writing, gap = "\n\n"): string {
  return blocks
    .map((block) => blockText(block, writing))
    .filter(Boolean)
    .join(gap);
}

export const plainMarkdown = (writing: Writing): string =>
  write(blocksOf(writing.passage.tokens), writing);
