// Pandoc's simple and multiline tables, whose columns are marked by runs of dashes.
import { takeLines, type Lines } from "./rule-tools.js";
import type { Alignment, TableCell, TypedTable } from "./typed-table.js";

interface Column {
  start: number;
  /** Where the next column starts. */
  end: number | undefined;
  dashes: number;
}

const COLUMN_RULE = /^ {0,3}-{2,}(?: +-+)+$/;
const ANY_RULE = /^ {0,3}-{2,}[- ]*$/;

function columnsOf(rule: string): Column[] {
  return [...rule.matchAll(/-+/g)].map((run, at, runs) => ({
    start: run.index,
    end: runs.at(at + 1)?.index,
    dashes: run[0].length,
  }));
}

/** A column is aligned to the side on which its text is flush with its dashes. */
function alignmentIn(line: string, { start, end, dashes }: Column): Alignment {
  const text = line.slice(start, end).trimEnd();
  const hasGapLeft = text.startsWith(" ");
  const hasGapRight = text.length < dashes;
  if (hasGapLeft) return hasGapRight ? "center" : "right";
  return hasGapRight ? "left" : undefined;
}

/** The lines of each row: one line a row, unless blank lines part the rows. */
function groupRows(lines: string[], first: number, isMultiline: boolean): [number, string[]][] {
  const rows: [number, string[]][] = [];
  lines.forEach((line, at) => {
    if (line === "") return;
    if (isMultiline && at > 0 && lines[at - 1] !== "") rows[rows.length - 1][1].push(line);
    else rows.push([first + at, [line]]);
  });
  return rows;
}

export function columnTable(lines: Lines): TypedTable | undefined {
  const hasTopRule = ANY_RULE.test(lines(0) ?? "") && !COLUMN_RULE.test(lines(0) ?? "");
  const top = hasTopRule ? 1 : 0;
  const isHeader = (line: string, at: number): boolean =>
    line !== "" && !COLUMN_RULE.test(line) && (hasTopRule || at === 0);
  const header = takeLines(lines, top, isHeader);
  const rule = lines(top + header.length) ?? "";
  const first = top + header.length + 1;
  if (!COLUMN_RULE.test(rule) || !lines(first)) return undefined;

  const needsClosing = hasTopRule || header.length === 0;
  const isBody = (line: string): boolean => !ANY_RULE.test(line) && (needsClosing || line !== "");
  const body = takeLines(lines, first, isBody);
  const isClosed = ANY_RULE.test(lines(first + body.length) ?? "");
  if (body.length === 0 || (needsClosing && !isClosed)) return undefined;

  const columns = columnsOf(rule);
  const model = header.at(0) ?? body[0];
  const cellsOf = ([offset, own]: [number, string[]]): TableCell[] =>
    columns.map((column, at) => {
      const parts = own.map((line) => line.slice(at === 0 ? 0 : column.start, column.end).trim());
      return { text: parts.join("\n").trim(), offset, align: alignmentIn(model, column) };
    });
  const cutsWord = (line: string): boolean =>
    columns.slice(1).some(({ start }) => /^\S\S$/.test(line.slice(start - 1, start + 1)));
  const problems = body.flatMap((line, at) => {
    const problem = "A word in this row runs from one column into the next.";
    const hint = "Line the cells up with the dashes, or put bars between them.";
    return cutsWord(line) ? [{ offset: first + at, problem, hint }] : [];
  });
  return {
    head: header.length > 0 ? [cellsOf([top, header])] : [],
    body: groupRows(body, first, hasTopRule || body.includes("")).map(cellsOf),
    length: first + body.length + (isClosed ? 1 : 0),
    problems,
  };
}
