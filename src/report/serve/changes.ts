// By polling, since file events miss folders that do not exist yet, and editors that save by renaming.
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { filesBelow } from "../../data/node/read-file.js";
import { readTableInfo } from "../../replication/table-file.js";
import type { NotebookRun } from "../run-all.js";

/** What tells one version of each file from the next. */
export type Stamps = Map<string, string>;

export function stampsOf(places: readonly string[]): Stamps {
  const stamps: Stamps = new Map();
  for (const place of places.filter((one) => existsSync(one))) {
    for (const file of statSync(place).isDirectory() ? filesBelow(place) : [place]) {
      const stats = statSync(file, { throwIfNoEntry: false });
      if (stats) stamps.set(file, `${stats.mtimeMs} ${stats.size}`);
    }
  }
  return stamps;
}

export const changedBetween = (before: Stamps, after: Stamps): string[] =>
  [...new Set([...before.keys(), ...after.keys()])].filter(
    (file) => before.get(file) !== after.get(file),
  );

/** The files that a run read, or would have read if they were there. */
export function dependenciesOf({ location, executed }: NotebookRun, dataFolder: string): string[] {
  const raw = Object.entries(executed.tables).flatMap(
    ([name, table]) => readTableInfo(name, table).files,
  );
  return [
    location.file,
    ...Object.keys(executed.localFiles).map((name) =>
      path.resolve(path.dirname(location.file), name.replace(/\?base64$/, "")),
    ),
    ...raw.map((file) => path.join(dataFolder, file.path)),
  ];
}
