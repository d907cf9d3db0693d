// The worker of a live page: the build's own cell runner, with the page's files for a disk.
import * as d3Array from "d3-array";
import * as d3Format from "d3-format";
import * as d3Random from "d3-random";
import { unpack } from "../data/unpack.js";
import { InputError, messageOf } from "../errors.js";
import * as library from "../index.js";
import { normalisePath } from "../notebook/code/module-paths.js";
import { entryPoints } from "../notebook/entry-points.js";
import { isOverridden } from "../notebook/parameters.js";
import { startRun, type Run } from "../notebook/cell-runner.js";
import { readTableInfo } from "../replication/table-file.js";
import type { Reply, Request, Requests } from "./live/worker-messages.js";

const packages = new Map<string, Record<string, unknown>>([
  ["modal-age", library],
  ["d3-array", d3Array],
  ["d3-format", d3Format],
  ["d3-random", d3Random],
]);

function importPackage(name: string): Promise<Record<string, unknown>> {
  const entryPoint = entryPoints.get(name);
  if (entryPoint) return entryPoint();
  const found = packages.get(name);
  if (found) return Promise.resolve(found);
  const hint = `It has ${[...packages.keys()].join(", ")}. Download the notebook to use others.`;
  return Promise.reject(new InputError(`The page has no package "${name}".`, { hint }));
}

const rawFiles = new Map<string, Uint8Array>();
let known: string[] = [];
let edited = false;
let run: Run | undefined;

function open({ file, tables, localFiles, parameters }: Requests["open"]["ask"]): string[] {
  known = Object.entries(tables).flatMap(([name, table]) =>
    readTableInfo(name, table).files.map(({ path }) => path),
  );
  const recorded = new Map(Object.entries(tables));
  const texts = new Map(Object.entries(localFiles));
  run = startRun(file, {
    files: {
      readData: (path) => Promise.resolve(rawFiles.get(path)),
      readText: (path) => Promise.resolve(texts.get(normalisePath(path))),
      readRecorded: (name) => Promise.resolve(recorded.get(name)),
    },
    // The page's controls rewrite the cell, so no value is ever overridden.
    parameters: () => parameters.map((parameter) => ({ ...parameter, value: parameter.published })),
    departures: () => (edited || parameters.some(isOverridden) ? ["it was edited"] : []),
    importPackage,
  });
  return Object.keys(library);
}

async function addFiles(files: File[]): Promise<string[]> {
  const downloads = await Promise.all(
    files.map(async (file) => {
      const bytes = new Uint8Array(await file.arrayBuffer());
      return { name: file.name, read: () => bytes };
    }),
  );
  for (const [path, bytes] of unpack(downloads, { known, existing: (name) => rawFiles.get(name) }))
    rawFiles.set(path, bytes);
  return [...rawFiles.keys()].sort();
}

async function answer({ kind, ask }: Request): Promise<unknown> {
  if (kind === "open") return open(ask);
  if (kind === "addFiles") return addFiles(ask);
  ({ edited } = ask);
  return run?.runCell(ask.cell);
}

const reply = (message: Reply): void => postMessage(message);
addEventListener("message", ({ data }: MessageEvent<Request>) => {
  answer(data)
    .then((result) => reply({ answer: result }))
    .catch((error: unknown) => reply({ error: messageOf(error) }));
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  run?.fail(event.reason);
});
addEventListener("error", (event) => {
  event.preventDefault();
  run?.fail(event.error);
});
