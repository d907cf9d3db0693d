// A report is a pure function of its run, the templates, and the files that its prose names.
import { AsyncLocalStorage } from "node:async_hooks";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { hashOfContent, type Cache } from "../../files/cache.js";
import { watchFileAccess } from "../../files/file-access.js";
import { hashOfFile } from "../../files/file-hash.js";
import { isInside } from "../../notebook/node/files.js";
import { packageFolder } from "../../notebook/node/package.js";
import { isShippedPackage } from "../../notebook/step/known-values.js";
import { listenForWarnings, warnAgain, type Warning } from "../../warnings.js";
import type { NotebookRun } from "../run-all.js";
import type { Report, ReportOptions } from "./report-page.js";

/** What one rendering did, besides giving its report. */
interface Trace {
  /** The state of each path that it read or looked for. */
  read: Record<string, string>;
  warnings: Warning[];
}

interface Entry extends Trace {
  inputs: string;
  summary: Report["summary"];
  files: [name: string, encoding: "utf8" | "base64", content: string][];
}

const rendering = new AsyncLocalStorage<Trace>();
let isWatching = false;

const stateOf = (file: string): string =>
  existsSync(file) ? `${realpathSync(file)} ${String(hashOfFile(file))}` : "absent";

/** The cache's version covers these, and a module is read only the first time that it is needed. */
const isOurCode = (file: string): boolean =>
  isInside(path.join(packageFolder, "dist"), file) ||
  (file.split(path.sep).includes("node_modules") && /\.([cm]?js|json)$/.test(file));

function watchRenderings(): void {
  if (isWatching) return;
  isWatching = true;
  watchFileAccess(({ file }) => {
    const read = rendering.getStore()?.read;
    if (read && !isOurCode(file)) read[file] ??= stateOf(file);
  });
}

/** The page of such a notebook carries a bundle, whose sources esbuild reads out of our sight. */
function importsOtherPackages({ executed }: NotebookRun): boolean {
  const code = executed.cells.filter(({ kind }) => kind === "code").map(({ source }) => source);
  const text = [...code, ...Object.values(executed.localFiles)].join("\n");
  const imports = [...text.matchAll(/\b(?:from|import)[\s(]*["'`]([^\s"'`]+)["'`]/g)];
  return imports.some(([, name]) => !isShippedPackage(name) && !/^\.(?!.*\.cjs$)/.test(name));
}

async function render(run: NotebookRun, options: ReportOptions): Promise<Report> {
  // Loaded on demand, since the parsers of prose take as long to load as a cached site to write.
  const { renderReport } = await import("./report-page.js");
  return renderReport(run, options);
}

async function renderTraced(
  run: NotebookRun,
  options: ReportOptions,
  trace: Trace,
): Promise<Report> {
  watchRenderings();
  // Warnings of other work pass through here too, and only this rendering's are kept.
  const heard: Warning[] = [];
  const stopListening = listenForWarnings((warning) => {
    heard.push(warning);
    rendering.getStore()?.warnings.push(warning);
  });
  try {
    return await rendering.run(trace, () => render(run, options));
  } finally {
    stopListening();
    warnAgain(heard);
  }
}

function toEntry({ summary, files }: Report, inputs: string, trace: Trace): Entry {
  const stored = [...files].map(([name, content]): Entry["files"][number] =>
    typeof content === "string"
      ? [name, "utf8", content]
      : [name, "base64", Buffer.from(content).toString("base64")],
  );
  return { ...trace, inputs, summary, files: stored };
}

function toReport({ summary, files }: Entry): Report {
  const decoded = files.map(
    ([name, encoding, content]) => [name, Buffer.from(content, encoding)] as const,
  );
  return { summary, files: new Map(decoded) };
}

/** Gives a function that renders a report or recalls it. Wait for one call before the next. */
export function createReportSource(
  templatesHash: string,
  options: ReportOptions,
  cache: Cache | undefined,
): (run: NotebookRun) => Promise<Report> {
  if (!cache) return (run) => render(run, options);
  const settings = [templatesHash, options.solutions, options.singleFile, process.cwd()];
  return async (run) => {
    if (importsOtherPackages(run)) return render(run, options);
    // One entry a notebook, since an earlier version of it seldom comes back.
    const key = `report ${run.location.file}`;
    const inputs = hashOfContent(JSON.stringify([run, settings]));
    const entry = cache.read(key) as Entry | undefined;
    const isCurrent = ({ read }: Entry): boolean =>
      Object.entries(read).every(([file, state]) => stateOf(file) === state);
    if (entry?.inputs === inputs && isCurrent(entry)) {
      warnAgain(entry.warnings);
      return toReport(entry);
    }
    const trace: Trace = { read: {}, warnings: [] };
    const report = await renderTraced(run, options, trace);
    cache.write(key, toEntry(report, inputs, trace));
    return report;
  };
}
