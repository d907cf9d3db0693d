// The process in which one notebook runs. Its parent ends it on hearing the outcome.
import { once } from "node:events";
import path from "node:path";
import { inspect } from "node:util";
import { Worker } from "node:worker_threads";
import { withSvg } from "../../display/node/svg.js";
import { loadVega } from "../../display/node/vega.js";
import { openCache, type Cache } from "../../files/cache.js";
import { createFileHasher, hashOfFile } from "../../files/file-hash.js";
import type { TableCache, TableFiles } from "../../host.js";
import { warningCount } from "../../warnings.js";
import type { Write } from "../console.js";
import { explain } from "../code/cell-error.js";
import { executeNotebook } from "../execute.js";
import type { Run } from "../cell-runner.js";
import { nodeFiles } from "./disk-host.js";
import { outOfTime, SPARE, toDelay, type Job, type Report } from "./process-messages.js";
import { nodeModules } from "./node-modules.js";
import { watchOwnFiles } from "./own-files.js";
import { captureStreams } from "./streams.js";
import type { WatchdogData } from "./watchdog.js";

const LINGER_MS = 1000;
const TIME_UP = "modal-age.time-up";

const send = process.send?.bind(process);
const report = (message: Report): void => void send?.(message, () => undefined);
// A package that finds this takes itself for a worker, and talks to our parent.
delete process.send;

let run: Run | undefined;

/** Reports at once, because the cell may never yield to the event loop again. */
function fail(thrown: unknown): void {
  const { problem, frames, kind } = run ? run.explain(thrown) : explain(thrown);
  report({ kind: "failed", error: { problem, frames, kind }, warnings: run?.warnings ?? [] });
}

function startWatchdog({ parent, timeoutSeconds }: Job): void {
  Object.assign(globalThis, {
    [Symbol.for(TIME_UP)]: () => fail(new Error(outOfTime(timeoutSeconds))),
  });
  const expression = `globalThis[Symbol.for("${TIME_UP}")]()`;
  const workerData: WatchdogData = { parent, delay: toDelay(timeoutSeconds), expression };
  new Worker(new URL("watchdog.js", import.meta.url), { workerData })
    // Without it, the parent's own time limit still holds.
    .on("error", () => undefined)
    .unref();
}

let onIdle = (): void =>
  fail(new Error("This waits for a promise that nothing is left to settle."));

/** Gives a forgotten timer or promise a moment to fail. It ends at once if there is none. */
function linger(): Promise<void> {
  return new Promise((resolve) => {
    onIdle = resolve;
    setTimeout(resolve, LINGER_MS).unref();
  });
}

let prints = 0;

const captureAndCount = (write: Write): (() => void) =>
  captureStreams((name, text) => {
    prints++;
    write(name, text);
  });

function tableCacheIn(cache: Cache, dataFolder: string): TableCache {
  const hashOnce = createFileHasher();
  return {
    read: (key) => cache.read(`table ${key}`) as TableFiles | undefined,
    write: (key, files) => cache.write(`table ${key}`, files),
    hashData: (name) => hashOnce(path.join(dataFolder, name)),
    countOutputs: () => prints + warningCount(),
  };
}

async function work(job: Job): Promise<void> {
  const { notebook, location, dataFolder, parameters } = job;
  startWatchdog(job);
  process.on("uncaughtException", fail).on("unhandledRejection", fail);
  process.on("beforeExit", () => onIdle());
  process.exit = () => {
    const error = new Error("process.exit() would end the notebook before its last cell.");
    fail(error);
    throw error;
  };
  const folder = path.dirname(location.file);
  process.chdir(folder);
  const cache = job.cache && openCache(job.cache);
  const ownFiles = watchOwnFiles(folder, dataFolder);
  const executed = await executeNotebook(notebook, {
    ...nodeModules(folder),
    // From the folder in which the command runs, as the notebook is named.
    nameFile: (module) => path.join(path.dirname(notebook.file), module),
    files: {
      ...nodeFiles(location, dataFolder),
      tableCache: cache && tableCacheIn(cache, dataFolder),
      ownFiles: {
        read: () => ownFiles().map((file) => file.path),
        hash: (name) => Promise.resolve(hashOfFile(path.resolve(folder, name))),
      },
    },
    parameters,
    completeBundle: (bundle) => withSvg(bundle, cache),
    capture: captureAndCount,
    inspect: (value) => inspect(value),
    onStart: (started) => {
      run = started;
    },
    onProgress: (done) => report({ kind: "progress", done }),
    linger,
  });
  report({ kind: "done", executed: { ...executed, ownFiles: ownFiles() } });
}

/** A process that waits for a save loads meanwhile what a notebook is likely to need. */
async function loadAhead(): Promise<void> {
  await import("../../index.js");
  loadVega();
}

const message = once(process, "message");
if (process.argv.includes(SPARE)) await loadAhead();
const [job] = (await message) as [Job];
work(job).catch(fail);
