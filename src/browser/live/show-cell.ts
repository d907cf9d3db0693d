import { skipNoteText } from "../../display/skip-cell.js";
import type { Cell, Output, PublishedNotebook } from "../../notebook/notebook-types.js";
import { withoutStatusLines } from "../../notebook/status-lines.js";
import { TABLE_USE } from "../../replication/analysis-table.js";
import { describeWarning } from "../../warnings.js";
import { element, find, findAll } from "../dom.js";
import { takeOverOutputs } from "./show-outputs.js";
import { plainWords } from "./show-values.js";
import type { CellResult } from "./worker-messages.js";

const OMITTED = "tag-omitted";

/** Puts the cells that the build left out into their gaps, where they stay hidden until they run. */
export function fillGaps({ omittedHtml }: PublishedNotebook): void {
  for (const [index, innerHTML] of Object.entries(omittedHtml)) {
    const selector = `[data-cell="${index}"]`;
    const cell = find(selector, element("div", { innerHTML }));
    cell?.classList.add(OMITTED);
    if (cell) find(selector)?.replaceWith(cell);
  }
}

/** The command line's advice is of no use in a page. */
export const adviceForPage = (message: string): string =>
  message.replace(
    /Give the folder with --data.*/,
    "Drop those files on this page, or undo the change.",
  );

/** What stands under a cell besides its outputs. */
function notesOn({ kind }: Cell, { skipped, warnings = [], error }: CellResult): HTMLElement[] {
  const notes: HTMLElement[] = warnings.map((warning) =>
    element("p", { className: "cell-warning" }, `Warning: ${describeWarning(warning)}`),
  );
  if (kind === "markdown" && skipped !== undefined) {
    notes.push(element("p", { className: "skip-note" }, skipNoteText(skipped)));
  }
  if (error !== undefined) {
    const properties = { className: "cell-error", role: "alert", tabIndex: 0 };
    notes.push(element("pre", properties, adviceForPage(error)));
  }
  return notes;
}

/** With a reader's own data, the built page no longer tells which tables were recomputed. */
function outputsToShow(result: CellResult): Output[] {
  const kept = new Set(withoutStatusLines(result));
  const hasOwnData = document.body.classList.contains("own-data");
  const namesOrigin = (output: Output): boolean => "data" in output && TABLE_USE in output.data;
  return result.outputs.filter((output) => kept.has(output) || (hasOwnData && namesOrigin(output)));
}

/** Hides or shows a cell, and the entries of the contents that lead into it. */
function setOmitted(view: HTMLElement, isOmitted: boolean): void {
  if (view.classList.contains(OMITTED) === isOmitted) return;
  view.classList.toggle(OMITTED, isOmitted);
  for (const { id } of findAll("[id]", view)) {
    const entry = find(`#contents a[href="#${CSS.escape(id)}"]`)?.closest("li");
    entry?.classList.toggle(OMITTED, isOmitted);
  }
}

/** Gives a function that shows a cell's result. Its values must be in the page by then. */
export function takeOverCell(cell: Cell, view: HTMLElement): (result: CellResult) => void {
  const container = find(".outputs", view);
  const showOutputs = container && takeOverOutputs(container);
  return (result) => {
    setOmitted(view, result.omitted === true);
    view.classList.remove("stale");
    const notes = ":scope > :is(.cell-error, .cell-warning, .skip-note)";
    for (const note of findAll(notes, view)) note.remove();
    view.append(...notesOn(cell, result));
    const figcaption = find("figcaption", view);
    // The exhibit's number stands first, in bold.
    const caption = figcaption ? plainWords(figcaption, [":scope > b:first-child"]) : "";
    const outputs = cell.options.output === false ? [] : outputsToShow(result);
    showOutputs?.(outputs, { alt: result.alt, caption });
  };
}
