// What `--explain` prints.
import { groups, max } from "d3-array";
import { quote } from "../data/encoding.js";
import type {
  BlockExplanation,
  ColumnExplanation,
  FileExplanation,
} from "../data/tables/explanation.js";
import { roleWords } from "../data/tables/roles/vocabulary.js";
import { describeUnit, units } from "../data/tables/values/units.js";

const LONGEST_HEADER = 44;

/** A column's role and unit in words. */
export function describeRole({ role, unit }: ColumnExplanation): string {
  const words = role === "value" ? "values" : roleWords[role];
  return unit === null || unit === "one" ? words : `${words}, ${describeUnit(units[unit])}`;
}

/** The end of a long header is the part that names its column. */
const shortened = (header: string): string =>
  header.length > LONGEST_HEADER ? `…${header.slice(1 - LONGEST_HEADER)}` : header;

/** Runs of neighbours that are read alike, such as a century of years, take one line. */
function inRuns(columns: readonly ColumnExplanation[]): ColumnExplanation[][] {
  const runs: ColumnExplanation[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    const isAlike =
      run &&
      column.number !== null &&
      describeRole(run[0]) === describeRole(column) &&
      run[0].why === column.why;
    if (run && isAlike) run.push(column);
    else runs.push([column]);
  }
  return runs.flatMap((run) => (run.length > 4 ? [run] : run.map((column) => [column])));
}

function columnLines(columns: readonly ColumnExplanation[]): string[] {
  const rows = inRuns(columns).map((run) => {
    const [first] = run;
    const last = run[run.length - 1];
    const isRun = run.length > 1;
    const place =
      first.number === null
        ? "rows"
        : isRun
          ? `${first.number}-${last.number ?? ""}`
          : String(first.number);
    const header = isRun ? `${first.name} … ${last.name}` : first.header || "(no header)";
    return [place, shortened(header), describeRole(first), first.why];
  });
  const all = [["Column", "Header", "Read as", "Why"], ...rows];
  const widths = [0, 1, 2].map((at) => max(all, (row) => row[at].length) ?? 0);
  return all.map((row) => row.map((cell, at) => cell.padEnd(widths.at(at) ?? 0)).join("  "));
}

function placeOf({ sheet, firstLine, lastLine }: BlockExplanation): string {
  const lines = `${firstLine} to ${lastLine ?? "the end"}`;
  return sheet === "" ? `Lines ${lines}` : `Sheet ${quote(sheet)}, rows ${lines}`;
}

function blockLines([first, ...alike]: BlockExplanation[]): string[] {
  const others = alike.map(({ sheet, firstLine }) =>
    sheet === "" || sheet === first.sheet ? `line ${firstLine}` : quote(sheet),
  );
  const listed =
    others.length > 6
      ? `${others.slice(0, 5).join(", ")} and ${others.length - 5} more`
      : others.join(", ");
  const details = [
    ...first.titles.map((title) => `Title: ${title}`),
    first.ages,
    ...columnLines(first.columns),
    ...(others.length > 0 ? [`Read in the same way: ${listed}.`] : []),
  ];
  return ["", `  ${placeOf(first)}`, ...details.map((line) => `    ${line}`)];
}

function fileLines({ file, format, blocks, ignored }: FileExplanation): string[] {
  const layoutOf = ({ columns }: BlockExplanation): string =>
    columns.map((column) => `${column.name} ${describeRole(column)}`).join();
  return [
    `${file} is ${format}.`,
    ...(blocks.length === 0 ? ["  No block of ages and numbers was found."] : []),
    ...groups(blocks, layoutOf).flatMap(([, alike]) => blockLines(alike)),
    ...(ignored.length > 0
      ? ["", "  Ignored:", ...[...new Set(ignored)].map((note) => `    ${note}`)]
      : []),
    "",
  ];
}

export const explanationText = (files: readonly FileExplanation[]): string =>
  files.flatMap(fileLines).join("\n");
