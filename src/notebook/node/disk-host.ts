import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../errors.js";
import type { Host } from "../../host.js";
import { createHost, type HostFiles, type HostOptions } from "../notebook-host.js";
import {
  isInside,
  listIfPresent,
  readIfPresent,
  readNowIfPresent,
  readTextIfPresent,
  shownPath,
} from "./files.js";
import type { NotebookLocation } from "./location.js";

const held = new Map<string, { stamp: string; bytes: Promise<Uint8Array | undefined> }>();

/** The very same bytes while a file is unchanged, so that readers can remember their work. */
function readUnlessHeld(file: string): Promise<Uint8Array | undefined> {
  if (!existsSync(file)) return Promise.resolve(undefined);
  const { ino, size, mtimeMs, ctimeMs } = statSync(file);
  const stamp = [ino, size, mtimeMs, ctimeMs].join();
  const last = held.get(file);
  const bytes = last?.stamp === stamp ? last.bytes : readIfPresent(file);
  held.set(file, { stamp, bytes });
  return bytes;
}

/** What `readNow` gives is published in the page, and raw data are not ours to publish. */
function refuseRawData(file: string, dataFolder: string, notebookFolder: string): void {
  if (!isInside(dataFolder, file) || isInside(dataFolder, notebookFolder)) return;
  throw new InputError(`${shownPath(file)} lies in the data folder, which is never published.`, {
    hint: "Read it in the step of an analysis table, or move it to the notebook's folder.",
  });
}

export function nodeFiles({ file, recorded }: NotebookLocation, dataFolder: string): HostFiles {
  return {
    readData: (name) => readUnlessHeld(path.join(dataFolder, name)),
    listData: (folder) => listIfPresent(path.join(dataFolder, folder)),
    readNow(name, encoding) {
      const wanted = path.resolve(path.dirname(file), name);
      refuseRawData(wanted, dataFolder, path.dirname(file));
      return readNowIfPresent(wanted, encoding);
    },
    readText: (name) => readTextIfPresent(path.resolve(path.dirname(file), name)),
    async readRecorded(table) {
      const stem = path.join(recorded, "tables", table);
      const [csv, json] = await Promise.all([`${stem}.csv`, `${stem}.json`].map(readTextIfPresent));
      return csv === undefined || json === undefined ? undefined : { csv, json };
    },
  };
}

export interface NodeHostOptions extends Omit<HostOptions, "files"> {
  location: NotebookLocation;
  dataFolder: string;
}

/** A host that reads a notebook's files and its data folder from disk. */
export function createNodeHost({ location, dataFolder, ...options }: NodeHostOptions): Host {
  return createHost({ ...options, files: nodeFiles(location, dataFolder) });
}
