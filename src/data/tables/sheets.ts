// Turns delimited text and workbooks into rows of cells.
import Papa from "papaparse";
import { InputError, messageOf } from "../../errors.js";
import { decode, quote } from "../encoding.js";
import { checkFileSize, checkLines, checkRows, checkUnpackedSize, LIMITS } from "../limits.js";
import { isZip, openZip } from "../zip.js";
import { keyNamed } from "./column-names.js";
import { markOf, type DecimalMark } from "./numbers.js";

/** A workbook's numbers stay numbers. Text is trimmed. */
export type Cell = string | number;

/** Return true to stop. */
export type Visit = (cells: Cell[], line: number) => boolean | undefined;

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  /** The file, with the sheet, as messages name it. */
  file: string;
  delimiter?: string;
  eachRow(visit: Visit): void;
}

function textSheet(text: string, delimiter: string, file: string): Sheet {
  const eachRow = (visit: Visit): void => {
    let line = 1;
    Papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      // In pieces, so that the rows of a large file are never all held at once.
      ...{ chunkSize: 1 << 22 },
      step({ data, errors }, parser) {
        if (errors.length > 0) throw new InputError(`${errors[0].message}.`, { file, line });
        const cells = (delimiter === " " ? data.filter(Boolean) : data).map((cell) => cell.trim());
        if (visit(cells, line)) parser.abort();
        line += 1;
        for (const cell of data) if (cell.includes("\n")) line += cell.split("\n").length - 1;
      },
    });
  };
  return { name: "", file, delimiter, eachRow };
}

/** The first delimiter under which the top of the file has a header that we know. */
function findDelimiter(text: string): string {
  const top = text.slice(0, 50_000);
  const showsHeader = (delimiter: string): boolean =>
    Papa.parse<string[]>(top, { delimiter, newline: "\n", preview: 100 }).data.some(
      (cells) => cells.length > 1 && cells.some((cell) => keyNamed(cell)),
    );
  const delimiters = ["\t", ";", ",", "|"];
  const commonest = Papa.parse(top, {
    delimitersToGuess: delimiters,
    preview: 100,
    skipEmptyLines: true,
  });
  const guessed = commonest.errors.some(({ type }) => type === "Delimiter")
    ? []
    : [commonest.meta.delimiter];
  return [...guessed, ...delimiters].find(showsHeader) ?? guessed.at(0) ?? " ";
}

async function workbookSheets(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  const entries = openZip(bytes, file);
  if (!entries.some(({ name }) => name === "xl/workbook.xml")) {
    const hint = "Unpack it. For HMD's archives, use `modal-age data import`.";
    throw new InputError("This is a zip archive, not an .xlsx workbook.", { file, hint });
  }
  const unpacked = entries.reduce((total, { size }) => total + size, 0);
  checkUnpackedSize(unpacked, LIMITS.workbookBytes, file);
  // Reading an entry proves that it is no larger than it claims to be.
  for (const entry of entries) entry.read();
  const { default: readWorkbook } = await import("read-excel-file/universal");
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch((error: unknown) => {
    throw new InputError(`The workbook cannot be read: ${messageOf(error)}`, { file });
  });
  checkRows(
    sheets.reduce((rows, { data }) => rows + data.length, 0),
    file,
  );
  const cellOf = (value: unknown): Cell => {
    if (value instanceof Date) return value.toISOString().slice(0, 10);
    if (typeof value === "boolean") return String(value);
    return typeof value === "number" ? value : ((value as string | null) ?? "").trim();
  };
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    file: sheets.length > 1 ? `${file}[${sheet}]` : file,
    eachRow: (visit) => void data.some((row, index) => visit(row.map(cellOf), index + 1)),
  }));
}

export async function openSheets(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  checkFileSize(bytes.length, file);
  if (isZip(bytes)) return workbookSheets(bytes, file);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    const hint = "Save it as .xlsx or CSV, without a password.";
    throw new InputError("This is an old or protected Excel workbook.", { file, hint });
  }
  checkLines(bytes, file);
  const text = decode(bytes).replace(/\r\n?/g, "\n");
  if (text.slice(0, 1000).includes("\0")) {
    throw new InputError("This is neither text nor an .xlsx workbook.", { file });
  }
  return [textSheet(text, findDelimiter(text), file)];
}

/** The decimal mark, from the first number that can be read in only one way. */
export function findDecimalMark(sheet: Sheet): DecimalMark {
  const found: { mark?: DecimalMark; doubt?: { cell: string; line: number } } = {};
  sheet.eachRow((cells, line) => {
    if (cells.filter((cell) => cell !== "").length < 2) return false;
    for (const cell of cells.filter((one) => typeof one === "string")) {
      const mark = markOf(cell);
      if (mark === "either") found.doubt ??= { cell, line };
      else found.mark ??= mark;
    }
    return found.mark !== undefined;
  });
  const { mark, doubt } = found;
  if (mark) return mark;
  if (!doubt || sheet.delimiter === ",") return ".";
  throw new InputError(`${quote(doubt.cell)} may have decimals or thousands.`, {
    file: sheet.file,
    line: doubt.line,
    hint: "Say which with --decimal point or --decimal comma.",
  });
}
