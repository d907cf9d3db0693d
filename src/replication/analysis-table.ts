import { explainAbsence } from "../data/absent-file.js";
import type { RawData } from "../data/raw-data.js";
import { InputError } from "../errors.js";
import { currentHost, type Host, type TableFiles } from "../host.js";
import { isObject } from "../objects.js";
import { optionChecker } from "../options.js";
import { plural } from "../text.js";
import { warn } from "../warnings.js";
import { cacheSlot } from "./cached-table.js";
import { remarkBundle } from "./claim-display.js";
import { changedDependency, CODE_CHANGED, listOf, warnOfHiddenValues } from "./staleness.js";
import { inspectStep, type InspectedStep } from "./step-watch.js";
import {
  readTableInfo,
  readTableRows,
  writeTable,
  type TableInfo,
  type TableRow,
} from "./table-file.js";
import { trackData } from "./tracked-data.js";

export const TABLE_USE = "application/vnd.modal-age.analysis-table+json";

/** What an output says of an analysis table. */
export interface TableUse {
  name: string;
  origin: "recomputed" | "recorded";
}

/** What an analysis table's step is given, and how its rows are rounded. */
export interface AnalysisTableOptions<Inputs> {
  /** Plain JSON values that the step takes as its second argument. Pass parameters here. */
  inputs: Inputs;
  /** Digits after the point, by column. Default: six significant digits. */
  decimals?: Record<string, number>;
}

/** One call of `analysisTable`. */
interface Request {
  host: Host;
  name: string;
  /** The inputs, as `canonicalInputs` spells them. */
  inputs: string;
  decimals: Record<string, number>;
  stepHash: string;
  step: InspectedStep;
  run: (data: RawData) => Promise<readonly object[]> | readonly object[];
}

/** JSON with sorted keys, so that equal inputs have equal text. */
function canonicalInputs(table: string, inputs: unknown): string {
  return JSON.stringify(inputs ?? null, (key, value: unknown) => {
    if (isObject(value) && Object.prototype.toString.call(value) === "[object Object]") {
      return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
    }
    const simple = ["string", "boolean", "undefined"].includes(typeof value) || value === null;
    if (simple || Array.isArray(value) || Number.isFinite(value)) return value;
    throw new InputError(`The input "${key}" of the table "${table}" cannot be recorded.`, {
      hint: "Inputs are finite numbers, text, booleans, null, and arrays and plain objects of them.",
    });
  });
}

/** Runs the step. Gives its table, or else the first raw file that it lacked. */
async function compute(request: Request): Promise<TableFiles | { missing: string }> {
  const { host, name, inputs, decimals, stepHash, step, run } = request;
  const slot = await cacheSlot(host, request, step);
  const cached = await slot?.recall();
  if (cached) return cached;

  const tracked = trackData(host);
  const finishWatching = step.watch();
  const [outcome] = await Promise.allSettled([Promise.resolve(tracked.data).then(run)]);
  const dependencies = await finishWatching();
  // A step that swallows a missing file has still not computed the whole table.
  const missing = tracked.missing.sort().at(0);
  if (missing !== undefined) return { missing };
  if (outcome.status === "rejected") throw outcome.reason;

  const about = { name, inputs: JSON.parse(inputs) as unknown, stepHash, dependencies };
  const rows = outcome.value as TableRow[];
  const files = writeTable(rows, decimals, { ...about, files: tracked.files() });
  slot?.keep(files);
  return files;
}

/** Why a recorded table cannot stand in for this step, if it cannot. */
async function staleness(info: TableInfo, request: Request): Promise<string | undefined> {
  const { host, name, inputs, stepHash, step } = request;
  const recorded = canonicalInputs(name, info.inputs);
  const brief = (text: string): string => (text.length > 200 ? `${text.slice(0, 200)}…` : text);
  if (recorded !== inputs) return `its inputs are ${brief(inputs)}, not ${brief(recorded)}`;
  if (info.stepHash !== stepHash) return CODE_CHANGED;
  // Format 1 recorded no values, and goes by the source alone.
  return info.dependencies && changedDependency(info.dependencies, step, host);
}

