import type { ExecutedCell } from "../../notebook/notebook-types.js";
import type { Article } from "../article/article.js";
import type { CellView } from "../article/cell-view.js";
import type { Render } from "./templates.js";

export interface ArticleWithGaps {
  article: Article;
  /** What belongs in each gap, by the position of its cell. */
  omittedHtml: Record<number, string>;
}

/** An empty cell that keeps the place of one. The stylesheet hides it by its tag. */
function gapFor({ index, id, kind, tags }: CellView): CellView {
  // Without its heading, a cell would fold the rest of the section above it.
  const kept = tags.filter((tag) => tag !== "fold");
  return { index, id, kind, tags: [...kept, "omitted"], html: "" };
}

/** Takes the cells that the run left out from the article, so that no trace of their text shows. */
export function withoutOmitted(
  article: Article,
  cells: readonly ExecutedCell[],
  render: Render,
): ArticleWithGaps {
  const isOmitted = ({ index }: CellView): boolean => cells[index].omitted === true;
  const omitted = [...article.abstract, ...article.cells].filter(isOmitted);
  const isOmittedHeading = (id: string): boolean =>
    omitted.some(({ html }) => html.includes(` id="${id}"`));
  const viewOrGap = (view: CellView): CellView => (isOmitted(view) ? gapFor(view) : view);
  const htmlOf = (cell: CellView): string =>
    render("partials/omitted-cell.njk", { article, cell, root: "../" });
  return {
    article: {
      ...article,
      abstract: article.abstract.map(viewOrGap),
      cells: article.cells.map(viewOrGap),
      contents: article.contents.filter(({ id }) => !isOmittedHeading(id)),
    },
    omittedHtml: Object.fromEntries(omitted.map((view) => [view.index, htmlOf(view)])),
  };
}
