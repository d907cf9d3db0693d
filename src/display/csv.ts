import Papa from "papaparse";
import { InputError, suggest } from "../errors.js";

export type CsvValue = string | number | boolean | null | undefined;

// A spreadsheet would run such text as a formula. Leading apostrophes count, so that the guard
// can be taken off again without loss.
const formula = /^'*[=+\-@\t\r]/;
const plainNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const needsGuard = (text: string): boolean => formula.test(text) && !plainNumber.test(text);

function field(value: CsvValue): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = needsGuard(value) ? `'${value}` : value;
  return /[",\n\r]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of CSV, without its ending. Text that a spreadsheet would run gets an apostrophe. */
function csvLine(values: readonly CsvValue[]): string {
  return values.map(field).join(",") || '""';
}

/** CSV from lines that are already lists of values, the header among them. */
export function csvLines(lines: readonly (readonly CsvValue[])[]): string {
  return lines.map((line) => `${csvLine(line)}\n`).join("");
}

export function toCsv(columns: readonly string[], rows: readonly object[]): string {
  const values = (row: object): CsvValue[] =>
    columns.map((column) => (row as Record<string, CsvValue>)[column]);
  return csvLines([columns, ...rows.map(values)]);
}

/** The keys of all rows, in the order in which they first appear. */
export function columnsOf(rows: readonly object[]): string[] {
  return [...new Set(rows.flatMap((row) => Object.keys(row)))];
}

export interface CsvRecord {
  /** The line on which the record starts, from 1. */
  line: number;
  fields: string[];
}

/** Splits CSV into records, and takes off the guard that `toCsv` puts on formulas. */
export function csvRecords(content: string, file: string, delimiter = ","): CsvRecord[] {
  const text = content.replace(/^\uFEFF/, "");
  const records: CsvRecord[] = [];
  let line = 1;
  let cursor = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) throw new InputError(`${errors[0].message}.`, { file, line });
      const raw = text.slice(cursor, meta.cursor);
      const fields = data.map((cell) =>
        cell[0] === "'" && needsGuard(cell) ? cell.slice(1) : cell,
      );
      if (raw.trim() !== "") records.push({ line, fields });
      line += raw.match(/\r\n?|\n/g)?.length ?? 0;
      cursor = meta.cursor;
    },
  });
  return records;
}

export interface CsvRow {
  line: number;
  /** By column name, in lower case. */
  values: Record<string, string | undefined>;
}

/** Reads a table that people edit, so any letter case, delimiter, padding or title row will do. */
export function readCsv(text: string, file: string, required: readonly string[]): CsvRow[] {
  const namesOf = (fields: string[]): string[] => fields.map((name) => name.trim().toLowerCase());
  const headerLine = text
    .split(/\r\n?|\n/)
    .find((line) => namesOf(line.replaceAll('"', "").split(/[,;\t|]/)).includes(required[0]));
  const delimiter = /[,;\t|]/.exec(headerLine ?? "")?.[0] ?? ",";
  const records = csvRecords(text, file, delimiter).filter(({ fields }) => fields.join("").trim());
  if (records.length === 0) throw new InputError("The file is empty.", { file });

  const start = records.findIndex(({ fields }) => namesOf(fields).includes(required[0]));
  const [header, ...body] = records.slice(Math.max(start, 0));
  const names = namesOf(header.fields);
  for (const name of required) {
    if (names.filter((other) => other === name).length === 1) continue;
    const hint = `The columns must include ${required.join(", ")}, once each.`;
    const nearest = names.includes(name) ? "" : ` ${suggest(name, names)}`;
    const problem = `The header has no single column "${name}".`;
    throw new InputError(problem, { file, line: header.line, hint: hint + nearest });
  }
  return body.map(({ line, fields }) => {
    const extra = fields.slice(names.length).find((cell) => cell.trim() !== "");
    if (extra !== undefined) {
      const hint = `Put quotes round text that contains "${delimiter}".`;
      throw new InputError(`"${extra}" lies beyond the last column.`, { file, line, hint });
    }
    const values = names.map((name, index) => [name, fields.at(index)?.trim()] as const);
    return { line, values: Object.fromEntries(values) };
  });
}
