import { byContent } from "../data/by-content.js";
import type { RawData } from "../data/raw-data.js";
import { sha256 } from "../hash.js";
import type { Host } from "../host.js";
import type { RawFileInfo } from "./table-file.js";

/** The data folder for one step, with a record of what the step read and what it lacked. */
export interface TrackedData {
  data: RawData;
  missing: string[];
  files(): RawFileInfo[];
}

const hashed = byContent<Promise<string>>();

const hashOf = (content: Uint8Array): Promise<string> => hashed(content, "", () => sha256(content));

/** The SHA-256 of a file of the data folder, or null if it is absent. */
export async function hashOfRawFile(host: Host, path: string): Promise<string | null> {
  if (host.tableCache?.hashData) return host.tableCache.hashData(path);
  const content = await host.readData(path);
  return content ? hashOf(content) : null;
}

export function trackData(host: Host): TrackedData {
  const hashes = new Map<string, string>();
  const descriptions = new Map<string, Partial<RawFileInfo>>();
  const missing: string[] = [];
  const data: RawData = {
    async bytes(path) {
      const content = await host.readData(path);
      if (!content) {
        missing.push(path);
        throw new Error(`The data folder has no ${path}.`);
      }
      if (!hashes.has(path)) hashes.set(path, await hashOf(content));
      return content;
    },
    describe: (path, { date, protocol }) => void descriptions.set(path, { date, protocol }),
  };
  // Sorted, because reads may finish in any order.
  const files = (): RawFileInfo[] =>
    [...hashes]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, hash]) => ({ path, ...descriptions.get(path), sha256: hash }));
  return { data, missing, files };
}
