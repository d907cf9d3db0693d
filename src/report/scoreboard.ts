import { InputError } from "../errors.js";
import { loadNotebook } from "../notebook/node/load.js";
import type { NotebookLocation } from "../notebook/node/location.js";
import { claimRecord } from "../replication/claims-file.js";
import { readFrontMatter } from "./article/front-matter.js";
import type { Project } from "./project.js";
import { findingsOf, recordedFindings } from "./recorded-findings.js";
import { claimsOf, recordedClaims } from "./recorded.js";
import type { NotebookRun } from "./run-all.js";
import { scoreboardText, type ScoredPaper } from "./scoreboard-text.js";

export { GENERATED } from "./scoreboard-text.js";

/** A fault in one notebook's files must not stop the recording of another. Its own build tells. */
async function unlessFaulty<Value>(read: () => Promise<Value>): Promise<Value | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function scoredPaper(location: NotebookLocation, run?: NotebookRun): Promise<ScoredPaper[]> {
  const claims = run
    ? claimsOf(run.executed).map(claimRecord)
    : await unlessFaulty(() => recordedClaims(location));
  if (!claims?.length) return [];
  const frontMatter = await unlessFaulty(async () => readFrontMatter(await loadNotebook(location)));
  if (frontMatter?.scoreboard === false) return [];
  const findings = run
    ? findingsOf(run.executed)
    : await unlessFaulty(() => recordedFindings(location));
  return [
    { name: location.name, claims, conclusions: [], trials: [], closeByRange: 0, ...findings },
  ];
}

/** The text of `reports/README.md`, from these runs and from the record of the other notebooks. */
export async function scoreboard(
  { notebooks }: Project,
  runs: readonly NotebookRun[],
): Promise<string | undefined> {
  const papers: ScoredPaper[] = [];
  for (const location of notebooks) {
    const run = runs.find((one) => one.location.name === location.name);
    papers.push(...(await scoredPaper(location, run)));
  }
  return papers.length === 0 ? undefined : scoreboardText(papers);
}
