import type { RawData } from "../data/raw-data.js";
import { isObject } from "../objects.js";
import { InputError } from "../errors.js";
import { currentHost, type TableFiles } from "../host.js";
import { plural } from "../text.js";
import { remarkBundle } from "./claim-display.js";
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

export interface AnalysisTableOptions<Inputs> {
  /** All that the step depends on besides raw data, as plain JSON values. Pass parameters here. */
  inputs: Inputs;
  /** Digits after the point, by column. Default: six significant digits. */
  decimals?: Record<string, number>;
}

/** JSON with sorted keys, so that equal inputs have equal text. */
function canonical(table: string, inputs: unknown): string {
  return JSON.stringify(inputs ?? null, (key, value: unknown) => {
    const plain = isObject(value) && Object.prototype.toString.call(value) === "[object Object]";
    if (plain)
      return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
    const simple = ["string", "boolean", "undefined"].includes(typeof value) || value === null;
    if (simple || Array.isArray(value) || Number.isFinite(value)) return value;
    throw new InputError(`The input "${key}" of the table "${table}" cannot be recorded.`, {
      hint: "Inputs are finite numbers, text, booleans, null, and arrays and plain objects of them.",
    });
  });
}

/** Why a recorded table cannot stand in for this step, if it cannot. */
function staleness(info: TableInfo, inputs: string, stepHash: string): string | undefined {
  const recorded = canonical(info.name, info.inputs);
  const brief = (text: string): string => (text.length > 200 ? `${text.slice(0, 200)}…` : text);
  if (recorded !== inputs) return `its inputs are ${brief(inputs)}, not ${brief(recorded)}`;
  return info.stepHash === stepHash ? undefined : "its code has changed since it was recorded";
}

function needsData(name: string, reason: string, missing: string, info?: TableInfo): InputError {
  const folders = new Set(info?.files.map(({ path }) => path.replace(/\/[^/]*$/, "")));
  const recordedFrom = folders.size > 0 ? `It was recorded from ${[...folders].join(", ")}. ` : "";
  return new InputError(
    `The analysis table "${name}" must be recomputed, because ${reason}. ` +
      `That needs ${missing}, which the data folder lacks.`,
    { hint: `${recordedFrom}Give the folder with --data, or see \`modal-age data --help\`.` },
  );
}

/**
 * A named step from raw data to a small table of results. With the raw data at hand the step runs.
 * Without them, the table that `build --record` wrote is loaded, provided that the step's inputs
 * and code are unchanged. Either way the rows come back rounded, so both routes give the same
 * claims. Each row is a flat object of numbers, text, booleans and nulls.
 */
export async function analysisTable<Inputs, Row extends object>(
  name: string,
  { inputs, decimals = {} }: AnalysisTableOptions<Inputs>,
  step: (data: RawData, inputs: Inputs) => Promise<readonly Row[]> | readonly Row[],
): Promise<Row[]> {
  if (!/^[a-z0-9][\w.-]*$/i.test(name)) {
    const hint = "It names a file: use letters, digits and hyphens.";
    throw new InputError(`"${name}" cannot name an analysis table.`, { hint });
  }
  const host = currentHost();
  const inputsText = canonical(name, inputs);
  const stepHash = await host.stepHash(name);
  const tracked = trackData(host);

  let computed: readonly Row[] = [];
  try {
    computed = await step(tracked.data, inputs);
  } catch (error) {
    if (tracked.missing.length === 0) throw error;
  }

  // A step that swallows a missing file has still not computed the whole table.
  const missing = tracked.missing.sort().at(0);
  let files: TableFiles | undefined;
  if (missing === undefined) {
    const about = { name, inputs: JSON.parse(inputsText) as unknown, stepHash };
    files = writeTable(computed as readonly object[] as TableRow[], decimals, {
      ...about,
      files: tracked.files(),
    });
  } else {
    files = await host.readRecorded(name);
    if (!files) throw needsData(name, "it has not been recorded", missing);
    const info = readTableInfo(name, files);
    const reason = staleness(info, inputsText, stepHash);
    if (reason) throw needsData(name, reason, missing, info);
  }

  const rows = readTableRows(name, files);
  const use: TableUse = { name, origin: missing === undefined ? "recomputed" : "recorded" };
  const how = missing === undefined ? "recomputed from raw data" : "loaded as recorded";
  host.keepTable(name, files);
  host.display({
    ...remarkBundle(`Analysis table “${name}”: ${plural(rows.length, "row")}, ${how}.`),
    [TABLE_USE]: use,
  });
  return rows as Row[];
}
