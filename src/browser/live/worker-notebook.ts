import { unpack } from "../../data/unpack.js";
import { messageOf } from "../../errors.js";
import type { TableCache, TableFiles } from "../../host.js";
import { captureConsole } from "../../notebook/console.js";
import { startRun } from "../../notebook/cell-runner.js";
import { localFileKey, normalisePath } from "../../notebook/code/module-paths.js";
import type { HostFiles } from "../../notebook/notebook-host.js";
import type { Output, PublishedNotebook } from "../../notebook/notebook-types.js";
import { readTableInfo } from "../../replication/table-file.js";
import { pagePackages } from "./page-packages.js";
import type {
  CellResult,
  Opening,
  RawFiles,
  Requests,
  RunEnd,
  Standing,
} from "./worker-messages.js";

/** The notebook that a worker runs. */
export interface OpenNotebook {
  addFiles(files: File[]): Promise<RawFiles>;
  run(request: Requests["run"]["ask"]): Promise<CellResult>;
  finish(): Promise<RunEnd>;
  /** Fails the running cell with what no cell could catch. */
  fail(thrown: unknown): void;
}

const contents = new WeakMap<Blob, Promise<Uint8Array>>();

/** The very same bytes each time, so that readers can remember their work. */
function bytesOf(blob: Blob): Promise<Uint8Array> {
  const bytes = contents.get(blob) ?? blob.arrayBuffer().then((buffer) => new Uint8Array(buffer));
  contents.set(blob, bytes);
  return bytes;
}

/** Sorts the files that a reader dropped into a data folder. */
async function unpackInto(
  rawFiles: Map<string, Blob>,
  files: File[],
  { tables }: PublishedNotebook,
): Promise<void> {
  const known = Object.entries(tables).flatMap(([name, table]) =>
    readTableInfo(name, table).files.map(({ path }) => path),
  );
  const held = new Map<string, Uint8Array>();
  for (const [path, blob] of rawFiles) held.set(path, await bytesOf(blob));
  const downloads = await Promise.all(
    files.map(async (file) => {
      const bytes = await bytesOf(file);
      return { name: file.name, read: () => bytes };
    }),
  );
  for (const [path, bytes] of unpack(downloads, { known, existing: (name) => held.get(name) })) {
    rawFiles.set(path, new Blob([bytes.slice()]));
  }
}

function pageFiles({ tables, localFiles }: PublishedNotebook, rawFiles: RawFiles): HostFiles {
  const recorded = new Map(Object.entries(tables));
  const texts = new Map(Object.entries(localFiles));
  return {
    async readData(path) {
      const blob = rawFiles.get(path);
      return blob && bytesOf(blob);
    },
    readText: (path) => Promise.resolve(texts.get(normalisePath(path))),
    readNow: (path, encoding) => texts.get(localFileKey(path, encoding)),
    readRecorded: (name) => Promise.resolve(recorded.get(name)),
  };
}

/** A page has no files, and a path that is undefined would go unnoticed. */
function absentImportMeta(): object {
  const get = (): never => {
    throw new Error('The page has no import.meta. To read a file, use readText from "modal-age".');
  };
  return Object.defineProperties({}, { url: { get }, dirname: { get }, filename: { get } });
}

export function openNotebook(opening: Opening): OpenNotebook {
  const { notebook, cachedTables } = opening;
  const rawFiles = new Map(opening.rawFiles);
  let computed = new Map<string, TableFiles>();
  let prints = 0;
  const tableCache: TableCache = {
    read: (key) => cachedTables.get(key),
    write: (key, files) => void computed.set(key, files),
    countOutputs: (): number => prints + run.warnings.length,
  };
  let standing: Standing = { parameters: notebook.parameters, isEdited: false };
  const run = startRun(notebook.file, {
    files: { ...pageFiles(notebook, rawFiles), tableCache },
    capture: (write) =>
      captureConsole((name, text) => {
        prints++;
        write(name, text);
      }),
    parameters: () => standing.parameters,
    departures: () => (standing.isEdited ? ["it was edited"] : []),
    importMeta: absentImportMeta,
    importPackage: pagePackages(notebook.packageBundle),
  });
  // A timer or `Jupyter.updateDisplay` can change a list of outputs after the page has got it.
  const sent = new Map<number, { outputs: Output[]; copy: Output[] }>();

  return {
    async addFiles(files) {
      await unpackInto(rawFiles, files, notebook);
      return rawFiles;
    },
    async run({ index, cell, ...given }) {
      standing = given;
      computed = new Map();
      const earlierWarnings = run.warnings.length;
      try {
        const { outputs, inlineValues, alt, skipped, omitted } = await run.runCell(cell, index);
        sent.set(index, { outputs, copy: [...outputs] });
        const warnings = run.warnings.slice(earlierWarnings);
        return { outputs, inlineValues, alt, skipped, omitted, warnings, computed };
      } catch (error) {
        const warnings = run.warnings.slice(earlierWarnings);
        return { outputs: [], inlineValues: [], warnings, error: messageOf(error) };
      }
    },
    async finish() {
      const frontMatterValues = await run.evaluateFrontMatter(notebook);
      const revised = new Map<number, Output[]>();
      for (const [index, { outputs, copy }] of sent) {
        const isSame =
          outputs.length === copy.length && outputs.every((one, at) => one === copy[at]);
        if (!isSame) revised.set(index, outputs);
      }
      return { frontMatterValues, revised };
    },
    fail: (thrown) => run.fail(thrown),
  };
}
