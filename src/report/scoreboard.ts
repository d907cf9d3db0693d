import type { Verdict } from "../display/verdict-marks.js";
import { causes, tally } from "../replication/claim.js";
import { claimRecord, type ClaimRecord } from "../replication/claims-file.js";
import { loadNotebook } from "../notebook/node/load.js";
import { readFrontMatter } from "./article/front-matter.js";
import type { Project } from "./project.js";
import { claimsOf, recordedClaims } from "./recorded.js";
import type { NotebookRun } from "./run-all.js";

export const GENERATED = "<!-- Written by `modal-age build --record`. -->";

const line = (cells: (string | number)[]): string =>
  `| ${cells.map((cell) => cell.toLocaleString("en")).join(" | ")} |`;

function markdownTable(header: string[], rows: (string | number)[][]): string {
  const rule = header.map((_, index) => (index === 0 ? "---" : "--:"));
  return [header, rule, ...rows].map(line).join("\n");
}

function verdictCounts(claims: ClaimRecord[]): number[] {
  const counts = tally(claims.map(({ verdict }) => ({ verdict: verdict as Verdict })));
  return [counts.total, counts.exact, counts.close, counts.differs, counts.unchecked];
}

/** The text of `reports/README.md`, from these runs and from the record of the other notebooks. */
export async function scoreboard(
  { notebooks }: Project,
  runs: readonly NotebookRun[],
): Promise<string | undefined> {
  const papers: { name: string; claims: ClaimRecord[] }[] = [];
  for (const location of notebooks) {
    if (!readFrontMatter(await loadNotebook(location)).scoreboard) continue;
    const run = runs.find((one) => one.location.name === location.name);
    const claims = run ? claimsOf(run.executed).map(claimRecord) : await recordedClaims(location);
    if (claims.length > 0) papers.push({ name: location.name, claims });
  }
  if (papers.length === 0) return undefined;
  const all = papers.flatMap(({ claims }) => claims);
  const verdicts = papers.map(({ name, claims }) => [
    `[${name}](${encodeURIComponent(name)}/claims.csv)`,
    ...verdictCounts(claims),
  ]);
  const byCause = causes.map((cause) => [
    cause,
    ...["tested", "conjectured"].map(
      (evidence) => all.filter((one) => one.cause === cause && one.evidence === evidence).length,
    ),
  ]);
  const paragraphs = [
    GENERATED,
    "# Scoreboard",
    "Each printed result beside our own. `exact`: ours rounds to it. `close`: within the tolerance\n" +
      "of its kind of quantity, or what the rounding of the paper's inputs allows.",
    markdownTable(
      ["Report", "Results", "Exact", "Close", "Differs", "Unchecked"],
      [...verdicts, ["All", ...verdictCounts(all)]],
    ),
    "Why results differ. A cause is `tested` only where a cell shows it.",
    markdownTable(["Cause", "Tested", "Conjectured"], byCause),
    "Each folder here holds a notebook's `claims.csv` and the analysis tables under `tables/`, from\n" +
      "which its report is built when the raw data are absent.",
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
