import { existsSync } from "node:fs";
import path from "node:path";

/** Where a notebook and what belongs to it lie. All paths are absolute. */
export interface NotebookLocation {
  /** Its name in `reports/` and in the site. */
  name: string;
  file: string;
  /** The folder that holds `notebooks/` and `reports/`. */
  project: string;
  /** The folder of its `claims.csv` and `tables/`. */
  recorded: string;
}

/** The nearest folder at or above this one that holds `notebooks/`. */
export function findProject(folder: string): string | undefined {
  if (existsSync(path.join(folder, "notebooks"))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findProject(parent);
}

/** `<name>/notebook.ts` takes its folder's name; any other notebook takes its file's. */
export function locateNotebook(notebookFile: string): NotebookLocation {
  const file = path.resolve(notebookFile);
  const { dir, name: stem } = path.parse(file);
  const name = stem === "notebook" ? path.basename(dir) : stem;
  const above = findProject(dir);
  // A stray `notebooks/` far above, as in a home folder, does not claim this file.
  const belongs = above !== undefined && file.startsWith(path.join(above, "notebooks", path.sep));
  const project = belongs ? above : dir;
  return { name, file, project, recorded: path.join(project, "reports", name) };
}

/** The data folder: the one given, else `$MODAL_AGE_DATA`, else `data/` in the project. */
export function dataFolder(given: string | undefined, project: string): string {
  return path.resolve(given ?? (process.env.MODAL_AGE_DATA || path.join(project, "data")));
}
