// `measure` as one function that runs anywhere: in the command, and in a page's worker.
import { fileOf } from "../data/input-file.js";
import type { FileExplanation } from "../data/tables/explanation.js";
import { InputError, type InputErrorDetails } from "../errors.js";
import { describeFlag, hintsFor } from "./flag-words.js";
import { summariseNotes } from "./format.js";
import { chooseInputs, noFiles, type GivenFile } from "./inputs.js";
import { settingsOf, type MeasureOptions } from "./measure-options.js";
import { measure, type MeasureSettings, type Row } from "./row.js";
import { batchesOf, type Subject } from "./subjects.js";

/** Plain data, so that a worker can post it. */
export interface Measurement {
  readonly rows: Row[];
  /** Each flag that some row has, as a sentence. */
  readonly flags: Record<string, string>;
  /** What was left out of the files. */
  readonly warnings: string[];
  /** Which files were chosen, and each kind of note of the rows once. */
  readonly notes: string[];
  /** What to try next. */
  readonly hints: string[];
  /** How each file was understood, as far as the reading got. */
  readonly explanations: FileExplanation[];
  /** Why the files were refused, if they were. There are then no rows. */
  readonly refusal: (InputErrorDetails & { problem: string; message: string }) | null;
}

export interface MeasureProgress {
  /** The rows so far. It is 0 while the first file is read. */
  readonly rows: number;
  /** The population of the latest row. */
  readonly population: string | null;
}

/** Measures batches of subjects, here or on other threads, and gives the rows in order. */
export type Measurer = (
  batches: AsyncGenerator<Subject[]>,
  settings: MeasureSettings,
) => Promise<Row[]>;

function nothingToMeasure(
  given: readonly GivenFile[],
  hasInputs: boolean,
  { sex, years }: MeasureOptions,
): InputError {
  const file =
    given.length > 0 && given.length <= 3
      ? given.map((one) => one.file.name).join(", ")
      : undefined;

  if (!hasInputs) return noFiles(file);
  const hint =
    (sex ?? years)
      ? "No table is of that --sex and those --years."
      : "Every table lacks its values.";
  return new InputError("There is nothing to measure.", { file, hint });
}

/** Reads and measures files. A fault in them is part of the result, with all that was found before it. */
export async function measureGiven(
  given: readonly GivenFile[],
  options: MeasureOptions,
  measurer: Measurer,
): Promise<Measurement> {
  const warnings: string[] = [];
  const notes: string[] = [];
  const explanations: FileExplanation[] = [];
  try {
    const settings = settingsOf(options);
    const inputs = chooseInputs(given, (note) => notes.push(note));
    const batches = batchesOf(inputs, options, {
      warn: (warning) => warnings.push(warning),
      explanations,
    });
    const rows = await measurer(batches, settings);
    if (rows.length === 0)
      throw nothingToMeasure(given, inputs.hmd.length + inputs.tables.length > 0, options);
    const raised = new Set(rows.flatMap(({ flags }) => flags));
    const flags = Object.fromEntries([...raised].map((flag) => [flag, describeFlag(flag)]));
    const hints = hintsFor(rows, options.method);
    return {
      rows,
      flags,
      warnings,
      notes: [...notes, ...summariseNotes(rows)],
      hints,
      explanations,
      refusal: null,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { problem, message, file, line, hint } = error;
    return {
      rows: [],
      flags: {},
      warnings,
      notes,
      hints: [],
      explanations,
      refusal: { problem, message, file, line, hint },
    };
  }
}

/** Measures files that are in memory. Each row comes with its life table and its curves. */
export function measureFiles(
  files: readonly { readonly name: string; readonly bytes: Uint8Array }[],
  options: MeasureOptions = {},
  onProgress: (progress: MeasureProgress) => void = () => undefined,
): Promise<Measurement> {
  const given = files.map(({ name, bytes }) => ({ file: fileOf(name, bytes), named: true }));
  return measureGiven(given, options, async (batches, settings) => {
    const rows: Row[] = [];
    onProgress({ rows: 0, population: null });
    for await (const batch of batches) {
      rows.push(
        ...batch.map((subject) => measure(subject, { ...settings, curves: true, tables: true })),
      );
      onProgress({ rows: rows.length, population: rows[rows.length - 1].population });
    }
    return rows;
  });
}
