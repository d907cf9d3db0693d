import type { Article } from "../article/article.js";

/** What the site's own pages need of a report. The manifest keeps it for builds of other reports. */
export interface Summary extends Pick<
  Article,
  | "name"
  | "title"
  | "plainTitle"
  | "description"
  | "credit"
  | "paper"
  | "tally"
  | "claims"
  | "errata"
> {
  /** Absent from the manifest of the first release. */
  evidence?: Pick<Article, "score" | "conclusions" | "trials" | "apart">;
  category: string;
  order: number;
  lang: string;
  /** Whether it ran with other parameters than the published ones. */
  changed: boolean;
  tables: { recomputed: number; recorded: number };
  /** The top of the front page, if this report supplies it. */
  front?: { siteTitle: string; cells: Article["cells"]; frontMatter: Article["frontMatter"] };
}

export function summarise(article: Article): Summary {
  const { name, title, plainTitle, description, credit, paper, tally, errata } = article;
  const { score, conclusions, trials, apart } = article;
  const claims = article.frontMatter.scoreboard ? article.claims : [];
  const { category, order, lang, "site-title": siteTitle } = article.frontMatter;
  const { tables, changed } = article.provenance;
  const recorded = tables.filter((table) => table.recorded).length;
  const fromFront = (html: string): string =>
    html
      .replaceAll(' download href="', () => ` download href="${encodeURIComponent(name)}/`)
      .replaceAll(' href="#', () => ` href="${encodeURIComponent(name)}/index.html#`);
  const cells = article.cells
    .filter(({ tags }) => tags.includes("front-page"))
    .map(({ exhibit, ...cell }) => ({
      ...cell,
      html: fromFront(cell.html),
      exhibit: exhibit && { ...exhibit, name: "", caption: fromFront(exhibit.caption) },
      code: undefined,
    }));
  return {
    ...{ name, title, plainTitle, description, credit, paper, tally, claims, errata, order, lang },
    evidence: { score, conclusions, trials, apart },
    category: category ?? (paper ? "Replications" : "Reports"),
    changed: changed.length > 0,
    tables: { recomputed: tables.length - recorded, recorded },
    front:
      siteTitle === undefined ? undefined : { siteTitle, cells, frontMatter: article.frontMatter },
  };
}

export function inSiteOrder(summaries: readonly Summary[]): Summary[] {
  return [...summaries].sort((a, b) => a.order - b.order || a.name.localeCompare(b.name, "en"));
}
