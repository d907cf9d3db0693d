import path from "node:path";
import type { NotebookLocation } from "../../notebook/node/location.js";
import { warnAgain } from "../../warnings.js";
import { openProject } from "../project.js";
import type { NotebookRun } from "../run-all.js";
import { writeSite } from "../site/site.js";
import { changedBetween, dependenciesOf, stampsOf, type Stamps } from "./changes.js";

export interface RebuilderOptions {
  project: string;
  dataFolder: string;
  out: string;
  run: (locations: NotebookLocation[]) => Promise<NotebookRun[]>;
}

/** Gives a function that brings the site up to date, and tells whether anything had changed. */
export function createRebuilder({
  project,
  dataFolder,
  out,
  run,
}: RebuilderOptions): (beforeWriting: () => void) => Promise<boolean> {
  const runs = new Map<string, NotebookRun>();
  let outside: string[] = [];
  let stamps: Stamps | undefined;
  // It stays set after a failure, until the whole site has been written.
  let renderAll = true;

  return async (beforeWriting) => {
    const now = stampsOf([
      path.join(project, "notebooks"),
      path.join(project, "templates"),
      dataFolder,
      ...outside,
    ]);
    const changed = stamps && changedBetween(stamps, now);
    stamps = now;
    if (changed?.length === 0) return false;

    const read = new Map([...runs].map(([file, last]) => [file, dependenciesOf(last, dataFolder)]));
    const allRead = new Set([...read.values()].flat());
    // What no run read is a template, a bibliography, an image or a new notebook.
    renderAll ||= changed?.some((file) => !now.has(file) || !allRead.has(file)) ?? true;
    for (const [file, files] of read)
      if (files.some((one) => changed?.includes(one))) runs.delete(file);

    const { notebooks } = openProject(project);
    const wasPartial = !renderAll;
    renderAll = true;
    const fresh = await run(notebooks.filter(({ file }) => !runs.has(file)));
    for (const one of fresh) runs.set(one.location.file, one);
    const all = notebooks.flatMap(({ file }) => runs.get(file) ?? []);
    outside = all.flatMap((one) => dependenciesOf(one, dataFolder));
    stamps = new Map([...stampsOf(outside), ...now]);
    const rendered = wasPartial ? fresh : all;
    warnAgain(rendered.flatMap(({ executed }) => executed.warnings));
    await writeSite(rendered, { project, out, keepOthers: wasPartial, beforeWriting });
    renderAll = false;
    return true;
  };
}
