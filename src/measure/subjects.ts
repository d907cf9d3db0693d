// Reads the inputs, one population at a time, into the things to be measured.
import { joinCounts } from "../data/hmd/join-counts.js";
import { openHmd, type HmdPart } from "../data/hmd/parse-hmd.js";
import { hmdSources } from "../data/hmd/sources.js";
import { contentOf, stemOf, type InputFile } from "../data/input-file.js";
import type { FileExplanation } from "../data/tables/explanation.js";
import { Overrides, type ReadTableOptions } from "../data/tables/read-options.js";
import { readSources } from "../data/tables/read-sources.js";
import type { TableSource } from "../data/tables/series.js";
import { sexes } from "../demography/choice.js";
import type { Period, Protocol, Sex } from "../demography/demography-types.js";
import { InputError } from "../errors.js";
import { explainHmd } from "./explain-hmd.js";
import type { HmdInput, Inputs } from "./inputs.js";

/** One population, sex and period. Plain data, so that it can go to another thread. */
export type Subject = { population: string; sex: Sex | null; period: string | null } & (
  { hmd: Period; protocol: Protocol } | { source: TableSource; protocol?: Protocol }
);

export interface Selection extends Omit<ReadTableOptions, "onWarning"> {
  /** Keeps this sex, and gives it to tables that name none. */
  sex?: Sex;
  /** Keeps the periods that start in these years. */
  years?: readonly [number, number];
}

/** Where the reading leaves what it has to say. */
export interface Listeners {
  readonly warn: (warning: string) => void;
  readonly explanations: FileExplanation[];
}

function partsOf(file: InputFile, { explanations }: Listeners): HmdPart[] {
  const parts = openHmd(contentOf(file), file.name);
  explanations.push(explainHmd(parts));
  return parts;
}

/** A new protocol changes the exposures far more than the deaths, so theirs is the one applied. */
function underProtocolOf(exposures: HmdPart, deaths: HmdPart, { warn }: Listeners): HmdPart {
  const { protocol } = exposures.header;
  const theirs = deaths.header.protocol;
  if (!protocol || !theirs || protocol === theirs) return deaths;
  warn(
    `${exposures.file}: These exposures are under protocol ${protocol}, but the deaths in ${deaths.file} are under ${theirs}, so they come from two downloads. Protocol ${protocol} is applied.`,
  );
  return { ...deaths, header: { ...deaths.header, protocol } };
}

function* countSubjects(
  input: HmdInput & { kind: "counts" },
  listeners: Listeners,
): Generator<Subject> {
  const deaths = partsOf(input.file, listeners);
  const exposures = partsOf(input.exposures, listeners);
  for (const part of deaths) {
    const population = part.code ?? input.label;
    const exposed = exposures.find(({ code }) => code === part.code);
    if (!exposed) {
      throw new InputError(`There are no exposures for "${population}".`, {
        file: input.exposures.name,
      });
    }
    const { periods, protocol, missing } = joinCounts(
      population,
      underProtocolOf(exposed, part, listeners),
      exposed,
    );
    if (missing.length > 0) {
      listeners.warn(
        `${population}: Skipped ${missing.join(", ")}, for which the counts are missing.`,
      );
    }
    yield* sexes.flatMap((sex) =>
      periods.map((hmd) => ({ population, sex, period: hmd.label, hmd, protocol })),
    );
  }
}

function subjectOf(
  source: TableSource,
  population: string,
  selection: Selection,
  protocol?: Protocol,
): Subject {
  const { sex = selection.sex, period = null } = source;
  return { population, sex: sex ?? null, period, protocol, source: { ...source, sex } };
}

function* hmdSubjects(
  input: HmdInput,
  selection: Selection,
  listeners: Listeners,
): Generator<Subject> {
  if (input.kind === "counts") {
    yield* countSubjects(input, listeners);
    return;
  }
  for (const part of partsOf(input.file, listeners)) {
    for (const source of hmdSources(part, listeners.warn)) {
      yield subjectOf(source, part.code ?? input.label, selection, part.header.protocol);
    }
  }
}

const BATCH = 40;

/** The selected subjects, in batches, read only as they are asked for. */
export async function* batchesOf(
  inputs: Inputs,
  selection: Selection,
  listeners: Listeners,
): AsyncGenerator<Subject[]> {
  const { sex: wantedSex, years } = selection;
  const wants = (sex: Sex | null | undefined, period: string | null | undefined): boolean => {
    const year = parseInt(period ?? "");
    return (
      (!wantedSex || (sex ?? wantedSex) === wantedSex) &&
      (!years || (year >= years[0] && year <= years[1]))
    );
  };
  const batch: Subject[] = [];
  for (const input of inputs.hmd) {
    for (const subject of hmdSubjects(input, selection, listeners)) {
      if (wants(subject.sex, subject.period)) batch.push(subject);
      if (batch.length === BATCH) yield batch.splice(0);
    }
  }
  const reading = {
    ...listeners,
    options: selection,
    overrides: new Overrides(selection),
    wants,
    hasOtherTables: inputs.hmd.length > 0,
  };
  for await (const [source, file] of readSources(inputs.tables, reading)) {
    batch.push(subjectOf(source, source.population ?? stemOf(file), selection));
    if (batch.length === BATCH) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}
