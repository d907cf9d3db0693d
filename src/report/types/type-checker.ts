import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../../errors.js";
import type { Cache } from "../../files/cache.js";
import { loadNotebook } from "../../notebook/node/load.js";
import type { NotebookLocation } from "../../notebook/node/location.js";
import { listParameters } from "../../notebook/parameters.js";
import { isRunnable } from "../../notebook/runnable.js";
import type { Warning } from "../../warnings.js";
import { createFactChecker, keyOfJob, type TypeJob, type TypeResult } from "./type-job.js";

export interface TypeChecker {
  /** The type errors of some notebooks, as warnings. */
  check(locations: readonly NotebookLocation[]): Promise<Warning[]>;
  /** Loads the compiler by checking a notebook, unless it is loaded already. */
  warmUp(location: NotebookLocation): void;
}

async function jobFor(location: NotebookLocation): Promise<TypeJob | undefined> {
  try {
    const notebook = await loadNotebook(location);
    const cells = notebook.cells
      .filter((cell) => cell.kind === "code" && isRunnable(cell))
      .map(({ source, line }) => ({ source, line }));
    const parameters = listParameters(notebook).map(({ name }) => name);
    return { folder: path.dirname(location.file), file: notebook.file, cells, parameters };
  } catch {
    // The run of the notebook reports what is wrong with its format.
    return undefined;
  }
}

/** The compiler loads only when the cache lacks an answer, and then stays loaded. */
export function createTypeChecker(cache: Cache | undefined): TypeChecker {
  let thread: Worker | undefined;

  async function checkOnThread(jobs: TypeJob[]): Promise<TypeResult[]> {
    thread ??= new Worker(new URL("type-thread.js", import.meta.url));
    const worker = thread;
    worker.ref();
    worker.postMessage(jobs);
    try {
      const [results] = (await once(worker, "message")) as [TypeResult[]];
      jobs.forEach((job, index) => cache?.write(keyOfJob(job), results[index]));
      return results;
    } catch (error) {
      thread = undefined;
      const problem = `The types could not be checked: ${messageOf(error)}`;
      return jobs.map(({ file }) => ({
        warnings: [{ problem, file }],
        facts: { read: {}, probed: {} },
      }));
    } finally {
      worker.unref();
    }
  }

  async function check(locations: readonly NotebookLocation[]): Promise<Warning[]> {
    const jobs = (await Promise.all(locations.map(jobFor))).filter((job) => job !== undefined);
    const stillHold = createFactChecker();
    const results = new Map<TypeJob, TypeResult>();
    for (const job of jobs) {
      const cached = cache?.read(keyOfJob(job)) as TypeResult | undefined;
      if (cached && stillHold(cached.facts)) results.set(job, cached);
    }
    const unchecked = jobs.filter((job) => !results.has(job));
    const fresh = unchecked.length > 0 ? await checkOnThread(unchecked) : [];
    fresh.forEach((result, index) => results.set(unchecked[index], result));
    return jobs.flatMap((job) => results.get(job)?.warnings ?? []);
  }

  // The thread answers one request at a time.
  let latest: Promise<unknown> = Promise.resolve();
  return {
    check(locations) {
      const warnings = latest.then(() => check(locations));
      latest = warnings;
      return warnings;
    },
    warmUp(location) {
      latest = latest.then(async () => {
        const job = thread ? undefined : await jobFor(location);
        if (job) await checkOnThread([job]);
      });
    },
  };
}
