import path from "node:path";
import type { Host } from "../../host.js";
import { createHost, type HostFiles, type HostOptions } from "../host.js";
import { readIfPresent, readTextIfPresent } from "./files.js";
import type { NotebookLocation } from "./location.js";

export function nodeFiles({ file, recorded }: NotebookLocation, dataFolder: string): HostFiles {
  return {
    readData: (name) => readIfPresent(path.join(dataFolder, name)),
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
