import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Host, MimeBundle } from "../../host.js";
import { createNodeHost } from "../../notebook/node/disk-host.js";
import { dataFolder, locateNotebook } from "../../notebook/node/location.js";
import type { AdoptedTslab } from "../tslab/adopt.js";
import { tslabGlobal } from "../tslab/internals.js";
import { createLiveHost } from "./live-host.js";

export function createTslabHost({ display, cells, startedLate }: AdoptedTslab): Host {
  return createLiveHost({
    folder: process.cwd(),
    display,
    startedLate,
    cells: () => cells.map((source, index) => ({ source, file: `cell ${index + 1}`, line: 1 })),
    readVariable: (name) => tslabGlobal()?.exports[name],
  });
}

function print({ "text/plain": text }: MimeBundle): void {
  if (typeof text === "string") console.log(text);
}

/** The host of a plain script, which stands in for a notebook and prints its outputs as text. */
export function createScriptHost(): Host {
  const script = process.argv.at(1);
  const location = locateNotebook(script ?? path.resolve("notebook.ts"));
  return createNodeHost({
    location,
    dataFolder: dataFolder(undefined, location.project),
    display: print,
    sources: async () =>
      script === undefined
        ? []
        : [{ source: await readFile(script, "utf8"), file: script, line: 1 }],
  });
}
