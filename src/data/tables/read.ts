import { lifeTable, type LifeTableOptions } from "../../demography/life-table/life-table.js";
import type { Counts, LifeTable, Sex } from "../../demography/demography-types.js";
import { InputError, suggest } from "../../errors.js";
import { byContent } from "../by-content.js";
import { quote } from "../encoding.js";
import type { RawData } from "../raw-data.js";
import type { ColumnNames } from "./layout.js";
import { readTitle, type Quantity } from "./column-names.js";
import type { DecimalMark } from "./numbers.js";
import { scanSheet } from "./scan.js";
import { nameOf, sourceOf, type Series, type TableSource } from "./series.js";
import { findDecimalMark, openSheets, type Sheet } from "./sheets.js";

/** How to read a table whose headers do not say enough. */
export interface ReadTableOptions {
  /** The header of each column, by what it holds, as in `{ q: "Risk" }`. Default: the usual names. */
  columns?: ColumnNames;
  /** What the columns hold that are headed by a year, a sex or an age. Default: as the title says. */
  quantity?: Quantity;
  /** The decimal mark. Default: as the numbers show. */
  decimal?: DecimalMark;
  /** Hears of what was left out. Default: `console.warn`. */
  onWarning?: (warning: string) => void;
}

function noTable(sheets: Sheet[], file: string): InputError {
  let first: string | undefined;
  sheets.at(0)?.eachRow((cells) => (first = cells.join(" ").trim() || undefined) !== undefined);
  if (first === undefined) return new InputError("The file is empty.", { file });
  return new InputError(
    `No table of mortality by age was found. The first line is ${quote(first)}.`,
    {
      file,
      hint: "It needs a header with age, and deaths with exposures or one of m, q, l and d. Name other headers with --column, as in --column age=Alder --column q=Risk.",
    },
  );
}

/** The tables of a CSV, TSV or .xlsx file, in the order in which they first appear. */
export async function readTableSources(
  bytes: Uint8Array,
  file: string,
  { columns: names = {}, quantity, decimal, onWarning: warn = console.warn }: ReadTableOptions,
): Promise<TableSource[]> {
  const sheets = await openSheets(bytes, file);
  const all = new Map<string, Series>();
  const sheetNames = new Set<string>();
  const headers: string[] = [];
  const fromFile = readTitle(file.replace(/^.*[/\\]|\.\w+$/g, ""));
  for (const sheet of sheets) {
    const fromSheet = readTitle(sheet.name);
    const unexplained = Object.keys(fromSheet).length === 0 ? sheet.name : "";
    const layout = scanSheet(sheet, {
      names,
      quantity,
      warn,
      mark: decimal ?? findDecimalMark(sheet),
      defaults: { ...fromFile, ...fromSheet },
      seriesFor(named, sex, period) {
        if (named === undefined) sheetNames.add(unexplained);
        const population = named ?? unexplained;
        const key = `${population}\n${sex ?? ""}\n${period ?? ""}`;
        const series = all.get(key) ?? { population, sex, period, columns: {} };
        all.set(key, series);
        return series;
      },
    });
    headers.push(...(layout?.labels ?? []));
  }
  const known = headers.map((header) => header.toLowerCase());
  const absent = Object.values(names).find((name) => !known.includes(name.toLowerCase()));
  if (absent !== undefined && headers.length > 0) {
    throw new InputError(`There is no column ${quote(absent)}.`, {
      file,
      hint: suggest(absent, headers),
    });
  }
  if (all.size === 0) throw noTable(sheets, file);
  return [...all.keys()].flatMap((key) => {
    const series = all.get(key) as Series;
    // Let go of each as it is converted, or a large file would be held twice.
    all.delete(key);
    // A sheet's name stands for a population only where it tells sheets apart.
    const isOnlySheet = sheetNames.size === 1 && sheetNames.has(series.population ?? "");
    const population = isOnlySheet || series.population === "" ? undefined : series.population;
    return sourceOf({ ...series, population }, warn) ?? [];
  });
}

/** Builds a source's life table, and puts a fault at its place in the file. */
export function tableOf(source: TableSource, options: LifeTableOptions = {}): LifeTable {
  const { input, sex, closure, file, lines } = source;
  try {
    const table = lifeTable(input, { ...options, sex, closure: options.closure ?? closure });
    return { ...table, notes: [...source.notes, ...table.notes] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const age = /\b[a-z]\((\d+)\)|\bage (\d+)/.exec(error.problem)?.slice(1).find(Boolean);
    const line = lines[Math.max(0, input.ages.indexOf(Number(age)))];
    const hint = error.hint?.replace(
      /divide them.*/,
      'say so in the header, as in "mx per 1,000".',
    );
    throw new InputError(`${nameOf(source)}: ${error.problem}`, { file, line, hint });
  }
}

export function countsIn({
  input: { ages, deaths, exposures, open = false },
}: TableSource): Counts | null {
  return deaths && exposures ? { ages, deaths, exposures, open } : null;
}

const alreadyRead = byContent<Promise<TableSource[]>>();

/** A life table from a file, with what the file says of it. */
export interface LabelledLifeTable {
  readonly population: string | null;
  readonly sex: Sex | null;
  /** As the file writes it, such as `1980-1982`. */
  readonly period: string | null;
  readonly table: LifeTable;
  /** The deaths and exposures behind it, if the file has them. */
  readonly counts: Counts | null;
}

/**
 * Reads every life table in a CSV, TSV or .xlsx file of the data folder, long or wide, from deaths
 * and exposures or from any of m, q, l and d. A fault is an error with its file, line and value.
 */
export async function readLifeTables(
  data: RawData,
  path: string,
  options: ReadTableOptions = {},
): Promise<LabelledLifeTable[]> {
  const bytes = await data.bytes(path);
  const read = () => readTableSources(bytes, path, options);
  const isPlain = Object.keys(options).length === 0;
  const sources = isPlain ? structuredClone(await alreadyRead(bytes, path, read)) : await read();
  return sources.map((source) => ({
    population: source.population ?? null,
    sex: source.sex ?? null,
    period: source.period ?? null,
    table: tableOf(source),
    counts: countsIn(source),
  }));
}
