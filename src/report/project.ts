import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { InputError, suggest } from "../errors.js";
import { findNotebooks } from "../notebook/node/find-notebooks.js";
import { findProject, locateNotebook, type NotebookLocation } from "../notebook/node/location.js";
import { packageFolder } from "../notebook/node/package.js";

export interface Project {
  /** Where `reports/`, `templates/` and `data/` are looked for. */
  folder: string;
  notebooks: NotebookLocation[];
  /** Whether the notebooks are those of the package, since the user has none. */
  shipped: boolean;
}

/** The project around a folder. Without one, the shipped notebooks are built into that folder. */
export function openProject(workingFolder: string, named: readonly string[] = []): Project {
  const folder = findProject(workingFolder);
  const own = folder === undefined ? [] : findNotebooks(folder, named);
  if (folder !== undefined && own.length > 0) return { folder, notebooks: own, shipped: false };
  return { folder: workingFolder, notebooks: findNotebooks(packageFolder), shipped: true };
}

function findOne({ notebooks }: Project, wanted: string): NotebookLocation {
  const named = notebooks.find(({ name }) => name === wanted);
  if (named) return named;
  const file = [wanted, path.join(wanted, "notebook.ts"), path.join(wanted, "notebook.ipynb")].find(
    (candidate) => existsSync(candidate) && statSync(candidate).isFile(),
  );
  if (file !== undefined) return locateNotebook(file);
  const names = notebooks.map(({ name }) => name);
  throw new InputError(`There is no notebook "${wanted}".`, { hint: suggest(wanted, names) });
}

/** The notebooks that these names or paths stand for, or all of them. */
export function selectNotebooks(project: Project, wanted: readonly string[]): NotebookLocation[] {
  if (wanted.length === 0) return project.notebooks;
  const byName = new Map<string, NotebookLocation>();
  for (const location of wanted.map((one) => findOne(project, one))) {
    if ((byName.get(location.name) ?? location).file !== location.file) {
      throw new InputError(`Two of these notebooks are called "${location.name}".`);
    }
    byName.set(location.name, location);
  }
  return [...byName.values()];
}
