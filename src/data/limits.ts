import { InputError } from "../errors.js";
import { fileOf, type InputFile } from "./input-file.js";

const MB = 1e6;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** For scale, all of HMD's deaths are 39 MB, and with both sexes as rows of a CSV 1.1 million rows. */
export const LIMITS = {
  /** One file, loose or inside an archive. Text much longer cannot be held as one string. */
  fileBytes: 500 * MB,
  /** The rows of one file, all its sheets together. */
  rows: 20_000_000,
  /** The columns of one row. A sheet of Excel has 16,384. */
  columns: 20_000,
  /** The characters of one line of text. */
  lineLength: 2 * MB,
  /** The cells of one workbook, which is held in memory at once. */
  workbookCells: 10_000_000,
  /** All that one archive unpacks to. Its entries are unpacked one at a time. */
  unpackedBytes: 4000 * MB,
  /** All that one workbook unpacks to, which is held in memory at once. */
  workbookBytes: 250 * MB,
  /** The entries of one archive. */
  entries: 50_000,
} as const;

const megabytes = (bytes: number) => `${Math.ceil(bytes / MB).toLocaleString("en")} MB`;
const SPLIT = "Split it into smaller files.";

/** Refuses a file by its size, before any of it is read. */
export function checkFileSize(bytes: number, file: string): void {
  if (bytes <= LIMITS.fileBytes) return;
  const problem = `The file has ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`;
  throw new InputError(problem, { file, hint: SPLIT });
}

export function checkUnpackedSize(bytes: number, limit: number, file: string): void {
  if (bytes <= limit) return;
  const problem = `It would unpack to ${megabytes(bytes)}, and the limit is ${megabytes(limit)}.`;
  throw new InputError(problem, { file, hint: SPLIT });
}

export function checkRows(rows: number, file: string): void {
  if (rows <= LIMITS.rows) return;
  const problem = `The file has more than ${LIMITS.rows.toLocaleString("en")} rows, which is the limit.`;
  throw new InputError(problem, { file, hint: SPLIT });
}

export function checkColumns(columns: number, file: string, line?: number): void {
  if (columns <= LIMITS.columns) return;
  const problem = `A row has more than ${LIMITS.columns.toLocaleString("en")} columns, which is the limit.`;
  throw new InputError(problem, { file, line, hint: SPLIT });
}

export function checkCells(cells: number, file: string): void {
  if (cells <= LIMITS.workbookCells) return;
  const problem = `The workbook has more than ${LIMITS.workbookCells.toLocaleString("en")} cells, which is the limit.`;
  throw new InputError(problem, { file, hint: "Save its tables as CSV." });
}

function countOf(byte: number, bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(byte); at >= 0; at = bytes.indexOf(byte, at + 1)) count++;
  return count;
}

/** Refuses a text by its number of lines, before any of them is parsed. */
export function checkLinesOf(file: InputFile): void {
  if (file.size <= LIMITS.rows) return;
  let lines = 0;
  for (const chunk of file.chunks()) {
    lines += countOf(LINE_FEED, chunk) || countOf(CARRIAGE_RETURN, chunk);
    checkRows(lines, file.name);
  }
}

/** The same for a text that is in memory. */
export function checkLines(bytes: Uint8Array, file: string): void {
  checkLinesOf(fileOf(file, bytes));
}
