import { existsSync } from "node:fs";
import path from "node:path";
import { hasContent, updateFolder, type FileMap } from "../../files/folder-update.js";
import { InputError } from "../../errors.js";
import { shownPath } from "../../notebook/node/files.js";
import type { NotebookRun } from "../run-all.js";
import { siteAssets } from "./assets.js";
import { MANIFEST, manifestText, readManifest } from "./manifest.js";
import { renderReport, type Report } from "./report-page.js";
import { sitePages } from "./site-pages.js";
import { inSiteOrder } from "./summary.js";
import { createRender } from "./templates.js";

export interface SiteOptions {
  /** The folder whose `templates/` take precedence. */
  project: string;
  out: string;
  /** Whether the reports that are already in the site stay there. Default: false. */
  keepOthers?: boolean;
  /** Whether lessons keep their solutions. Default: true. */
  solutions?: boolean;
  /** Whether each report's page holds all that it needs. Default: false. */
  singleFile?: boolean;
  /** Called when all is rendered. If it throws, nothing is written. */
  beforeWriting?: () => void;
}

function refuseToOverwrite(out: string, write: FileMap, ours: ReadonlySet<string>): void {
  for (const [name, content] of write) {
    const file = path.join(out, name);
    if (ours.has(name) || !existsSync(file) || hasContent(file, content)) continue;
    throw new InputError("The build would replace this file, which it did not write.", {
      file: shownPath(file),
      hint: "Move the file, or build into another folder with --out.",
    });
  }
}

/** Renders everything before it writes anything, so that a failure leaves the last site as it was. */
export async function writeSite(
  runs: readonly NotebookRun[],
  {
    project,
    out,
    keepOthers = false,
    solutions = true,
    singleFile = false,
    beforeWriting,
  }: SiteOptions,
): Promise<void> {
  const render = createRender(project);
  const assets = siteAssets(project);
  const reports: Report[] = [];
  for (const run of runs) {
    reports.push(await renderReport(run, { render, assets, solutions, singleFile }));
  }
  // Before the lock is taken, so that a first build that fails leaves no empty folder behind.
  beforeWriting?.();
  const fresh = reports.map(({ summary }) => summary);

  await updateFolder(out, () => {
    const last = readManifest(out);
    const others = last.reports.filter(
      ({ name }) => keepOthers && !fresh.some((report) => report.name === name),
    );
    const kept = last.files.filter((file) =>
      others.some(({ name }) => file.startsWith(`${name}/`)),
    );
    const summaries = inSiteOrder([...fresh, ...others]);
    const write: FileMap = new Map([
      ...assets,
      ...reports.flatMap(({ files }) => [...files]),
      ...sitePages(summaries, render),
    ]);
    refuseToOverwrite(out, write, new Set(last.files));
    beforeWriting?.();
    const files = [...write.keys(), ...kept];
    write.set(MANIFEST, manifestText({ files, reports: summaries }));
    return { write, remove: last.files.filter((file) => !files.includes(file)) };
  });
}