async function whereToFind(host: Host, missing: string, info?: TableInfo): Promise<string> {
  const held = await explainAbsence(
    missing,
    async (folder) => (await host.listData?.(folder)) ?? [],
  );
  const folders = new Set(info?.files.map(({ path }) => path.replace(/\/[^/]*$/, "")));
  const recordedFrom = folders.size > 0 ? `It was recorded from ${[...folders].join(", ")}. ` : "";
  return held ?? `${recordedFrom}Give the folder with --data, or see \`modal-age data --help\`.`;
}

async function loadRecorded(request: Request, missing: string): Promise<TableFiles> {
  const { host, name, step } = request;
  const files = await host.readRecorded(name);
  const info = files && readTableInfo(name, files);
  const reason = info ? await staleness(info, request) : "it has not been recorded";
  if (!files || reason !== undefined) {
    const problem =
      `The analysis table "${name}" must be recomputed, because ${String(reason)}. ` +
      `That needs ${missing}, which the data folder lacks.`;
    throw new InputError(problem, { hint: await whereToFind(host, missing, info) });
  }
  if (info?.dependencies) warnOfHiddenValues(info.dependencies, step, host);
  return files;
}

function warnOfGaps({ name, dependencies }: TableInfo): void {
  const { unseen = [], changes = [] } = dependencies ?? {};
  const price =
    "Until then the table is never cached, and any change to the code above it refuses its record.";
  if (unseen.length > 0) {
    warn(
      `The analysis table "${name}" depends on ${listOf(unseen)}, which cannot be fingerprinted.`,
      {
        hint: `Pass plain values in \`inputs\`, and make the rest inside the step. ${price}`,
      },
    );
  }
  if (changes.length > 0) {
    const problem =
      `The step of the analysis table "${name}" changes ${listOf(changes)}, ` +
      "which a table that is loaded as recorded does not do.";
    warn(problem, { hint: `Work on a copy, and return all results as rows. ${price}` });
  }
}

async function obtainRows(request: Request): Promise<TableRow[]> {
  const { host, name, step } = request;
  const computed = await compute(request);
  const isRecorded = "missing" in computed;
  const files = isRecorded ? await loadRecorded(request, computed.missing) : computed;
  if (step.inspector.seesClosures) warnOfGaps(readTableInfo(name, files));

  const rows = readTableRows(name, files);
  const use: TableUse = { name, origin: isRecorded ? "recorded" : "recomputed" };
  const how = isRecorded ? "loaded as recorded" : "recomputed from raw data";
  host.keepTable(name, files);
  host.display({
    ...remarkBundle(`Analysis table “${name}”: ${plural(rows.length, "row")}, ${how}.`),
    [TABLE_USE]: use,
  });
  return rows;
}

/** The latest of the tables that were asked for together, as in `Promise.all`. */
let latestOfBatch: Promise<unknown> | undefined;

function endBatch(): void {
  latestOfBatch = undefined;
}

/** Tables that are asked for together take turns, so that each run gives them in one order. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (!latestOfBatch) queueMicrotask(endBatch);
  const result = latestOfBatch ? latestOfBatch.then(work, work) : work();
  latestOfBatch = result;
  return result;
}

const checkOptions = optionChecker<AnalysisTableOptions<unknown>>("analysisTable", {
  inputs: true,
  decimals: true,
});

/**
 * A named step from raw data to a small table of results. With the raw data at hand the step runs.
 * Without them, the table that `build --record` wrote is loaded, provided that the step's inputs,
 * its code and every value that it reaches are unchanged. Either way the rows come back rounded, so
 * both routes give the same claims. Each row is a flat object of numbers, text, booleans and nulls.
 */
export async function analysisTable<Inputs, Row extends object>(
  name: string,
  options: AnalysisTableOptions<Inputs>,
  step: (data: RawData, inputs: Inputs) => Promise<readonly Row[]> | readonly Row[],
): Promise<Row[]> {
  if (!/^[a-z0-9][\w.-]*$/i.test(name)) {
    const hint = "It names a file: use letters, digits and hyphens.";
    throw new InputError(`"${name}" cannot name an analysis table.`, { hint });
  }
  checkOptions(options);
  const { inputs, decimals = {} } = options;
  const host = currentHost();
  const call = { host, name, inputs: canonicalInputs(name, inputs), decimals };
  const rows = await inTurn(async () => {
    const stepHash = await host.stepHash(name);
    const inspected = await inspectStep(host, { run: step, inputs, decimals });
    return obtainRows({ ...call, stepHash, step: inspected, run: (data) => step(data, inputs) });
  });
  return rows as Row[];
}
