// All the rows, their downloads, and the command that gives the same numbers.
import { element } from "../browser/dom.js";
import { HTML } from "../display/mime.js";
import { formats, rowsTable } from "../measure/format.js";
import { commandFor } from "../measure/measure-options.js";
import type { Row } from "../measure/row.js";
import { plural } from "../text.js";
import { button, downloadButton } from "./form-parts.js";
import type { Job } from "./page-messages.js";

const MOST_ROWS = 500;

function allRows(rows: readonly Row[]): HTMLElement {
  const words =
    rows.length > MOST_ROWS
      ? `The first ${MOST_ROWS} of ${plural(rows.length, "table")}`
      : `The measures of ${plural(rows.length, "table")}`;
  const table = element("div", {
    className: "long-table",
    innerHTML: rowsTable(rows.slice(0, MOST_ROWS))[HTML] as string,
  });
  return element("details", {}, element("summary", {}, words), table);
}

function copyButton(command: HTMLElement): HTMLElement[] {
  const outcome = element("span", { role: "status" });
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(command.textContent);
      outcome.textContent = " Copied.";
    } catch {
      // The clipboard is withheld from a page that is served over plain HTTP.
      getSelection()?.selectAllChildren(command);
      outcome.textContent = " The command is selected. Copy it with your keyboard or menu.";
    }
  }
  return [button("Copy the command", () => void copy()), outcome];
}

/** `ownFile` is a file that the page made, which the command needs on disk. */
export function takeAwayView(
  rows: readonly Row[],
  { files, options }: Job,
  ownFile: File | undefined,
): HTMLElement[] {
  const names = files.map(({ name }) => name);
  const command = element("code", { id: "command" }, commandFor(names, options));
  const saveOwn = ownFile
    ? [downloadButton(`Download ${ownFile.name}`, ownFile.name, () => ownFile), " "]
    : [];
  return [
    element("h2", {}, "Take the results with you"),
    allRows(rows),
    element(
      "p",
      {},
      downloadButton("Download the results (CSV)", "measures.csv", () => formats.csv(rows)),
      " ",
      downloadButton("Download the results (JSON)", "measures.json", () => formats.json(rows)),
    ),
    element("p", {}, "With modal-age installed, this command gives the same numbers."),
    element("pre", { tabIndex: 0 }, command),
    element("p", {}, ...saveOwn, ...copyButton(command)),
  ];
}
