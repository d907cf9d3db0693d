import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { filesBelow } from "../../data/node/read-file.js";
import { InputError } from "../../errors.js";
import { hasCells } from "../percent.js";
import { decodeLeniently, shownPath } from "./files.js";
import { locateNotebook, type NotebookLocation } from "./location.js";

function isNotebook(file: string): boolean {
  // Beside a .ts, an .ipynb is only the copy that Jupyter opens.
  if (file.endsWith(".ipynb")) return !isNotebook(file.replace(/\.ipynb$/, ".ts"));
  if (!file.endsWith(".ts") || !existsSync(file)) return false;
  return path.basename(file) === "notebook.ts" || hasCells(decodeLeniently(readFileSync(file)));
}

/**
 * The notebooks under a project's `notebooks/`, in the order of their paths. Two of one name are an
 * error, unless the command is about some `named` others.
 */
export function findNotebooks(project: string, named: readonly string[] = []): NotebookLocation[] {
  const folder = path.resolve(project, "notebooks");
  const files = existsSync(folder) ? filesBelow(folder).filter(isNotebook) : [];
  const byName = new Map<string, NotebookLocation>();
  for (const location of files.map(locateNotebook)) {
    // Their reports would be one folder on a disk that ignores case.
    const key = location.name.toLowerCase();
    const twin = byName.get(key);
    const matters = named.length === 0 || named.some((name) => name.toLowerCase() === key);
    if (twin && matters) {
      const both = `${shownPath(twin.file)} and ${shownPath(location.file)}`;
      throw new InputError(`Two notebooks are called "${location.name}": ${both}.`, {
        hint: "Rename one: each has a report of its name.",
      });
    }
    byName.set(key, twin ?? location);
  }
  return [...byName.values()];
}
