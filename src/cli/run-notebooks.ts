// What `build`, `check` and `serve` share.
import { existsSync } from "node:fs";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { openCache, pruneCache, type Cache } from "../files/cache.js";
import { cachePlaceOf } from "../notebook/node/cache-place.js";
import { dataFolder, type NotebookLocation } from "../notebook/node/location.js";
import { optimiserFlags } from "../notebook/node/optimiser.js";
import { keepSpareProcess } from "../notebook/node/start-process.js";
import { plural } from "../text.js";
import { tally } from "../replication/claim.js";
import { tableUses } from "../report/article/provenance.js";
import type { Project } from "../report/project.js";
import { claimsOf } from "../report/recorded.js";
import { runAll, type NotebookRun, type RunAllOptions } from "../report/run-all.js";
import { createTypeChecker } from "../report/types/type-checker.js";
import { warn, warnAgain } from "../warnings.js";
import { createProgress } from "./progress.js";

export interface RunFlags {
  data?: string;
  timeout: number;
  strict?: boolean;
  /** Whether results may come from the cache. Default: false. */
  cache?: boolean;
  param?: Record<string, string>;
}

export const siteFolder = (project: Project, out: string | undefined): string =>
  path.resolve(out ?? path.join(project.folder, "reports", "site"));

/** A run's verdicts, and which of its tables were recomputed and which loaded. */
export function describeRun({ location, executed }: NotebookRun): string {
  const { total, exact, close, differs, unchecked } = tally(claimsOf(executed));
  const verdicts =
    exact + close + differs + unchecked === 0
      ? "no verdicts, since parameters were changed"
      : `${exact} exact, ${close} close, ${differs} differ, ${unchecked} unchecked`;
  const uses = tableUses(executed);
  const tables = (origin: string, words: string): string[] => {
    const names = uses.filter((use) => use.origin === origin).map(({ name }) => name);
    return names.length > 0 ? [`  ${words}: ${names.join(", ")}`] : [];
  };
  return [
    total > 0 ? `${location.name}: ${plural(total, "result")}, ${verdicts}` : location.name,
    ...tables("recomputed", "recomputed from raw data"),
    ...tables("recorded", "loaded as recorded"),
  ].join("\n");
}

async function runWithProgress(
  project: Project,
  locations: readonly NotebookLocation[],
  { data, timeout, param }: RunFlags,
  { cache, onDone }: Pick<RunAllOptions, "cache" | "onDone">,
): Promise<NotebookRun[]> {
  const progress = createProgress();
  if (data !== undefined && !existsSync(data)) {
    warn(`There is no data folder ${data}, so recorded tables will be loaded.`);
  }
  const running = new Map<string, string>();
  let finished = 0;
  try {
    return await runAll(locations, {
      dataFolder: dataFolder(data, project.folder),
      timeoutSeconds: timeout,
      parameters: param,
      cache,
      onProgress(name, done, total) {
        running.set(name, `${name} ${done}/${total}`);
        progress.show(`[${finished}/${locations.length}] ${[...running.values()].join(", ")}`);
      },
      onDone(run) {
        running.delete(run.location.name);
        finished++;
        progress.log(`[${finished}/${locations.length}] ${run.location.name}`);
        onDone?.(run);
      },
    });
  } finally {
    progress.clear();
  }
}

export interface RunnerOptions extends Pick<RunAllOptions, "onDone"> {
  /** The notebooks whose types are checked. Default: those that run. */
  checked?: readonly NotebookLocation[];
}

export interface Runner {
  /** Runs some notebooks, and checks types meanwhile. */
  run: (locations: readonly NotebookLocation[], options?: RunnerOptions) => Promise<NotebookRun[]>;
  /** Undefined if the flags say to do without. */
  cache: Cache | undefined;
  /** Loads the compiler and starts a process, so that the next run is quick. */
  warmUp: () => void;
}

export function createRunner(project: Project, flags: RunFlags): Runner {
  for (const flag of optimiserFlags) setFlagsFromString(flag);
  const place = flags.cache ? cachePlaceOf(project.folder) : undefined;
  const cache = place && openCache(place);
  const types = createTypeChecker(cache);
  return {
    cache,
    async run(locations, { checked = locations, onDone } = {}) {
      const typeErrors = types.check(checked);
      try {
        return await runWithProgress(project, locations, flags, { cache: place, onDone });
      } finally {
        // Also after a failure, which a type error may well explain.
        warnAgain(await typeErrors);
        if (place) pruneCache(place.folder);
      }
    },
    warmUp() {
      types.warmUp(project.notebooks[0]);
      keepSpareProcess();
    },
  };
}
