import path from "node:path";
import type { Cache } from "../../files/cache.js";
import type { NotebookLocation } from "../../notebook/node/location.js";
import { warnAgain } from "../../warnings.js";
import { openProject } from "../project.js";
import type { NotebookRun } from "../run-all.js";
import { buildSite } from "../site/site.js";
import { changedBetween, dependenciesOf, isAmong, stampsOf, type Stamps } from "./changes.js";

export interface RebuilderOptions {
  project: string;
  dataFolder: string;
  out: string;
  cache: Cache | undefined;
  /** Runs some notebooks, and checks the types of all that are to be rendered. */
  run: (
    stale: NotebookLocation[],
    options: { checked: NotebookLocation[]; onDone: (run: NotebookRun) => void },
  ) => Promise<NotebookRun[]>;
}

/** A data folder has hundreds of files and seldom changes, so it is looked at less often. */
const DATA_POLL_MS = 1000;

/** Brings the site up to date, and tells whether anything had changed. */
export type Rebuild = (beforeWriting: () => void) => Promise<boolean>;

export function createRebuilder(options: RebuilderOptions): Rebuild {
  const { project, dataFolder, out, cache, run } = options;
  const sources = [path.join(project, "notebooks"), path.join(project, "templates")];
  const folders = [...sources, dataFolder];
  const runs = new Map<string, { last: NotebookRun; read: string[] }>();
  /** What runs have read outside those folders. It outlives a run that fails, to see it mended. */
  const elsewhere = new Set<string>();
  let stamps: Stamps = new Map();
  let isFirst = true;
  // It stays set after a failure, until the whole site has been written.
  let rendersAll = true;

  // The site is left out, or a cell that lists the project's folder would rebuild it for ever.
  const stampsNow = (places: Iterable<string>): Stamps =>
    new Map([...stampsOf([...places])].filter(([file]) => !isAmong(file, [out])));

  let data = { stamps, takenAt: -Infinity };
  function stampsOfData(): Stamps {
    const now = performance.now();
    if (now - data.takenAt > DATA_POLL_MS) data = { stamps: stampsNow([dataFolder]), takenAt: now };
    return data.stamps;
  }

  function forgetStaleRuns(changed: readonly string[]): void {
    const allRead = [...runs.values()].flatMap(({ read }) => read);
    // What no run read is a template, a bibliography, an image or a new notebook.
    rendersAll ||= changed.some((file) => !stamps.has(file) || !isAmong(file, allRead));
    for (const [notebook, { read }] of runs) {
      if (changed.some((file) => isAmong(file, read))) runs.delete(notebook);
    }
  }

  function remember(last: NotebookRun): void {
    const read = dependenciesOf(last);
    runs.set(last.location.file, { last, read });
    const added = read.filter((place) => !isAmong(place, folders) && !elsewhere.has(place));
    for (const place of added) elsewhere.add(place);
    stamps = new Map([...stampsNow(added), ...stamps]);
  }

  return async (beforeWriting) => {
    const before = stamps;
    stamps = new Map([...stampsOfData(), ...stampsNow([...sources, ...elsewhere])]);
    const changed = changedBetween(before, stamps);
    if (changed.length === 0 && !isFirst) return false;
    isFirst = false;
    forgetStaleRuns(changed);

    const keepOthers = !rendersAll;
    rendersAll = true;
    const { notebooks } = openProject(project);
    const stale = notebooks.filter(({ file }) => !runs.has(file));
    const wanted = keepOthers ? stale : notebooks;
    // After a save, a report is new, and keeping it would only delay the page.
    const site = { project, out, cache: keepOthers ? undefined : cache, keepOthers, beforeWriting };
    await buildSite(site, async (onDone) => {
      for (const fresh of await run(stale, { checked: wanted, onDone })) remember(fresh);
      const rendered = wanted.flatMap(({ file }) => runs.get(file)?.last ?? []);
      warnAgain(rendered.flatMap(({ executed }) => executed.warnings));
      return rendered;
    });
    rendersAll = false;
    return true;
  };
}
