// Runs the stages of the reader over some files, and gives their tables one at a time.
import { InputError } from "../../errors.js";
import { plural } from "../../text.js";
import { quote } from "../encoding.js";
import { baseNameOf, stemOf, type InputFile } from "../input-file.js";
import { joinTables, type Half } from "./assembly/join-tables.js";
import { seriesLoader } from "./assembly/load-series.js";
import { readBlocks, type Block, type Section } from "./assembly/read-blocks.js";
import { lacking, NoMortality, noTable } from "./assembly/refusals.js";
import { indexTables, type TableEntry } from "./assembly/table-index.js";
import { SexCodeCheck } from "./checks/sex-code-check.js";
import type { FileExplanation } from "./explanation.js";
import type { Grid } from "./grids/grid.js";
import { openGrids } from "./grids/open-grids.js";
import type { Reading } from "./reading.js";
import { readTitle } from "./roles/read-title.js";
import { isQuantity } from "./roles/vocabulary.js";
import { basisOf, nameOf, sourceOf, type Series, type TableSource } from "./series.js";
import { Gap } from "./values/age-chain.js";

export interface TableFile {
  readonly file: InputFile;
  /** False if it was only found, in a folder or an archive. It may then hold no mortality. */
  readonly isNamed: boolean;
}

/** A table, and the name of the file that gave it. */
export type FoundSource = readonly [source: TableSource, file: string];

/** With more tables than this in a file, one that has a gap is skipped and the rest are read. */
const FEW_TABLES = 6;

/** What the names of a file and a sheet say of their numbers, unless the user says otherwise. */
function defaultsOf(grid: Grid, file: string, { overrides, options }: Reading): Section["title"] {
  const role = overrides.roleOf([grid.sheet, baseNameOf(file), file]);
  const quantity = isQuantity(role) ? role : options.quantity;
  const named = { ...readTitle(stemOf(file)), ...readTitle(grid.sheet) };
  return quantity ? { ...named, quantity, isGiven: true } : named;
}

/** Says which sheets and blocks gave nothing. Those that have ages and numbers earn a warning. */
function reportUnused(
  grids: readonly Grid[],
  blocks: readonly Block[],
  explanation: FileExplanation,
  { warn }: Reading,
): void {
  const used = new Set(
    blocks.filter(({ tables }) => tables.length > 0).map(({ store }) => store.grid),
  );
  const unused = grids.filter((grid) => !used.has(grid));
  const names = unused
    .slice(0, 8)
    .map(({ sheet }) => quote(sheet))
    .join(", ");
  if (unused.length > 0) {
    const note = `No mortality was found in the sheet${unused.length > 1 ? "s" : ""} ${names}${unused.length > 8 ? ` and ${unused.length - 8} more` : ""}.`;
    explanation.ignored.push(note);
    const hasTable = blocks.some(
      ({ store }) => !used.has(store.grid) && store.rowCount >= 10 && store.plan.values.length > 0,
    );
    if (hasTable) warn(`${explanation.file}: ${note}`);
  }
  for (const { store, tables } of blocks) {
    if (tables.length > 0 || !used.has(store.grid) || store.rowCount < 5) continue;
    warn(
      `${store.grid.file}:${store.lineAt(0)}: No mortality was found in the table that starts here.`,
    );
  }
}

async function entriesOf(file: InputFile, reading: Reading): Promise<TableEntry[]> {
  const explanation: FileExplanation = {
    file: file.name,
    format: "in no format that can be read",
    blocks: [],
    ignored: [],
  };
  reading.explanations.push(explanation);
  const { format, grids, leftOut = [] } = await openGrids(file);
  explanation.format = format;
  explanation.ignored.push(...leftOut);
  for (const note of leftOut) reading.warn(`${file.name}: ${note}`);
  const wanted = grids.filter(({ sheet }) => reading.overrides.roleOf([sheet]) !== "ignore");
  const blocks = wanted.flatMap((grid) =>
    readBlocks(grid, defaultsOf(grid, file.name, reading), explanation, reading),
  );
  const used = blocks.filter(({ tables }) => tables.length > 0);
  if (used.length === 0) throw noTable(grids, explanation);
  reportUnused(grids, blocks, explanation, reading);
  return indexTables(used);
}

/** Makes sources of series, and keeps count of those that give none. */
class Sources {
  count = 0;
  private readonly empty: Series[] = [];
  private readonly gaps: InputError[] = [];
  private readonly sexCodes = new SexCodeCheck();

  constructor(
    private readonly reading: Reading,
    private readonly isMany: boolean,
  ) {}

  of(series: Series): TableSource[] {
    try {
      const source = sourceOf(series, this.reading.options.lastAge);
      if (!source) this.empty.push(series);
      if (source && series.isSexCoded) this.sexCodes.add(source);
      this.count += source ? 1 : 0;
      return source ? [source] : [];
    } catch (error) {
      if (!(error instanceof Gap) || !this.isMany) throw error;
      const problem = error.problem.startsWith(nameOf(series))
        ? error.problem
        : `${nameOf(series)}: ${error.problem}`;
      this.gaps.push(new InputError(problem, error));
      return [];
    }
  }

