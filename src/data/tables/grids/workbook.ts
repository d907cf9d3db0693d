// Workbooks: .xlsx, .xls and .ods.
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { InputError, messageOf } from "../../../errors.js";
import { isWorkbookArchive } from "../../containers.js";
import { decode } from "../../encoding.js";
import { checkCells, checkUnpackedSize, LIMITS } from "../../limits.js";
import { isZip, openZip } from "../../zip.js";
import { isBlank, type Cell, type Grid, type OpenedFile, type Row } from "./grid.js";
import { tagsOf } from "./xml-tags.js";

const DAY_MS = 86_400_000;
/** Excel's number for 1 January 1970. */
const UNIX_EPOCH = 25_569;
const LAST_DAY = 2_958_465;

/** Whether these bytes begin like a workbook of Excel 97 to 2003. */
export const isOldWorkbook = (bytes: Uint8Array): boolean =>
  bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11 && bytes[3] === 0xe0;

/** An .ods can repeat one cell a billion times in a few bytes. Blank repeats cost nothing. */
function cellsInOds(xml: string): number {
  let cells = 0;
  let rowRepeats = 1;
  let cellRepeats = 0;
  for (const { name, kind, attributes } of tagsOf(xml)) {
    if (kind === "closing") continue;
    if (name === "table-row") rowRepeats = Number(attributes["number-rows-repeated"]) || 1;
    if (name.endsWith("table-cell"))
      cellRepeats = Number(attributes["number-columns-repeated"]) || 1;
    if (name !== "p" && attributes["value-type"] === undefined) continue;
    cells += Math.abs(rowRepeats * cellRepeats);
    cellRepeats = 0;
  }
  return cells;
}

/** Refuses a zipped workbook that is damaged or too large, and gives its format. */
function checkArchive(bytes: Uint8Array, file: string): string {
  const entries = openZip(bytes, file);
  if (!isWorkbookArchive(entries)) {
    throw new InputError("This is an archive inside an archive.", { file, hint: "Unpack it." });
  }
  const unpacked = entries.reduce((total, { size }) => total + size, 0);
  checkUnpackedSize(unpacked, LIMITS.workbookBytes, file);
  let format = "an .xlsx workbook";
  for (const entry of entries) {
    // Reading an entry proves that it is whole, and no larger than it claims to be.
    const content = entry.read();
    if (entry.name !== "content.xml") continue;
    checkCells(cellsInOds(decode(content)), file);
    format = "an .ods workbook";
  }
  return format;
}

/** SheetJS prints remarks on number formats, which are of no use to our users. */
function quietly<Result>(work: () => Result): Result {
  const { log, error, warn } = console;
  const silence = (): void => undefined;
  Object.assign(console, { log: silence, error: silence, warn: silence });
  try {
    return work();
  } finally {
    Object.assign(console, { log, error, warn });
  }
}

const isDateFormat = (format: CellObject["z"]): boolean =>
  typeof format === "string" && /[dy]|mmm/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));

function cellOf(cell: CellObject | undefined): Cell {
  if (cell?.t === "e") return "#N/A";
  const value = cell?.v ?? "";
  if (value instanceof Date) return value.toJSON().slice(0, 10);
  if (typeof value !== "number") return String(value).trim();
  if (!Number.isFinite(value)) return "#N/A";
  if (!isDateFormat(cell?.z) || value < 1 || value > LAST_DAY) return value;
  return new Date(Math.round(value - UNIX_EPOCH) * DAY_MS).toJSON().slice(0, 10);
}

type SparseCells = (CellObject | undefined)[];

function* rowsOf(sheet: WorkSheet | undefined, count: (cells: number) => void): Generator<Row> {
  const data = (sheet?.["!data"] ?? []) as SparseCells[];
  // By its keys, since a sheet with one far cell is a vast array of holes.
  for (const key of Object.keys(data)) {
    const row = data[Number(key)];
    count(row.length);
    const cells = Array.from(row, cellOf);
    if (!isBlank(cells)) yield { cells, line: Number(key) + 1 };
  }
}

async function parse(bytes: Uint8Array, file: string): Promise<WorkBook> {
  const { read } = await import("@e965/xlsx");
  const valuesOnly = { cellFormula: false, cellHTML: false, cellText: false, cellNF: true };
  try {
    return quietly(() => read(bytes, { type: "array", dense: true, ...valuesOnly }));
  } catch (error) {
    const isLocked = /password|encrypt/i.test(messageOf(error));
    const problem = isLocked
      ? "The workbook has a password."
      : "The workbook is damaged or cut short.";
    const hint = "Open it in a spreadsheet and save it as .xlsx or CSV, without a password.";
    throw new InputError(problem, { file, hint });
  }
}

export async function openWorkbook(bytes: Uint8Array, file: string): Promise<OpenedFile> {
  checkUnpackedSize(bytes.length, LIMITS.workbookBytes, file);
  const format = isZip(bytes) ? checkArchive(bytes, file) : "an .xls workbook";
  const { SheetNames: names, Sheets: sheets } = await parse(bytes, file);
  let cells = 0;
  const count = (more: number): void => {
    cells += more;
    checkCells(cells, file);
  };
  const grids = names.map((sheet): Grid => {
    const rows = [...rowsOf(sheets[sheet], count)];
    return { sheet, file: names.length > 1 ? `${file}[${sheet}]` : file, rows: () => rows };
  });
  return { format, grids };
}
