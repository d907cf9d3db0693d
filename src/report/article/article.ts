import path from "node:path";
import { escapeHtml } from "../../display/html.js";
import { dataFolder, locateNotebook } from "../../notebook/node/location.js";
import type { ExecutedCell, ExecutedNotebook } from "../../notebook/notebook-types.js";
import { tally, type Tally } from "../../replication/claim.js";
import { loadBibliography } from "../prose/citations/bibliography.js";
import type { Reference, Work } from "../prose/citations/works.js";
import { warnOfDeadLink } from "../prose/internal-links.js";
import { plainText } from "../prose/markdown.js";
import { renderAsLinkText, renderElsewhere, renderNote } from "../prose/prose-html.js";
import type { Note } from "../prose/tokens.js";
import { cellView, type CellView } from "./cell-view.js";
import { replicationOf, type Replication } from "./claims.js";
import { downloadOf } from "./download.js";
import { placeOfKey, readFrontMatter, type FrontMatter } from "./front-matter.js";
import type { Heading } from "./labels.js";
import { readManuscript, warnOfUnheededKeys, type Manuscript } from "./manuscript.js";
import { parsePassages } from "./passages.js";
import { provenanceOf, type Provenance } from "./provenance.js";
import { resolveProse, standsOnTop, type ResolvedProse } from "./resolve-prose.js";

export interface Footnote {
  number: number;
  html: string;
  /** Whether its mark stands in a cell that a rerun leaves out. */
  publishedOnly: boolean;
}

/** A report, as the templates see it. Titles and other phrases are HTML. */
export interface Article extends Replication {
  name: string;
  frontMatter: FrontMatter;
  /** Its authors, date and keywords as plain text, and its `abstract` and `thanks` as HTML. */
  manuscript: Manuscript;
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
  footnotes: Footnote[];
  references: Reference[];
  /** The TeX of each formula that defines a macro, in order. */
  macros: string[];
  tally: Tally;
  provenance: Provenance;
  /** The figures' downloads and the files that the prose links to, by their paths from its folder. */
  files: Map<string, string | Uint8Array>;
  /** The notebook to offer for download, with its prose resolved. */
  download: ExecutedNotebook;
}

export interface ArticleOptions {
  /** The folder whose `templates/` take precedence. Default: the notebook's project. */
  project?: string;
  /** The data folder of this run. Links never publish a file of it, nor of the usual one. */
  dataFolder?: string;
}

function contentsOf(headings: readonly Heading[], depth: number | undefined): Article["contents"] {
  const isHighEnough = ({ level, typedLevel }: Heading): boolean =>
    depth === undefined ? level <= 3 : typedLevel <= depth;
  const listed = headings.filter((heading) => heading.listed && isHighEnough(heading));
  return listed.map(({ id, level, number, words }) => {
    const html = renderAsLinkText(words);
    return { id, level, html: number === undefined ? html : `${number} ${html}` };
  });
}

function footnotesOf(notes: readonly Note[], cells: readonly ExecutedCell[]): Footnote[] {
  return notes
    .filter(({ home }) => !home.omitted)
    .map((note) => {
      const { owner } = note.home;
      const tags = typeof owner === "number" ? cells[owner].tags : [];
      const isFinding = tags.includes("findings") && !tags.includes("rerun-only");
      const publishedOnly = isFinding || tags.includes("published-only");
      return { number: note.number, html: renderNote(note), publishedOnly };
    });
}

function paperOf(key: string | undefined, references: readonly Reference[]): Work | undefined {
  const paper = references.find((reference) => reference.key === key);
  return paper && { key: paper.key, names: paper.names, year: paper.year, html: paper.html };
}

function warnOfDeadLinks(
  { links, taken, references, notes }: ResolvedProse,
  views: CellView[],
  file: string,
): void {
  const anchors = new Set([
    ...taken,
    ...references.map(({ key }) => `ref-${key}`),
    ...notes.map(({ number }) => `fn-${number}`),
  ]);
  const outputs = links.length === 0 ? "" : views.map(({ html }) => html).join("");
  for (const link of links) warnOfDeadLink(link, anchors, outputs, file);
}

export async function composeArticle(
  name: string,
  notebook: ExecutedNotebook,
  options: ArticleOptions = {},
): Promise<Article> {
  const { file, cells } = notebook;
  const { project } = locateNotebook(file);
  const manuscript = readManuscript(notebook);
  const frontMatter = readFrontMatter(
    notebook,
    manuscript.authors.map((author) => author.name),
  );
  warnOfUnheededKeys(notebook, options.project ?? project);
  const sources = { files: frontMatter.bibliography, inline: notebook.frontMatter.references };
  const works = await loadBibliography(sources, placeOfKey(notebook, "bibliography"));

  const linked = new Map<string, string | Uint8Array>();
  const dataFolders = [dataFolder(options.dataFolder, project), path.join(project, "data")];
  const links = { file, name, dataFolders, files: linked };
  const passages = parsePassages(notebook, { ...frontMatter, ...manuscript }, works);
  const prose = await resolveProse(passages, { notebook, frontMatter, manuscript, works, links });

  const downloads = new Map<string, string>();
  const shared = { notes: prose.notes, files: downloads, foldCode: frontMatter["code-fold"] };
  const views = cells.flatMap((cell, index) => {
    const own = { id: prose.anchors[index], name: prose.exhibits.get(index) };
    return cellView(cell, { ...shared, ...own, index, passage: passages.cells[index] }) ?? [];
  });
  warnOfDeadLinks(prose, views, file);

  const { head } = passages;
  const replication = replicationOf(cells, views);
  const title = renderElsewhere(head.title) || escapeHtml(name);
  return {
    ...replication,
    name,
    frontMatter,
    manuscript: {
      ...manuscript,
      abstract: renderElsewhere(head.abstract),
      thanks: renderElsewhere(head.thanks),
    },
    title,
    plainTitle: plainText(title),
    subtitle: renderElsewhere(head.subtitle),
    description: renderElsewhere(head.description),
    credit: renderElsewhere(head.credit),
    paper: paperOf(frontMatter.paper, prose.references),
    abstract: views.filter(standsOnTop),
    cells: views.filter((view) => !standsOnTop(view)),
    contents: contentsOf(prose.headings, manuscript.contentsDepth),
    footnotes: footnotesOf(prose.notes, cells),
    references: prose.references,
    macros: prose.macros,
    tally: tally(replication.claims),
    provenance: provenanceOf(name, notebook),
    files: new Map([...downloads, ...linked]),
    download: downloadOf(notebook, passages, prose),
  };
}
