import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { scriptJson } from "../../display/html.js";
import type { Cell, ExecutedNotebook, PublishedNotebook } from "../../notebook/notebook-types.js";
import { withoutComments } from "../../notebook/prose-comments.js";

export interface PageParts extends Pick<
  PublishedNotebook,
  "name" | "omittedHtml" | "packageBundle"
> {
  /** The page itself. */
  html: string;
}

function withoutResults({ kind, source, line, tags, options, metadata }: Cell): Cell {
  return { kind, source, line, tags, options, metadata };
}

/** KaTeX, if a formula of the page holds a value and so must be set again. */
function typesetterFor({ html, omittedHtml }: PageParts): string {
  const isNeeded = [html, ...Object.values(omittedHtml)].some((one) => one.includes('data-tex="'));
  const file = createRequire(import.meta.url).resolve("katex/dist/katex.min.js");
  return isNeeded ? `${readFileSync(file, "utf8")}\n` : "";
}

/** What "Edit and run" loads. A script, since a page on `file://` cannot fetch. */
export function notebookScript(executed: ExecutedNotebook, page: PageParts): string {
  const { frontMatter, frontMatterText, frontMatterLine, parameters, tables, localFiles } =
    executed;
  const { name, omittedHtml, packageBundle } = page;
  const notebook: PublishedNotebook = {
    name,
    file: `${name}.ts`,
    frontMatter,
    frontMatterText,
    frontMatterLine,
    cells: withoutComments(executed).cells.map(withoutResults),
    parameters,
    tables,
    localFiles,
    omittedHtml,
    packageBundle,
  };
  const json = scriptJson(JSON.stringify(notebook));
  return `globalThis.publishedNotebook = JSON.parse(${json});\n${typesetterFor(page)}`;
}
