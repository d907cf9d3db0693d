import { sum } from "d3-array";
import type { ClaimRecord } from "../replication/claims-file.js";
import { STANDS } from "../replication/findings.js";
import { scoreOf, type Score } from "../replication/score.js";
import { resolvesEnough } from "../replication/trial-outcome.js";
import { plural } from "../text.js";
import type { Findings } from "./recorded-findings.js";

export const GENERATED = "<!-- Written by `modal-age build --record`. -->";

export interface ScoredPaper extends Findings {
  name: string;
  claims: ClaimRecord[];
}

type Cell = string | number;

/** An author's words, so that Markdown shows them as they were typed. */
const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~$]/g, "\\$&").replace(/\s+/g, " ");

function markdownTable(header: string[], rows: Cell[][]): string {
  const line = (cells: Cell[]): string =>
    `| ${cells.map((cell) => cell.toLocaleString("en")).join(" | ")} |`;
  const rule = rows[0].map((cell) => (typeof cell === "number" ? "--:" : "---"));
  return [header, rule, ...rows].map(line).join("\n");
}

/** A row for each paper, and one for all of them. */
function scoreRows(papers: readonly ScoredPaper[], counts: (score: Score) => number[]): Cell[][] {
  const rows = papers.map(({ name, claims }) => [
    `[${escapeMarkdown(name)}](${encodeURIComponent(name)}/claims.csv)`,
    ...counts(scoreOf(claims)),
  ]);
  return [...rows, ["All", ...counts(scoreOf(papers.flatMap(({ claims }) => claims)))]];
}

function conclusionsSection(papers: readonly ScoredPaper[]): string[] {
  const tables = papers
    .filter(({ conclusions }) => conclusions.length > 0)
    .map(({ name, conclusions }) =>
      markdownTable(
        [`What ${escapeMarkdown(name)} concludes`, "Does it stand?"],
        conclusions.map(({ statement, verdict }) => [escapeMarkdown(statement), STANDS[verdict]]),
      ),
    );
  if (tables.length === 0) return [];
  return ["## Conclusions", "Each report gives the test and the numbers behind these.", ...tables];
}

function resultsSection(papers: readonly ScoredPaper[]): string[] {
  const byRange = sum(papers, ({ closeByRange }) => closeByRange);
  const verdicts = scoreRows(papers, ({ all }) => [
    all.total,
    all.exact,
    all.close,
    all.differs,
    all.unchecked,
  ]);
  return [
    "## Printed results",
    "A result is `exact` if ours rounds to it. It is `close` if ours is within the tolerance of its\n" +
      "kind of quantity, or if it lies in the range of values that the rounding of the paper's printed\n" +
      "inputs allows. Either way it agrees." +
      (byRange > 0 ? ` That range alone makes ${plural(byRange, "result")} close.` : ""),
    markdownTable(["Report", "Results", "Exact", "Close", "Differs", "Unchecked"], verdicts),
  ];
}

function methodsSection(papers: readonly ScoredPaper[]): string[] {
  const header = ["Report", "Cannot fail", "Repeat another", "By chance", "Counted"];
  const byMethod = ["Agree as stated", "Exact as stated", "Agree as inferred", "Exact as inferred"];
  const rows = scoreRows(papers, ({ cannotFail, repeats, byChance, stated, inferred }) => [
    ...[cannotFail, repeats, byChance, stated.total],
    ...[stated.agree, stated.exact, inferred.agree, inferred.exact],
  ]);
  return [
    "## The method as stated, and as we inferred it",
    "Results that cannot fail, repeat another or are shown to agree by chance are counted apart. The\n" +
      "rest are counted twice: under the method as the paper states it, and under the method that we\n" +
      "inferred after seeing its numbers. Agreement under the second is the weaker evidence.",
    markdownTable([...header, ...byMethod], rows),
  ];
}

function causesSection(papers: readonly ScoredPaper[]): string[] {
  const { causes } = scoreOf(papers.flatMap(({ claims }) => claims));
  const anyTyped = causes.some(({ typed }) => typed > 0);
  const header = [
    "Cause",
    "Tested",
    ...(anyTyped ? ["The author's statement"] : []),
    "Conjectured",
  ];
  const rows = causes.map(({ cause, tested, typed, conjectured }) => [
    ...[cause, tested],
    ...(anyTyped ? [typed] : []),
    conjectured,
  ]);
  return [
    "## Why results differ",
    "A cause is `tested` only by a trial, or by a contradiction among the printed values.",
    markdownTable(header, rows),
  ];
}

function trialRow(paper: string, trial: Findings["trials"][number]): Cell[] {
  const { name, on, cause, adopted, tried, resolved, broke, passed } = trial;
  const change = on === undefined ? name : `${name}, on top of: ${on}`;
  const exactness = `made ${trial.madeExact} exact and ${trial.madeInexact} inexact`;
  const outcome = [
    passed ? "passed" : "failed",
    ...(passed && !resolvesEnough(trial) ? [exactness] : []),
    ...(adopted ? ["adopted"] : []),
  ];
  const names = [paper, change, cause].map(escapeMarkdown);
  return [...names, tried, resolved, broke, outcome.join("; ")];
}

function trialsSection(papers: readonly ScoredPaper[]): string[] {
  const rows = papers.flatMap(({ name, trials }) => trials.map((trial) => trialRow(name, trial)));
  if (rows.length === 0) return [];
  return [
    "## Trials",
    "A trial makes one change of data or of method, for every result that it can reach. It resolves a\n" +
      "result that differed and now agrees, and breaks one that agreed and now differs. It passes if it\n" +
      "resolves more than twice as many as it breaks. An adopted step is one that the report's tables\n" +
      "take. It also passes if it breaks none, and makes exact more than twice as many as it makes inexact.",
    markdownTable(["Report", "Change", "Cause", "Tried", "Resolved", "Broke", "Outcome"], rows),
  ];
}

export function scoreboardText(papers: readonly ScoredPaper[]): string {
  const paragraphs = [
    GENERATED,
    "# Scoreboard",
    "Each folder here holds a notebook's `claims.csv` and the analysis tables under `tables/`, from\n" +
      "which its report is built when the raw data are absent.",
    ...conclusionsSection(papers),
    ...resultsSection(papers),
    ...methodsSection(papers),
    ...causesSection(papers),
    ...trialsSection(papers),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
