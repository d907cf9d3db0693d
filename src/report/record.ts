import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { groups } from "d3-array";
import { updateFolder, type FileMap } from "../files/folder-update.js";
import { claimsCsv } from "../replication/claims-file.js";
import type { Project } from "./project.js";
import { FINDINGS_FILE, findingsText } from "./recorded-findings.js";
import { claimsOf, recordedTableNames } from "./recorded.js";
import type { NotebookRun } from "./run-all.js";
import { GENERATED, scoreboard } from "./scoreboard.js";

function addRun({ location, executed }: NotebookRun, write: FileMap, remove: string[]): void {
  const { name } = location;
  const claims = claimsOf(executed);
  if (claims.length > 0) write.set(`${name}/claims.csv`, claimsCsv(claims));
  else remove.push(`${name}/claims.csv`);
  const findings = findingsText(executed);
  if (findings === undefined) remove.push(`${name}/${FINDINGS_FILE}`);
  else write.set(`${name}/${FINDINGS_FILE}`, findings);
  for (const [table, { csv, json }] of Object.entries(executed.tables)) {
    write.set(`${name}/tables/${table}.csv`, csv).set(`${name}/tables/${table}.json`, json);
  }
  for (const table of recordedTableNames(location)) {
    if (table in executed.tables) continue;
    remove.push(`${name}/tables/${table}.csv`, `${name}/tables/${table}.json`);
  }
}

/** Whether `reports/README.md` is absent or generated, rather than the user's own. */
function ownsScoreboard(file: string): boolean {
  return !existsSync(file) || readFileSync(file, "utf8").startsWith(GENERATED);
}

/** Writes each run's claims and analysis tables under `reports/`, with the scoreboard. */
export async function record(project: Project, runs: readonly NotebookRun[]): Promise<void> {
  for (const [folder, own] of groups(runs, ({ location }) => location.project)) {
    const reports = path.join(folder, "reports");
    const isProject = folder === project.folder && !project.shipped;
    const board = isProject ? await scoreboard(project, own) : undefined;
    await updateFolder(reports, () => {
      const write: FileMap = new Map();
      const remove: string[] = [];
      for (const run of own) addRun(run, write, remove);
      if (board && ownsScoreboard(path.join(reports, "README.md"))) write.set("README.md", board);
      return { write, remove };
    });
  }
}
