import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The `.ts` where there is one: Jupyter saves the user's edits to the `.ipynb` beside it. */
function publishedForm(folder: string, stem: string): string | undefined {
  return [".ts", ".ipynb"].map((suffix) => path.join(folder, stem + suffix)).find(existsSync);
}

/** The notebook in this folder that holds most of these cells. */
function bestMatch(folder: string, cells: readonly string[]): string | undefined {
  const scored = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(ts|ipynb)$/.test(entry.name))
    .map(({ name }) => {
      const text = readFileSync(path.join(folder, name), "utf8");
      // Line by line, because that is how an `.ipynb` stores a cell.
      const spell = name.endsWith(".ts")
        ? String
        : (line: string) => JSON.stringify(line).slice(1, -1);
      const holds = (cell: string): boolean =>
        cell.split("\n").every((line) => text.includes(spell(line)));
      const isNotebook = name.endsWith(".ipynb") || /^\/\/ ?%%/m.test(text);
      return { name, score: isNotebook ? cells.filter(holds).length : 0 };
    });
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
