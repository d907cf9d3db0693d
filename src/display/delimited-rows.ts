import Papa from "papaparse";
import { warn } from "../warnings.js";
import { columnsOf } from "./csv.js";

type Row = Record<string, string | null | undefined>;

/** How spreadsheets, R and Stata write a missing number. */
const MISSING = /^\s*(NA|NaN|\.)?\s*$/;

/** Where decimals take a comma, spreadsheets write CSV with semicolons. */
function delimiterOf(text: string): string {
  const [header] = text.trimStart().split(/[\r\n]/, 1);
  return [",", ";", "\t"].find((sign) => header.includes(sign)) ?? ",";
}

/** Vega would draw an empty cell in a column of numbers as zero. */
function markMissingNumbers(rows: Row[]): void {
  for (const column of columnsOf(rows)) {
    const missing = rows.filter((row) => MISSING.test(row[column] ?? ""));
    const numbers = rows.filter(
      (row) => row[column]?.trim() && Number.isFinite(Number(row[column])),
    );
    if (numbers.length === 0 || missing.length + numbers.length < rows.length) continue;
    for (const row of missing) row[column] = null;
  }
}

/** The rows of a chart's CSV. Values stay text, as they do when Vega reads the same file. */
export function delimitedRows(text: string, origin: string, delimiter = delimiterOf(text)): Row[] {
  const { data } = Papa.parse<string[]>(text.replace(/^\uFEFF/, ""), {
    delimiter,
    skipEmptyLines: "greedy",
  });
  const [header = [], ...records] = data;
  if (records.length === 0) warn(`${origin} has no rows, so the figure is empty.`);
  const names = header.map((name) => name.trim());
  const tooLong = records.find((fields) => fields.slice(names.length).join("").trim() !== "");
  if (tooLong) {
    warn(
      `${origin} has a row with more values than its header: ${JSON.stringify(tooLong.join(delimiter))}.`,
      {
        hint: `The first line must name the columns. Put quotes round text that contains "${delimiter}".`,
      },
    );
  }
  const rows = records.map((fields): Row =>
    Object.fromEntries(names.map((name, index) => [name, fields.at(index)])),
  );
  markMissingNumbers(rows);
  return rows;
}
