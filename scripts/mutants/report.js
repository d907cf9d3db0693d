import { readFileSync } from "node:fs";
import path from "node:path";
import { sort } from "d3-array";

const isCaught = ({ status }) => status === "Killed" || status === "Timeout";

function brief(code) {
  const line = code.replace(/\s+/g, " ");
  return line.length > 70 ? `${line.slice(0, 69)}…` : line;
}

/** The code that a mutant replaced. Results count lines and columns from 1. */
function originalOf({ fileName, location: { start, end } }) {
  const lines = readFileSync(fileName, "utf8").split("\n");
  const upToEnd = [
    ...lines.slice(start.line - 1, end.line - 1),
    lines[end.line - 1].slice(0, end.column - 1),
  ];
  return upToEnd.join("\n").slice(start.column - 1);
}

/** How a place's sample fared. A mutant that crashed the test runner does not count as caught. */
export function scoreOf({ name, total, sample }, results) {
  const files = new Set(sample.map(({ fileName }) => fileName));
  const own = results.filter(({ fileName }) => files.has(fileName));
  const share = own.filter(isCaught).length / own.length;
  // The standard error of a share in a sample drawn without replacement.
  const error = Math.sqrt(((share * (1 - share)) / own.length) * (1 - own.length / total));
  return {
    name,
    total,
    tried: own.length,
    killed: own.filter(({ status }) => status === "Killed").length,
    timedOut: own.filter(({ status }) => status === "Timeout").length,
    score: 100 * share,
    error: 100 * error,
  };
}

export function printSurvivors(results) {
  const survivors = results.filter((result) => !isCaught(result));
  const lineOf = ({ location }) => location.start.line;
  console.log(survivors.length > 0 ? "\nSurvivors:" : "\nNo mutant survived.");
  for (const mutant of sort(survivors, ({ fileName }) => fileName, lineOf)) {
    const place = `${path.relative(process.cwd(), mutant.fileName)}:${lineOf(mutant)}`;
    const why = mutant.status === "Survived" ? "" : ` (${mutant.status})`;
    console.log(`${place}${why}  ${brief(originalOf(mutant))}  →  ${brief(mutant.replacement)}`);
  }
}

export function printScores(scores) {
  const rows = scores.map(({ name, total, tried, killed, timedOut, score, error }) => [
    name,
    {
      mutants: total,
      tried,
      killed,
      "timed out": timedOut,
      "score (%)": Number(score.toFixed(1)),
      "standard error": Number(error.toFixed(1)),
    },
  ]);
  console.log();
  console.table(Object.fromEntries(rows));
}
