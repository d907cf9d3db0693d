import type { Counts, LifeTable, Sex } from "../../demography/demography-types.js";
import { modalAge } from "../../demography/mode/modal-age.js";
import { optionChecker } from "../../options.js";
import { warn } from "../../warnings.js";
import { byContent } from "../by-content.js";
import { filesIn } from "../containers.js";
import { fileOf } from "../input-file.js";
import type { RawData } from "../raw-data.js";
import type { TableFlag } from "./checks/caveat.js";
import { checkTable, countsIn, tableOf } from "./checks/check-table.js";
import { fewDeaths, nearOpenAge } from "./checks/mode-checks.js";
import { Overrides, type ReadTableOptions } from "./read-options.js";
import { readSources } from "./read-sources.js";
import { nameOf, type TableSource } from "./series.js";

export type { ReadTableOptions };

interface Content {
  readonly name: string;
  readonly bytes: Uint8Array;
}

async function sourcesOf(
  contents: readonly Content[],
  options: ReadTableOptions,
): Promise<TableSource[]> {
  const files = contents.flatMap(({ name, bytes }) => {
    const inside = filesIn(fileOf(name, bytes));
    return inside.map((file) => ({ file, isNamed: inside.length === 1 }));
  });
  const reading = {
    options,
    overrides: new Overrides(options),
    warn: options.onWarning ?? warn,
    explanations: [],
    wants: () => true,
  };
  const sources: TableSource[] = [];
  for await (const [source] of readSources(files, reading)) sources.push(source);
  return sources;
}

/** The tables of one file, in the order in which they first appear. */
export const readTableSources = (
  bytes: Uint8Array,
  name: string,
  options: ReadTableOptions,
): Promise<TableSource[]> => sourcesOf([{ name, bytes }], options);

const alreadyRead = byContent<Promise<{ sources: TableSource[]; warnings: string[] }>>();

/** The steps of a notebook often read one file, which is then parsed once. Each hears its warnings. */
async function rememberedSources({ name, bytes }: Content): Promise<TableSource[]> {
  const { sources, warnings } = await alreadyRead(bytes, name, async () => {
    const heard: string[] = [];
    const found = await readTableSources(bytes, name, { onWarning: (text) => heard.push(text) });
    return { sources: found, warnings: heard };
  });
  for (const warning of warnings) warn(warning);
  return structuredClone(sources);
}

/** A life table from a file, with what the file says of it. */
export interface LabelledLifeTable {
  readonly population: string | null;
  readonly sex: Sex | null;
  /** As the file writes it, such as `1980-1982`. */
  readonly period: string | null;
  readonly table: LifeTable;
  /** The deaths and exposures behind it, if the file has them. */
  readonly counts: Counts | null;
  /** Reasons to doubt it. `near-open-age` and `few-deaths` are judged for Kannisto's method. */
  readonly flags?: readonly TableFlag[];
  /** Each flag in words. The rules that were applied are in the table's own notes. */
  readonly notes?: readonly string[];
}

function labelled(source: TableSource, onWarning: (warning: string) => void): LabelledLifeTable {
  const table = tableOf(source);
  const counts = countsIn(source);
  const caveats = checkTable(table, counts, source);
  const absurd = caveats.find(({ flag }) => flag === "implausible");
  if (absurd) onWarning(`${source.file}: ${nameOf(source)}: ${absurd.note}`);
  else
    caveats.push(
      ...[nearOpenAge(table, modalAge(table).mode), fewDeaths(counts, true)].filter(
        (caveat) => caveat !== undefined,
      ),
    );
  return {
    population: source.population ?? null,
    sex: source.sex ?? null,
    period: source.period ?? null,
    // Rates that no population has give no life expectancy.
    table: absurd ? { ...table, e: null, notes: [absurd.note, ...table.notes] } : table,
    counts,
    flags: caveats.map(({ flag }) => flag),
    notes: caveats.map(({ note }) => note),
  };
}

const checkOptions = optionChecker<ReadTableOptions>("readLifeTables", {
  columns: true,
  units: true,
  quantity: true,
  decimal: true,
  sexCodes: true,
  lastAge: true,
  onWarning: true,
});

/**
 * Reads every life table in a file of the data folder: delimited text, a workbook, XTbML or SDMX,
 * loose or packed. It takes deaths and exposures, or any of m, q, l, d and e. Give two paths where
 * deaths and population are in two files. A fault is an error with its file, line and value. What
 * cannot be right is flagged, and a table with rates that no population has gets no `e`.
 */
export async function readLifeTables(
  data: RawData,
  path: string | readonly string[],
  options: ReadTableOptions = {},
): Promise<LabelledLifeTable[]> {
  checkOptions(options);
  const contents: Content[] = [];
  for (const name of [path].flat()) contents.push({ name, bytes: await data.bytes(name) });
  const isPlain = contents.length === 1 && Object.keys(options).length === 0;
  const sources = isPlain
    ? await rememberedSources(contents[0])
    : await sourcesOf(contents, options);
  return sources.map((source) => labelled(source, options.onWarning ?? warn));
}
