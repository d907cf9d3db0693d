import { recoverFolder } from "../../files/folder-update.js";
import { dataFolder } from "../../notebook/node/location.js";
import type { RawFileInfo } from "../../replication/table-file.js";
import { rawFilesNeeded } from "../../report/needs.js";
import { openProject } from "../../report/project.js";

export interface DataContext {
  folder: string;
  needs: Map<string, RawFileInfo[]>;
  /** The paths that any notebook reads. */
  needed: string[];
}

export async function dataContext(given: string | undefined): Promise<DataContext> {
  const project = openProject(process.cwd());
  const folder = dataFolder(given, project.folder);
  const needs = await rawFilesNeeded(project);
  await recoverFolder(folder);
  const needed = [...new Set([...needs.values()].flat().map(({ path }) => path))].sort();
  return { folder, needs, needed };
}
