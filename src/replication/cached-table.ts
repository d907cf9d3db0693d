import { sha256 } from "../hash.js";
import type { Host, TableFiles } from "../host.js";
import { changedDependency } from "./staleness.js";
import { unseenIn, type InspectedStep } from "./step-watch.js";
import { readTableInfo } from "./table-file.js";
import { hashOfRawFile } from "./tracked-data.js";

/** One step's place in the host's cache. */
export interface CacheSlot {
  /** The table of an earlier run, if all that it was computed from is unchanged. */
  recall(): Promise<TableFiles | undefined>;
  /** Keeps a table, unless the step did more than compute it: a hit could not do that again. */
  keep(files: TableFiles): void;
}

/** Undefined if the host has no cache, or if the step's fingerprint does not settle its result. */
export async function cacheSlot(
  host: Host,
  { name, stepHash }: { name: string; stepHash: string },
  step: InspectedStep,
): Promise<CacheSlot | undefined> {
  const { tableCache } = host;
  const { before } = step;
  if (!tableCache || before.usesOtherPackages || unseenIn(before).length > 0) return undefined;
  const key = await sha256(JSON.stringify([name, stepHash, before.exactHash]));
  const outputCount = (): number => host.activity.displays + tableCache.countOutputs();
  const outputsBefore = outputCount();
  return {
    async recall() {
      const files = tableCache.read(key);
      const info = files && readTableInfo(name, files);
      if (!info?.dependencies) return undefined;
      const hashes = await Promise.all(info.files.map(({ path }) => hashOfRawFile(host, path)));
      if (info.files.some((file, index) => file.sha256 !== hashes[index])) return undefined;
      return (await changedDependency(info.dependencies, step, host)) ? undefined : files;
    },
    keep(files) {
      const isCovered = readTableInfo(name, files).dependencies?.allAbove === undefined;
      if (isCovered && outputCount() === outputsBefore) tableCache.write(key, files);
    },
  };
}
