import { readTableInfo, type RawFileInfo } from "../replication/table-file.js";
import type { Project } from "./project.js";
import { recordedTable, recordedTableNames } from "./recorded.js";

/** The raw files from which each notebook's tables were recorded. */
export async function rawFilesNeeded({ notebooks }: Project): Promise<Map<string, RawFileInfo[]>> {
  const needs = new Map<string, RawFileInfo[]>();
  for (const location of notebooks) {
    const files = new Map<string, RawFileInfo>();
    for (const name of recordedTableNames(location)) {
      const table = await recordedTable(location, name);
      for (const file of table ? readTableInfo(name, table).files : []) files.set(file.path, file);
    }
    if (files.size > 0) needs.set(location.name, [...files.values()]);
  }
  return needs;
}
