import path from "node:path";
import type { FileMap } from "../../files/folder-update.js";
import { InputError } from "../../errors.js";
import { toIpynb } from "../../notebook/ipynb.js";
import { claimsCsv } from "../../replication/claims-file.js";
import { composeArticle } from "../article/article.js";
import type { NotebookRun } from "../run-all.js";
import { notebookScript } from "./notebook-script.js";
import { withoutOmitted } from "./omitted-cells.js";
import { packageBundleFor } from "./page-needs.js";
import { selfContained } from "./single-file.js";
import { summarise, type Summary } from "./summary.js";
import type { Render } from "./templates.js";

export interface Report {
  summary: Summary;
  /** By their paths from the site's folder. */
  files: FileMap;
}

export interface ReportOptions {
  render: Render;
  assets: FileMap;
  solutions: boolean;
  singleFile: boolean;
}

export async function renderReport(run: NotebookRun, options: ReportOptions): Promise<Report> {
  const { render, assets, solutions, singleFile } = options;
  const { name } = run.location;
  if (name === "assets") {
    const details = { file: run.executed.file, hint: "Rename it." };
    throw new InputError(
      `A notebook cannot be called "assets", as the site's own folder is.`,
      details,
    );
  }
  const cells = run.executed.cells.filter(({ tags }) => solutions || !tags.includes("solution"));
  const executed = { ...run.executed, cells };
  const article = await composeArticle(name, executed, {
    dataFolder: run.dataFolder,
  });

  const files: FileMap = new Map();
  const add = (file: string, content: string | Uint8Array): void =>
    void files.set(`${name}/${file}`, content);
  for (const [file, content] of article.files) add(file, content);
  for (const [table, { csv, json }] of Object.entries(executed.tables)) {
    add(`tables/${table}.csv`, csv);
    add(`tables/${table}.json`, json);
  }
  add("claims.csv", claimsCsv(article.claims));
  add(`${name}.ipynb`, toIpynb(article.download));
  const { article: shown, omittedHtml } = withoutOmitted(article, cells, render);
  const html = render("report.njk", {
    article: shown,
    notebook: executed,
    root: "../",
    standalone: singleFile,
  });
  const packageBundle = await packageBundleFor(executed, path.dirname(run.location.file));
  add("notebook.js", notebookScript(executed, { name, html, omittedHtml, packageBundle }));
  add("index.html", singleFile ? selfContained(html, name, new Map([...assets, ...files])) : html);
  return { summary: summarise(article), files };
}
