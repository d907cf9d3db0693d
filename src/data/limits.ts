import { InputError } from "../errors.js";

const MB = 1e6;

/** For scale, all of HMD's deaths are 39 MB, and with both sexes as rows of a CSV 1.1 million rows. */
export const LIMITS = {
  /** One file, loose or inside an archive. Text much longer cannot be held as one string. */
  fileBytes: 500 * MB,
  /** The rows of one file, all its sheets together. */
  rows: 20_000_000,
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

/** Refuses a text by its number of lines, before any of them is parsed. */
export function checkLines(bytes: Uint8Array, file: string): void {
  if (bytes.length <= LIMITS.rows) return;
  const ending = bytes.includes(10) ? 10 : 13;
  let lines = 0;
  for (let at = bytes.indexOf(ending); at >= 0; at = bytes.indexOf(ending, at + 1)) {
    checkRows(++lines, file);
  }
}
