// Writes resolved words as the Markdown that Jupyter and GitHub both show.
import path from "node:path";
import type { Token } from "markdown-it";
import { valueAsTex } from "../../notebook/value-text.js";
import { markdown } from "./markdown.js";
import { AFFIX_MARK } from "./prose-html.js";
import { attributeOf, factsOf, type Passage } from "./tokens.js";
import { fillPlaceholders } from "./values.js";

export interface Writing {
  passage: Passage;
  /** Receives the pictures, as Jupyter stores them. */
  attachments: Record<string, unknown>;
}

const MARKS: Partial<Record<string, string>> = { em: "*", strong: "**", s: "~~" };

/** Text that stays text. An at sign is escaped too, since an edited cell is read by us again. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\`*[\]|~^]|(?<![\p{L}\d])[_@]|_(?![\p{L}\d])|&(?=#?\w+;)|\{(?=\{)/gu, "\\$&")
    .replaceAll("<", "&lt;")
    .replaceAll("$", "<span>&#36;</span>");
}

/** An anchor that keeps a label, where Jupyter has no syntax for one. */
export function labelAnchor(id: string | undefined): string {
  return id === undefined ? "" : `<a class="label" id="${markdown.utils.escapeHtml(id)}"></a>`;
}

const destination = (address: string): string =>
  address.replace(/[\s()<>]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** HTML that we made, such as a citation or a reference, with its links and italics in Markdown. */
export function fromHtml(html: string): string {
  const decode = (text: string): string =>
    markdown.utils.unescapeAll(text.replaceAll("\\", "\\\\"));
  // A formula in a section's title is kept as the letters that it shows.
  const words = html.replace(/<math[^]*?<\/math>|\u200b/g, "");
  let address = "";
  return words.replace(
    /<(\/?)(\w+)([^>]*)>|[^<]+/g,
    (text, slash?: string, tag?: string, rest?: string) => {
      if (tag === undefined) return escapeMarkdown(decode(text));
      if (tag !== "a") return /^(i|b|em|strong|sub|sup|code)$/.test(tag) ? `<${slash}${tag}>` : "";
      if (slash) return `](${destination(address)})`;
      address = decode(/href="([^"]*)"/.exec(rest ?? "")?.[1] ?? "");
      return "[";
    },
  );
}

export function texOf(token: Token, { passage }: Writing): string {
  return fillPlaceholders(token.content, (index) => valueAsTex(passage.values[index])).trim();
}

export function equationText(token: Token, writing: Writing): string {
  const { number, anchors = [] } = factsOf(token);
  const tex = texOf(token, writing);
  const tag = number === undefined || tex.includes("\\tag") ? "" : ` \\tag{${number}}`;
  const tagged = tex.replace(/(\s*\\end\{equation\*?\})?$/, (end) => tag + end);
  const labels = [attributeOf(token, "id"), ...anchors].map(labelAnchor).join("");
  if (!token.block) return `${labels}$$${tagged.replaceAll("\n", " ")}$$`;
  return `${labels && `${labels}\n\n`}$$\n${tagged}\n$$`;
}

function codeSpan(code: string): string {
  const longest = Math.max(0, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length));
  // Two backticks keep an example of `{ts}` from being evaluated.
  const ticks = "`".repeat(Math.max(longest + 1, code.startsWith("{ts}") ? 2 : 1));
  return longest > 0 ? `${ticks} ${code} ${ticks}` : ticks + code + ticks;
}

/** A picture's address within the notebook, which then needs no file beside it. */
function attach(picture: Token, { attachments }: Writing): string {
  const { address = "" } = factsOf(picture);
  const [, type, base64] =
    /^data:([^;]+);base64,(.*)/.exec(attributeOf(picture, "src") ?? "") ?? [];
  if (/^(attachment|data):/.test(address)) return address;
  const name = `${Object.keys(attachments).length + 1}-${path.basename(address).replace(/[^\w.-]/g, "_")}`;
  attachments[name] = { [type]: base64 };
  return `attachment:${name}`;
}

function pictureText(picture: Token, writing: Writing): string {
  const source = destination(attach(picture, writing));
  const alt = attributeOf(picture, "alt") ?? "";
  const width = factsOf(picture).settings?.width ?? attributeOf(picture, "width");
  const { escapeHtml } = markdown.utils;
  if (width === undefined || !/^[\d.]+(%|px)?$/.test(width))
    return `![${escapeMarkdown(alt)}](${source})`;
  return `<img src="${escapeHtml(source)}" alt="${escapeHtml(alt)}" width="${width.replace("px", "")}">`;
}

/** The tag of an element. A link to a file keeps the address that its author gave it. */
export function tagText(token: Token): string {
  if (token.nesting < 0 || token.markup === "</") return `</${token.tag}>`;
  const { address } = factsOf(token);
  const own = (token.attrs ?? []).filter(
    ([name]) => address === undefined || !/^(href|download)$/.test(name),
  );
  const pairs = address === undefined ? own : [["href", address], ...own];
  const attributes = pairs.map(
    ([name, value]) => ` ${name}="${markdown.utils.escapeHtml(String(value))}"`,
  );
  return `<${token.tag}${attributes.join("")}>`;
}

function linkEnd(open: Token): string {
  const address = factsOf(open).address ?? attributeOf(open, "href") ?? "";
  const title = attributeOf(open, "title");
  return `](${destination(address)}${title === undefined ? "" : ` ${JSON.stringify(title)}`})`;
}

function tokenText(token: Token, writing: Writing): string {
  const { values } = writing.passage;
  switch (token.type) {
    case "text":
    case "as_typed":
      return escapeMarkdown(fillPlaceholders(token.content, (index) => values[index]));
    case "value":
      return escapeMarkdown(values[Number(token.info)]).replace(/\s*\n\s*/g, " ");
    case "inline":
      return inlineMarkdown(token.children ?? [], writing);
    case "nothing":
      return "";
    case "softbreak":
      return "\n";
    case "hardbreak":
      return "<br>\n";
    case "code_inline":
      return codeSpan(token.content);
    case "formula":
      return `$${texOf(token, writing).replaceAll("\n", " ")}$`;
    case "equation":
      return equationText(token, writing);
    case "image":
      return pictureText(token, writing);
    case "checkbox":
      return `[${token.info}] `;
    case "note":
      return `<sup>${factsOf(token).note?.number ?? escapeMarkdown(token.info)}</sup>`;
    case "reference":
      return fromHtml(factsOf(token).html ?? "").replace(AFFIX_MARK, (_, child: string) =>
        tokenText((token.children ?? [])[Number(child)], writing),
      );
    default:
      return MARKS[token.type.replace(/_(open|close)$/, "")] ?? tagText(token);
  }
}

export function inlineMarkdown(tokens: readonly Token[], writing: Writing): string {
  const links: Token[] = [];
  const parts = tokens.map((token) => {
    if (token.type === "link_close") return linkEnd(links.pop() ?? token);
    if (token.type !== "link_open") return tokenText(token, writing);
    links.push(token);
    return "[";
  });
  return parts.join("");
}
