import { existsSync } from "node:fs";
import path from "node:path";
import { hashOfContent, type Cache } from "../../files/cache.js";
import { hasContent, updateFolder, type FileMap } from "../../files/folder-update.js";
import { InputError } from "../../errors.js";
import { hashesBelow } from "../../notebook/node/cache-place.js";
import { shownPath } from "../../notebook/node/files.js";
import type { NotebookRun } from "../run-all.js";
import { siteAssets } from "./assets.js";
import { createReportSource } from "./cached-report.js";
import { MANIFEST, manifestText, readManifest } from "./manifest.js";
import type { Report, ReportOptions } from "./report-page.js";
import { sitePages } from "./site-pages.js";
import { inSiteOrder } from "./summary.js";
import { createRender, templateFolders } from "./templates.js";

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
  /** Default: none, so that every report is rendered. */
  cache?: Cache;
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

/** A project's templates and assets, with a hash of their sources. */
type Theme = Pick<ReportOptions, "render" | "assets"> & { version: string };

let lastTheme: Theme | undefined;

/** Under `serve`, the templates are compiled again only when one has changed. */
function themeOf(project: string): Theme {
  const sources = templateFolders(project).map((folder) => [folder, hashesBelow(folder)]);
  const version = hashOfContent(JSON.stringify(sources));
  if (lastTheme?.version !== version) {
    lastTheme = { version, render: createRender(project), assets: siteAssets(project) };
  }
  return lastTheme;
}

/** Gives the runs that the site is to show. It may hand each to `onDone` as soon as it has ended. */
export type RunNotebooks = (onDone: (run: NotebookRun) => void) => Promise<NotebookRun[]>;

/**
 * Renders each report while other notebooks still run. All is rendered before anything is written,
 * so that a failure leaves the last site as it was.
 */
export async function buildSite(
  options: SiteOptions,
  runAll: RunNotebooks,
): Promise<NotebookRun[]> {
  const { project, solutions = true, singleFile = false } = options;
  const { version, render, assets } = themeOf(project);
  const shared = { render, assets, solutions, singleFile };
  const renderOrRecall = createReportSource(version, shared, options.cache);
  const started = new Map<NotebookRun, Promise<Report>>();
  let latest: Promise<unknown> = Promise.resolve();

  function reportOf(run: NotebookRun): Promise<Report> {
    const known = started.get(run);
    if (known) return known;
    const report = latest.then(() => renderOrRecall(run));
    started.set(run, report);
    // Its failure comes to light below, after any failure of a notebook.
    latest = report.catch(() => undefined);
    return report;
  }

  try {
    const runs = await runAll((run) => void reportOf(run));
    const reports: Report[] = [];
    for (const run of runs) reports.push(await reportOf(run));
    await writeReports(reports, shared, options);
    return runs;
  } finally {
    // A rendering that outlived a failed build would warn in the next one.
    await latest;
  }
}

async function writeReports(
  reports: readonly Report[],
  { render, assets }: ReportOptions,
  { out, keepOthers = false, beforeWriting }: SiteOptions,
): Promise<void> {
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
