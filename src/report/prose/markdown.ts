import MarkdownIt, { type Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import type { ProseContext, ProseEnv } from "./prose-context.js";
import { highlight } from "./highlight.js";
import { images } from "./images.js";
import { maths } from "./maths.js";
import { references } from "./references.js";
import { fillPlaceholders, values, withPlaceholders } from "./values.js";

// No raw HTML: whatever a user writes between angle brackets stays text.
const markdown = new MarkdownIt({
  html: false,
  typographer: true,
  highlight: (code, language) => (/^(ts|js|typescript)$/.test(language) ? highlight(code) : ""),
})
  // It would turn "(c)" into a copyright sign.
  .disable("replacements")
  .use(maths)
  .use(references)
  .use(values)
  .use(images);

markdown.renderer.rules.table_open = () => '<div class="table-scroll" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => "</table></div>\n";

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

export function parseProse(source: string, line: number): Token[] {
  return placeAt(markdown.parse(withPlaceholders(source), {}), line);
}

/** A title or caption: Markdown without paragraphs. */
export function parsePhrase(source: string, line: number): Token[] {
  return placeAt(markdown.parseInline(source, {}), line);
}

export function renderProse(
  tokens: Token[],
  context: ProseContext,
  values: readonly string[] = [],
): string {
  const env: ProseEnv = { ...context, values };
  const html = markdown.renderer.render(tokens, markdown.options, env);
  return fillPlaceholders(html, (index) => escapeHtml(values[index])).replaceAll(
    "<pre>",
    '<pre tabindex="0">',
  );
}

/** Rendered prose as plain text, for a page's title or a figure's text alternative. */
export function plainText(html: string): string {
  const text = html.replace(/<math[^]*?<\/math>/g, "").replace(/<[^>]*>|\u200b/g, "");
  return markdown.utils.unescapeAll(text.replaceAll("\\", "\\\\")).trim();
}
