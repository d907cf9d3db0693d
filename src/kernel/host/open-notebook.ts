import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { hasCells } from "../../notebook/percent.js";

/** The `.ts` where there is one: Jupyter saves the user's edits to the `.ipynb` beside it. */
function publishedForm(folder: string, stem: string): string | undefined {
  return [".ts", ".ipynb"].map((suffix) => path.join(folder, stem + suffix)).find(existsSync);
}

/** How many of these cells a file contains, if it is a notebook. */
function countCellsIn(file: string, cells: readonly string[]): number {
  const text = readFileSync(file, "utf8");
  const isIpynb = file.endsWith(".ipynb");
  if (!isIpynb && !hasCells(text)) return 0;
  // Line by line, because that is how an `.ipynb` stores a cell.
  const asStored = (line: string): string => (isIpynb ? JSON.stringify(line).slice(1, -1) : line);
  const isInFile = (cell: string): boolean =>
    cell.split("\n").every((line) => text.includes(asStored(line)));
  return cells.filter(isInFile).length;
}

/** The notebook in this folder that contains most of these cells. */
function bestMatch(folder: string, cells: readonly string[]): string | undefined {
  if (cells.length === 0) return undefined;
  const scored = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(ts|ipynb)$/.test(entry.name))
    .map(({ name }) => ({ name, score: countCellsIn(path.join(folder, name), cells) }));
  const best = scored.sort((a, b) => b.score - a.score).at(0);
  return best?.score ? publishedForm(folder, path.parse(best.name).name) : undefined;
}

/**
 * The file of the notebook that a kernel serves. The protocol does not name it: Jupyter starts the
 * kernel in its folder, and only newer servers set `JPY_SESSION_NAME`.
 */
export function findOpenNotebook(folder: string, cells: readonly string[]): string | undefined {
  const session = process.env.JPY_SESSION_NAME;
  return (
    // A copy such as `notebook-Copy1.ipynb` still belongs to the folder's notebook.
    publishedForm(folder, "notebook") ??
    (session ? publishedForm(folder, path.parse(session).name) : undefined) ??
    bestMatch(folder, cells)
  );
}