  finish(file: string): void {
    const { empty, gaps, reading } = this;
    if (this.count === 0 && gaps.length > 0) throw gaps[0];
    for (const gap of gaps.slice(0, 5))
      reading.warn(`${gap.file ?? file}:${gap.line ?? 1}: ${gap.problem} That table is skipped.`);
    if (gaps.length > 5)
      reading.warn(
        `${file}: ${plural(gaps.length - 5, "more table")} with a missing age or value ${gaps.length > 6 ? "are" : "is"} skipped.`,
      );
    if (empty.length === 1)
      reading.warn(`${file}: ${nameOf(empty[0])} has no values, and is skipped.`);
    if (empty.length > 1)
      reading.warn(
        `${file}: ${nameOf(empty[0])} and ${plural(empty.length - 1, "more table")} have no values, and are skipped.`,
      );
    if (this.sexCodes.seemSwapped())
      reading.warn(
        `${file}: Sex 1 is read as male and 2 as female, but then the women die younger. If the codes are the other way round, add --sex-codes 1=female,2=male.`,
      );
  }
}

/** The tables that cannot be measured alone: deaths, populations and what is neither. */
interface Leftovers {
  readonly deaths: Half[];
  readonly people: Half[];
  readonly others: Series[];
  readonly origins: Map<Half, TableFile>;
}

function* sourcesIn(
  entries: readonly TableEntry[],
  origin: TableFile,
  left: Leftovers,
  reading: Reading,
): Generator<TableSource> {
  const load = seriesLoader();
  const sources = new Sources(reading, entries.length > FEW_TABLES);
  const expectancies: Series[] = [];
  for (const entry of entries) {
    // A population may be needed for the year beside its own.
    if (
      !reading.wants(entry.sex, entry.period) &&
      entry.pieces.some(({ measures }) => measures.length > 1)
    )
      continue;
    const series = load(entry);
    const basis = basisOf(series);
    const { deaths, exposures } = series.columns;
    const isWanted = reading.wants(entry.sex, entry.period);
    const column = deaths ?? exposures;
    if (!basis && column && (isWanted || !deaths)) {
      const half = { series, column };
      (deaths ? left.deaths : left.people).push(half);
      left.origins.set(half, origin);
    } else if (!isWanted) continue;
    else if (!basis) left.others.push(series);
    else if (basis[0] === "e") expectancies.push(series);
    else yield* sources.of(series);
  }
  // A summary of life expectancy at a few ages often stands beside the tables themselves.
  const isSummary = ({ columns }: Series): boolean =>
    sources.count > 0 && (columns.e?.ages.length ?? 0) < 15;
  for (const series of expectancies) {
    if (isSummary(series)) left.others.push(series);
    else yield* sources.of(series);
  }
  sources.finish(origin.file.name);
}

function* joined({ deaths, people, origins }: Leftovers, reading: Reading): Generator<FoundSource> {
  const fault = [...deaths, ...people].find(({ column }) => column.fault)?.column.fault;
  if (fault) throw fault;
  const sources = new Sources(reading, deaths.length > FEW_TABLES);
  for (const [half, series] of joinTables(deaths, people, reading.warn)) {
    for (const source of sources.of(series))
      yield [source, origins.get(half)?.file.name ?? source.file];
  }
  sources.finish(deaths[0].column.file);
}

/** The tables of some files, in the order in which they appear. Those that are joined come last. */
export async function* readSources(
  files: readonly TableFile[],
  reading: Reading,
): AsyncGenerator<FoundSource> {
  const left: Leftovers = { deaths: [], people: [], others: [], origins: new Map() };
  const refusals: InputError[] = [];
  const fruitful = new Set<TableFile>();
  for (const origin of files) {
    const entries = await entriesOf(origin.file, reading).catch((error: unknown) => {
      if (error instanceof NoMortality)
        reading.overrides.checkAllMet(origin.file.name, files.length > 1);
      if (!(error instanceof NoMortality) || origin.isNamed) throw error;
      refusals.push(error);
      return [];
    });
    reading.overrides.checkAllMet(origin.file.name, origin !== files.at(-1));
    for (const source of sourcesIn(entries, origin, left, reading)) {
      fruitful.add(origin);
      yield [source, origin.file.name];
    }
  }
  const canJoin = left.deaths.length > 0 && left.people.length > 0;
  if (canJoin) yield* joined(left, reading);
  const unjoined = canJoin ? [] : [...left.deaths, ...left.people];
  const isInVain = (origin?: TableFile): boolean =>
    origin?.isNamed === true && !fruitful.has(origin);
  const named = unjoined.find((half) => isInVain(left.origins.get(half)));
  if (named) throw lacking(named.series);
  const unused = [...unjoined.map(({ series }) => series), ...left.others];
  if (unused.length > 0) refusals.push(lacking(unused[0]));
  if (refusals.length > 0 && fruitful.size === 0 && !canJoin && !reading.hasOtherTables)
    throw refusals[refusals.length - 1];
  for (const { file = "", problem } of refusals)
    reading.warn(`${file}: ${problem} It is left out.`);
}
