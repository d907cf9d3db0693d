// By polling, since file events miss folders that do not exist yet, and editors that save by renaming.
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { filesBelow } from "../../data/node/read-file.js";
import { readTableInfo } from "../../replication/table-file.js";
import { pathOfLocalFile } from "../article/provenance.js";
import type { NotebookRun } from "../run-all.js";

/** What tells one version of each file from the next. */
export type Stamps = Map<string, string>;

export function stampsOf(places: readonly string[]): Stamps {
  const stamps: Stamps = new Map();
  for (const place of places.filter((one) => existsSync(one))) {
    for (const file of statSync(place).isDirectory() ? filesBelow(place) : [place]) {
      const stats = statSync(file, { throwIfNoEntry: false });
      if (stats) stamps.set(file, [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join());
    }
  }
  return stamps;
}

export const changedBetween = (before: Stamps, after: Stamps): string[] =>
  [...new Set([...before.keys(), ...after.keys()])].filter(
    (file) => before.get(file) !== after.get(file),
  );

/** The files and folders that a run read, or would have read if they were there. */
export function dependenciesOf({ location, executed, dataFolder }: NotebookRun): string[] {
  const { tables, localFiles, ownFiles = [] } = executed;
  const raw = Object.entries(tables).flatMap(([name, table]) => readTableInfo(name, table).files);
  const local = [
    ...Object.keys(localFiles).map(pathOfLocalFile),
    ...ownFiles.map((own) => own.path),
  ];
  return [
    location.file,
    path.join(location.recorded, "tables"),
    ...local.map((name) => path.resolve(path.dirname(location.file), name)),
    ...new Set(raw.map((file) => path.join(dataFolder, file.path))),
  ];
}

/** Whether a file is one of some places, or lies in one. */
export const isAmong = (file: string, places: readonly string[]): boolean =>
  places.some((place) => file === place || file.startsWith(place + path.sep));
