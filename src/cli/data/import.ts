import { existsSync } from "node:fs";
import path from "node:path";
import { decode } from "../../data/encoding.js";
import { knownTables } from "../../data/known-sources.js";
import { importInto } from "../../data/node/data-folder.js";
import { filesBelow, isFolder, readTop, readWithinLimit } from "../../data/node/read-file.js";
import { isCountsFile, isHmdFile, isRatesFile, isWantedHmdFile } from "../../data/unpack.js";
import { InputError } from "../../errors.js";
import { plural } from "../../text.js";
import { warn } from "../../warnings.js";
import { dataContext } from "./data-context.js";

export interface ImportFlags {
  data?: string;
  source?: string;
  code?: string;
}

/** A name such as `locations.csv` is not enough to tell a known table from a user's own. */
function isKnownTable(file: string): boolean {
  const table = knownTables.find((one) => path.basename(one.path) === path.basename(file));
  if (!table) return false;
  const top = decode(readTop(file)).toLowerCase();
  return table.columns.every((column) => top.includes(column));
}

/** The files that were named, and those in the named folders that there is a use for. */
function filesToImport(paths: string[], needed: string[], source: string | undefined): string[] {
  const neededNames = needed.filter((one) => !isHmdFile(one)).map((one) => path.basename(one));
  const isWanted = (file: string): boolean =>
    isWantedHmdFile(file, source) ||
    /\.zip$/i.test(file) ||
    neededNames.includes(path.basename(file)) ||
    isKnownTable(file);
  const files = paths.flatMap((given) =>
    isFolder(given) ? filesBelow(given).filter(isWanted) : given,
  );
  if (files.length > 0) return files;
  const hasRates = paths.some((folder) => filesBelow(folder).some(isRatesFile));
  throw new InputError("There is no file to import here.", {
    file: paths.join(", "),
    hint: hasRates
      ? "To import death rates alone (Mx_1x1.txt), name their download, as in --source hmd-2017."
      : undefined,
  });
}

function warnOfHalfPairs(folder: string, imported: string[]): void {
  const partnerOf = (name: string) =>
    name.replace(/Deaths|Exposures/, (item) => (item === "Deaths" ? "Exposures" : "Deaths"));
  const partners = imported.filter(isCountsFile).map(partnerOf);
  const lacking = partners.filter((name) => !existsSync(path.join(folder, name)));
  if (lacking.length === 0) return;
  const listed = lacking.slice(0, 3).join(", ") + (lacking.length > 3 ? ", …" : "");
  warn(`Deaths and exposures go in pairs. Still lacking: ${listed}`);
}

export async function importData(paths: string[], flags: ImportFlags): Promise<void> {
  const { source, code } = flags;
  if (source !== undefined && !/^\w[\w.-]*$/.test(source)) {
    throw new InputError(`"${source}" cannot name a subfolder.`);
  }
  const { folder, needed } = await dataContext(flags.data);
  const downloads = filesToImport(paths, needed, source).map((name) => ({
    name,
    read: () => readWithinLimit(name),
  }));
  const imported = await importInto(folder, downloads, { source, code, known: needed });
  for (const name of imported) console.log(name);
  console.error(`Imported ${plural(imported.length, "file")} into ${folder}.`);
  warnOfHalfPairs(folder, imported);
}
