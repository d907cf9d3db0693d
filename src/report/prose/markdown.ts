// Pandoc's Markdown, as Quarto and Jupyter extend it, parsed into tokens that know their lines.
import MarkdownIt, { type Env, type Token } from "markdown-it";

import { inlineExpressions } from "../../notebook/inline.js";
import { blankComments, commentsIn } from "../../notebook/prose-comments.js";
import { highlight } from "./highlight.js";
import type { ParseEnv } from "./prose-context.js";
import { addresses } from "./syntax/addresses.js";
import { attributes } from "./syntax/attributes.js";
import { boxes } from "./syntax/boxes.js";
import { definitionLists } from "./syntax/definition-lists.js";
import { fencedDivs } from "./syntax/fenced-divs.js";
import { formulas } from "./syntax/formulas.js";
import { lists } from "./syntax/lists.js";
import { mentions } from "./syntax/mentions.js";
import { noteMarks } from "./syntax/note-marks.js";
import { otherFormats } from "./syntax/other-formats.js";
import { tables } from "./syntax/prose-tables.js";
import { rawHtml } from "./syntax/raw-html.js";
import { typography } from "./syntax/typography.js";
import { flag } from "./tokens.js";
import { values, withPlaceholders } from "./values.js";

export const markdown = new MarkdownIt({
  typographer: true,
  highlight: (code, language) =>
    /^(ts|js|typescript|javascript)$/.test(language) ? highlight(code) : "",
})
  .use(definitionLists)
  .use(addresses)
  .use(formulas)
  .use(noteMarks)
  .use(mentions)
  .use(attributes)
  .use(values)
  .use(tables)
  .use(lists)
  .use(fencedDivs)
  .use(rawHtml)
  .use(otherFormats)
  .use(typography)
  .use(boxes);

const linesAbove = (text: string, position: number): number =>
  text.slice(0, position).split("\n").length - 1;

/** markdown-it gives lines to blocks only. This gives each inline token its line within its block. */
markdown.inline.State = class extends markdown.inline.State {
  override push(type: string, tag: string, nesting: Token["nesting"]): Token {
    const token = super.push(type, tag, nesting);
    const line = linesAbove(this.src, this.pos);
    token.map = [line, line];
    return token;
  }
};

/** Makes every token's line a line of the notebook's file. */
function placeAt(tokens: Token[], firstLine: number): Token[] {
  let line = firstLine;
  for (const token of tokens) {
    if (token.map) line = firstLine + token.map[0];
    token.map = [line, line];
    placeAt(token.children ?? [], line);
  }
  return tokens;
}

/** What the passages of one notebook share while they are parsed. */
export type ParseSetting = Pick<ParseEnv, "isWork" | "frontMatter"> & Pick<Env, "references">;

function parseWith(
  parse: (text: string, env: ParseEnv) => Token[],
  source: string,
  line: number,
  setting: ParseSetting,
): Token[] {
  const text = blankComments(source);
  const valueWidths = inlineExpressions(text).map(({ start, end }) => end - start);
  const env = { ...setting, references: { ...setting.references }, valueWidths };
  const tokens = parse(withPlaceholders(text), env);
  for (const { start } of commentsIn(source).filter(({ closed }) => !closed)) {
    const token = new MarkdownIt.Token("nothing", "", 0);
    token.map = [linesAbove(source, start), linesAbove(source, start)];
    flag(
      token,
      "This comment is not closed, so it hides the rest of its cell.",
      "End it with -->.",
    );
    tokens.push(token);
  }
  return placeAt(tokens, line);
}

export function parseProse(source: string, line: number, setting: ParseSetting): Token[] {
  return parseWith((text, env) => markdown.parse(text, env), source, line, setting);
}

/** A title or caption: Markdown without paragraphs. */
export function parsePhrase(source: string, line: number, setting: ParseSetting): Token[] {
  return parseWith((text, env) => markdown.parseInline(text, env), source, line, setting);
}

/** A heading's words as an anchor. */
export const slug = (text: string): string =>
  (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["section"]).join("-");

/** What `[words]` can link to by name in a cell: its `[name]: address` lines, and its headings. */
export function linkTargets(source: string): Record<"defined" | "headings", Env["references"]> {
  const env: ParseEnv = { isWork: () => false, frontMatter: {}, valueWidths: [] };
  const tokens: Token[] = [];
  markdown.block.parse(blankComments(source), markdown, env, tokens);
  const titles = tokens
    .filter((_, at) => at > 0 && tokens[at - 1].type === "heading_open")
    .map(({ content }) => content.replace(/\s*\{[#.-][^{}]*\}$/, ""));
  const headings = titles.map(
    (title) =>
      [markdown.utils.normalizeReference(title), { href: `#${slug(title)}`, title: "" }] as const,
  );
  return { defined: env.references, headings: Object.fromEntries(headings) };
}

/** Rendered prose as plain text, for a page's title or a figure's text alternative. */
export function plainText(html: string): string {
  const words = html.replace(/<math[^]*?<\/math>|<sup class="note-mark">.*?<\/sup>/g, "");
  const text = words.replace(/<[^>]*>|\u200b/g, "");
  return markdown.utils.unescapeAll(text.replaceAll("\\", "\\\\")).trim();
}
