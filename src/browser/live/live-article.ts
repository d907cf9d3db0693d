import type { PublishedNotebook } from "../../notebook/notebook-types.js";
import { describeWarning } from "../../warnings.js";
import { find } from "../dom.js";
import { adviceForPage, fillGaps, takeOverCell } from "./show-cell.js";
import { findValues, followHeading, showValues } from "./show-values.js";
import type { CellResult, RunEnd } from "./worker-messages.js";

/** The page's article, as a run changes it. */
export interface LiveArticle {
  /** The element of each cell, or null for one that the page does not show. */
  views: readonly (HTMLElement | null)[];
  showResult: (index: number, result: CellResult) => void;
  showEnd: (end: RunEnd) => void;
  /** Dims the cells from this one on, and the values in the title. Undefined dims nothing. */
  dimFrom(first: number | undefined): void;
}

/** `say` shows the messages of a cell that has no place in the page. */
export function takeOverArticle(
  notebook: PublishedNotebook,
  say: (message: string) => void,
): LiveArticle {
  fillGaps(notebook);
  const views = notebook.cells.map((_, index) => find(`[data-cell="${index}"]`));
  const showers = views.map((view, index) => view && takeOverCell(notebook.cells[index], view));
  const values = findValues();
  const updateTab = followHeading();
  const results = new Map<number, CellResult>();

  function showResult(index: number, result: CellResult): void {
    results.set(index, result);
    showValues(values.get(String(index)) ?? [], result.inlineValues);
    const show = showers[index];
    if (show) show(result);
    else if (result.error !== undefined) say(adviceForPage(result.error));
    else for (const warning of result.warnings ?? []) say(`Warning: ${describeWarning(warning)}`);
  }

  return {
    views,
    showResult,
    showEnd({ frontMatterValues, revised }) {
      for (const [index, outputs] of revised) {
        const result = results.get(index);
        if (result) showResult(index, { ...result, outputs });
      }
      for (const [field, texts] of Object.entries(frontMatterValues)) {
        showValues(values.get(field) ?? [], texts);
      }
      updateTab();
    },
    dimFrom(first) {
      document.body.classList.toggle("unfinished", first !== undefined);
      views.forEach((view, index) => {
        view?.classList.toggle("stale", first !== undefined && index >= first);
      });
    },
  };
}
