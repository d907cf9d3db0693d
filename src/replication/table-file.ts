import { columnsOf, csvRecords, toCsv } from "../display/csv.js";
import { isObject } from "../objects.js";
import { InputError, messageOf, suggest } from "../errors.js";
import type { TableFiles } from "../host.js";
import { checkFormatVersion } from "./format-version.js";
import type { PrintedInputs } from "./watched-paper.js";

/** Format 2 added `dependencies`. */
const TABLE_FORMAT = 2;

export const SIGNIFICANT_DIGITS = 6;

export type TableValue = string | number | boolean | null;
export type TableRow = Record<string, TableValue>;

export interface ColumnInfo {
  name: string;
  type: "number" | "string" | "boolean";
  /** Whether an empty field is null. In a text column without nulls it is empty text. */
  nullable?: true;
  /** Digits after the point. Default: six significant digits. */
  decimals?: number;
}

export interface RawFileInfo {
  path: string;
  date?: string;
  protocol?: string;
  sha256: string;
}

/** What a step reached and read, besides its raw files. */
export interface Dependencies {
  /** A hash of each function, by the name of its variable. */
  functions: Record<string, string>;
  /** A hash of each other value, and of each function that closes over some. */
  values: Record<string, string>;
  printedInputs: PrintedInputs;
  /** The SHA-256 of each file that it asked the library for, or null if that was absent. */
  textFiles: Record<string, string | null>;
  /** The same of the files that cells had read for themselves, if the step may have used them. */
  ownFiles: Record<string, string | null>;
  /** The variables that could not be fingerprinted. */
  unseen: string[];
  /** The variables that the step changed. */
  changes: string[];
  /** If either list has an entry, a hash of all the code and text files above the step. */
  allAbove?: string;
}

/** What `<name>.json` says of `<name>.csv`. */
export interface TableInfo {
  formatVersion: number;
  name: string;
  inputs: unknown;
  stepHash: string;
  /** Absent in format 1. */
  dependencies?: Dependencies;
  rows: number;
  columns: ColumnInfo[];
  files: RawFileInfo[];
}

function describeColumn(table: string, name: string, rows: readonly TableRow[]): ColumnInfo {
  const values = rows.map((row) => row[name] as unknown);
  const type = typeof (values.find((value) => value !== null && value !== undefined) ?? 0);
  const bad = values.findIndex(
    (value) =>
      value !== null &&
      (typeof value !== type ||
        !["number", "string", "boolean"].includes(type) ||
        (type === "number" && !Number.isFinite(value))),
  );
  if (bad >= 0) {
    const value = values[bad];
    const shown = value instanceof Object ? "an object" : String(value);
    throw new InputError(`Row ${bad + 1} of the table "${table}" has ${shown} as "${name}".`, {
      hint: "A column holds finite numbers, text or booleans, with null for what is missing.",
    });
  }
  return {
    name,
    type: type as ColumnInfo["type"],
    ...(values.includes(null) && { nullable: true }),
  };
}

function rounded(value: TableValue, decimals: number | undefined): TableValue {
  if (typeof value !== "number" || Number.isInteger(value)) return value;
  return Number(
    decimals === undefined ? value.toPrecision(SIGNIFICANT_DIGITS) : value.toFixed(decimals),
  );
}

function checkRows(table: string, rows: unknown): void {
  if (Array.isArray(rows) && rows.every((row) => typeof row === "object" && row !== null)) return;
  throw new InputError(`The step of the table "${table}" did not return a list of rows.`, {
    hint: "Return an array of objects, such as [{ year: 2000, mode: 85.1 }].",
  });
}

export function writeTable(
  rows: readonly TableRow[],
  decimals: Partial<Record<string, number>>,
  {
    name,
    inputs,
    stepHash,
    dependencies,
    files,
  }: Omit<TableInfo, "formatVersion" | "rows" | "columns">,
): TableFiles {
  checkRows(name, rows);
  const names = columnsOf(rows);
  const stray = Object.keys(decimals).find((column) => !names.includes(column));
  if (stray !== undefined && rows.length > 0) {
    const hint = suggest(stray, names);
    throw new InputError(`The table "${name}" has no column "${stray}" to round.`, { hint });
  }
  const columns = names.map((column) => ({
    ...describeColumn(name, column, rows),
    decimals: decimals[column],
  }));
  const round = (row: TableRow): TableRow =>
    Object.fromEntries(names.map((column) => [column, rounded(row[column], decimals[column])]));
  const about = { formatVersion: TABLE_FORMAT, name, inputs, stepHash, rows: rows.length };
  const info: TableInfo = { ...about, columns, files, dependencies };
  return { csv: toCsv(names, rows.map(round)), json: `${JSON.stringify(info, null, 2)}\n` };
}

const hint = "Restore the file, or write it anew with `modal-age build --record`.";

function isDependencies(found: unknown): boolean {
  if (!isObject(found)) return false;
  const { functions, values, printedInputs, textFiles, ownFiles, unseen, changes } = found;
  const maps = [functions, values, printedInputs, textFiles, ownFiles];
  return maps.every(isObject) && [unseen, changes].every(Array.isArray);
}

export function readTableInfo(name: string, { json }: TableFiles): TableInfo {
  const file = `tables/${name}.json`;
  let info: unknown;
  try {
    info = JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError(`This is not JSON: ${messageOf(error)}`, { file, hint });
  }
  checkFormatVersion(isObject(info) ? info.formatVersion : undefined, { file }, TABLE_FORMAT);
  const { formatVersion, columns, files, dependencies } = info as Record<string, unknown>;
  if (![columns, files].every((list) => Array.isArray(list) && list.every(isObject))) {
    throw new InputError("The list of columns or of files is missing.", { file, hint });
  }
  if (Number(formatVersion) > 1 && !isDependencies(dependencies)) {
    throw new InputError("The list of what the step depends on is damaged.", { file, hint });
  }
  return info as TableInfo;
}

function parseValue(text: string, { type, nullable }: ColumnInfo): TableValue | undefined {
  if (text === "" && nullable) return null;
  if (type === "string") return text;
  if (type === "boolean") return /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined;
  return /\d/.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function readTableRows(name: string, files: TableFiles): TableRow[] {
  const { columns, rows } = readTableInfo(name, files);
  const file = `tables/${name}.csv`;
  const records = csvRecords(files.csv, file);
  const header = records.shift()?.fields.join(",") ?? "";
  const expected = columns.map((column) => column.name).join(",");
  if (header !== expected) {
    throw new InputError(`The header is "${header}", not "${expected}".`, { file, line: 1, hint });
  }
  if (records.length !== rows) {
    throw new InputError(`There are ${records.length} rows, not ${rows}.`, { file, hint });
  }
  return records.map(({ line, fields }) => {
    if (fields.length !== columns.length) {
      const problem = `"${fields.join(",")}" does not have ${columns.length} fields.`;
      throw new InputError(problem, { file, line, hint });
    }
    const entries = columns.map((column, index) => {
      const value = parseValue(fields[index], column);
      if (value !== undefined) return [column.name, value] as const;
      const problem = `"${fields[index]}" in the column "${column.name}" is not a ${column.type}.`;
      throw new InputError(problem, { file, line, hint });
    });
    return Object.fromEntries(entries);
  });
}
