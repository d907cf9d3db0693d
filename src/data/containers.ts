// Opens .gz files and zip archives, so that the readers see only the files inside them.
import { InputError } from "../errors.js";
import { isGzip, openGzip } from "./gzip.js";
import { chunksOf, contentOf, topOf, type InputFile } from "./input-file.js";
import { checkFileSize, checkUnpackedSize, LIMITS } from "./limits.js";
import { isZip, openZip, type ZipEntry } from "./zip.js";

/** Whether a file in a folder or an archive is worth opening. */
export const hasTableName = (name: string): boolean =>
  /\.(txt|csv|tsv|tab|xlsx|xlsm|xls|ods|xml)(\.gz)?$/i.test(name);

/** Whether a zip archive is an .xlsx or .ods workbook. */
export const isWorkbookArchive = (entries: readonly ZipEntry[]): boolean =>
  entries.some(({ name }) => /^(xl\/workbook\.(xml|bin)|content\.xml)$/.test(name));

const withoutGzip = (file: InputFile): InputFile =>
  isGzip(topOf(file, 2)) ? openGzip(file) : file;

function entriesOf(archive: string, entries: readonly ZipEntry[]): InputFile[] {
  const tables = entries.filter(({ name }) => hasTableName(name));
  if (tables.length === 0) {
    throw new InputError("The archive holds no file of tables.", {
      file: archive,
      hint: "It reads .csv, .tsv, .txt, .xlsx, .xls, .ods and .xml. Unpack any archive inside it.",
    });
  }
  let unpackedBytes = 0;
  return tables.map((entry) => {
    const name = `${archive}/${entry.name}`;
    const stored = { name, size: entry.size, chunks: () => chunksOf(entry.read()) };
    const file = /\.gz$/i.test(name) ? withoutGzip(stored) : stored;
    unpackedBytes += file.size;
    checkUnpackedSize(unpackedBytes, LIMITS.unpackedBytes, archive);
    return file;
  });
}

/** The files of tables inside a file: those of a zip archive, that of a .gz, or else itself. */
export function filesIn(given: InputFile): InputFile[] {
  checkFileSize(given.size, given.name);
  const file = withoutGzip(given);
  if (!isZip(topOf(file, 4))) return [file];
  const entries = openZip(contentOf(file), file.name);
  return isWorkbookArchive(entries) ? [file] : entriesOf(file.name, entries);
}
