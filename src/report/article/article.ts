import type { Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { InputError, suggest } from "../../errors.js";
import type { ExecutedNotebook } from "../../notebook/notebook-types.js";
import { tally, type Tally } from "../../replication/claim.js";
import { loadBibliography, type Bibliography } from "../prose/bibliography.js";
import { parsePhrase, parseProse, plainText, renderProse } from "../prose/markdown.js";
import type { Work } from "../prose/works.js";
import { cellView, type CellView } from "./cell-view.js";
import { replicationOf, type Replication } from "./claims.js";
import { readFrontMatter, type FrontMatter } from "./front-matter.js";
import { outline } from "./labels.js";
import { provenanceOf, type Provenance } from "./provenance.js";

/** A report, as the templates see it. Titles and other phrases are HTML. */
export interface Article extends Replication {
  name: string;
  frontMatter: FrontMatter;
  title: string;
  plainTitle: string;
  subtitle: string;
  description: string;
  credit: string;
  /** The paper that it replicates. */
  paper: Work | undefined;
  /** The prose cells tagged `claims` or `findings`, which stand on top. */
  abstract: CellView[];
  cells: CellView[];
  contents: { id: string; level: number; html: string }[];
  references: Work[];
  tally: Tally;
  provenance: Provenance;
  /** The figures' downloads, by their paths from the report's folder. */
  files: Map<string, string>;
}

/** A notebook made in Jupyter has no front matter, and starts with its title. */
function takeTitle(prose: Token[][]): Token[] | undefined {
  const first = prose.find((tokens) => tokens.length > 0);
  return first?.[0].tag === "h1" ? [first.splice(0, 3)[1]] : undefined;
}

function paperOf(key: string | undefined, works: Bibliography, file: string): Work | undefined {
  const work = key === undefined ? undefined : works.cite(key);
  if (key === undefined || work) return work;
  const hint = suggest(key, works.keys());
  throw new InputError(`The bibliography has no paper "${key}".`, { file, line: 1, hint });
}

const inAbstract = ({ kind, tags }: CellView): boolean =>
  kind === "markdown" && (tags.includes("claims") || tags.includes("findings"));

export async function composeArticle(name: string, notebook: ExecutedNotebook): Promise<Article> {
  const { file, cells } = notebook;
  const frontMatter = readFrontMatter(notebook);
  const bibliography = await loadBibliography(frontMatter.bibliography, { file, line: 1 });
  const prose = cells.map(({ kind, source, line }) =>
    kind === "markdown" ? parseProse(source, line) : [],
  );
  const titleWords = frontMatter.title ? parsePhrase(frontMatter.title, 1) : takeTitle(prose);
  const { anchors, exhibits, headings, labels } = outline(file, cells, prose);
  const context = { file, labels, bibliography };
  const phrase = (words = ""): string => renderProse(parsePhrase(words, 1), context);

  const contents = headings.map(({ id, level, content, cell }) => {
    const html = renderProse([content], context, cells[cell].inlineValues);
    // It becomes the text of a link, which cannot hold another.
    return { id, level, html: html.replace(/<\/?a\b[^>]*>| data-inline="\d+"/g, "") };
  });
  for (const { id, html } of contents) if (id.startsWith("sec-")) labels.set(id, `“${html}”`);

  const files = new Map<string, string>();
  const shared = { context, files, foldCode: frontMatter["code-fold"] };
  const views = cells.flatMap((cell, index) => {
    const own = { index, id: anchors[index], name: exhibits.get(index), prose: prose[index] };
    return cellView(cell, { ...shared, ...own }) ?? [];
  });
  const replication = replicationOf(cells, views);
  const title = titleWords ? renderProse(titleWords, context) : escapeHtml(name);
  return {
    ...replication,
    name,
    frontMatter,
    title,
    plainTitle: plainText(title),
    subtitle: phrase(frontMatter.subtitle),
    description: phrase(frontMatter.description),
    credit: phrase(frontMatter.credit),
    paper: paperOf(frontMatter.paper, bibliography, file),
    abstract: views.filter(inAbstract),
    cells: views.filter((view) => !inAbstract(view)),
    contents: contents.filter(({ level }) => level <= 3),
    references: bibliography.cited(),
    tally: tally(replication.claims),
    provenance: provenanceOf(name, notebook),
    files,
  };
}
