import { plural } from "../../../text.js";
import { formulaAt } from "./formula-scanner.js";
import { takeLines, type Lines } from "./rule-tools.js";
import { alignmentOf, type TableCell, type TypedTable } from "./typed-table.js";

const RULE = /^ {0,3}\|? *:?-+:? *(?:[|+] *:?-+:? *)*\|?$/;
const CODE_SPAN = /(`+)(?!`).*?[^`]\1(?!`)/y;

function withoutEdges(cells: string[]): string[] {
  const trimmed = cells.map((cell) => cell.trim());
  return trimmed.slice(trimmed[0] === "" ? 1 : 0, trimmed.at(-1) === "" ? -1 : undefined);
}

/** The text from a position on that a bar cannot divide: code, a formula or an escaped sign. */
function unitAt(row: string, at: number): { text: string; length: number } {
  CODE_SPAN.lastIndex = at;
  const code = CODE_SPAN.exec(row)?.[0];
  // GitHub asks for `\|` even in code, so the backslash is no part of it.
  if (code) return { text: code.replaceAll("\\|", "|"), length: code.length };
  const end = formulaAt(row, at)?.end ?? at + (row[at] === "\\" ? 2 : 1);
  return { text: row.slice(at, end), length: end - at };
}

function splitRow(row: string, columns: number): string[] {
  const cells = [""];
  for (let at = 0; at < row.length;) {
    const { text, length } = unitAt(row, at);
    if (text === "|") cells.push("");
    else cells[cells.length - 1] += text;
    at += length;
  }
  const keepingFormulas = withoutEdges(cells);
  // Two currency signs, as in `|US$|CA$|`, only look like a formula.
  const atEveryBar = withoutEdges(row.split(/(?<!\\)\|/));
  const isMisread = keepingFormulas.length < columns && atEveryBar.length === columns;
  return isMisread ? atEveryBar : keepingFormulas;
}

/** A table with bars between its cells. `ends` tells whether a line starts something else. */
export function pipeTable(lines: Lines, ends: (offset: number) => boolean): TypedTable | undefined {
  const header = lines(0) ?? "";
  const rule = lines(1) ?? "";
  if (!/^(?! {4}).*\|/.test(header) || !RULE.test(rule) || /^ *- /.test(rule)) return undefined;
  const alignments = withoutEdges(rule.split(/[|+]/)).map(alignmentOf);
  if (!rule.includes("|") && splitRow(header, 1).length !== alignments.length) return undefined;

  const isComment = (line: string): boolean => /^ *<!-- *-->$/.test(line);
  const below = takeLines(lines, 2, (line, at) => line !== "" && (isComment(line) || !ends(at)));
  const rows = [header, rule, ...below].flatMap((line, offset) =>
    offset === 1 || isComment(line) ? [] : [{ offset, texts: splitRow(line, alignments.length) }],
  );
  const problems = rows
    .filter(({ texts }) => texts.length > alignments.length)
    .map(({ offset, texts }) => ({
      offset,
      problem: `This row has ${texts.length} cells, but the table has ${plural(alignments.length, "column")}.`,
      hint: "For a bar within a cell, write \\|.",
    }));
  const width = rows.reduce((most, { texts }) => Math.max(most, texts.length), alignments.length);
  const [head, ...body] = rows.map(({ offset, texts }) =>
    Array.from({ length: width }, (_, column): TableCell => {
      return { text: texts.at(column) ?? "", offset, align: alignments.at(column) };
    }),
  );
  const hasHead = head.some(({ text }) => text !== "");
  return { head: hasHead ? [head] : [], body, length: below.length + 2, problems };
}
