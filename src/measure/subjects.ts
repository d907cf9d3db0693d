// Reads the inputs, one population at a time, into the things to be measured.
import { openHmd } from "../data/hmd/parse-hmd.js";
import { joinCounts } from "../data/hmd/population.js";
import { hmdSources } from "../data/hmd/sources.js";
import { readWithinLimit } from "../data/node/read-file.js";
import { readTableSources, type ReadTableOptions } from "../data/tables/read.js";
import type { TableSource } from "../data/tables/series.js";
import { sexes } from "../demography/choice.js";
import type { Period, Protocol, Sex } from "../demography/demography-types.js";
import { InputError } from "../errors.js";
import type { Input } from "./inputs.js";

/** One population, sex and period. Plain data, so that it can go to another thread. */
export type Subject = { population: string; sex: Sex | null; period: string | null } & (
  { hmd: Period; protocol: Protocol } | { source: TableSource; protocol?: Protocol }
);

export interface Selection extends ReadTableOptions {
  /** Keeps this sex, and gives it to tables that name none. */
  sex?: Sex;
  years?: readonly [number, number];
  onWarning: (warning: string) => void;
}

function* countSubjects(
  input: Input & { kind: "counts" },
  warn: Selection["onWarning"],
): Generator<Subject[]> {
  const [deaths, exposures] = [input.file, input.exposures].map((file) =>
    openHmd(readWithinLimit(file), file),
  );
  for (const part of deaths) {
    const population = part.code ?? input.label;
    const exposed = exposures.find(({ code }) => code === part.code);
    if (!exposed)
      throw new InputError(`There are no exposures for "${population}".`, {
        file: input.exposures,
      });
    const { periods, protocol, missing } = joinCounts(population, part, exposed);
    if (missing.length > 0)
      warn(`${population}: Skipped ${missing.join(", ")}, for which the counts are missing.`);
    yield sexes.flatMap((sex) =>
      periods.map((hmd) => ({ population, sex, period: hmd.label, hmd, protocol })),
    );
  }
}

async function* subjectsOf(input: Input, selection: Selection): AsyncGenerator<Subject[]> {
  const { file, label } = input;
  const subjectOf = (source: TableSource, population: string, protocol?: Protocol): Subject => {
    const { sex = selection.sex, period = null } = source;
    return { population, sex: sex ?? null, period, protocol, source: { ...source, sex } };
  };
  if (input.kind === "counts") {
    yield* countSubjects(input, selection.onWarning);
  } else if (input.kind === "hmd") {
    for (const part of openHmd(readWithinLimit(file), file)) {
      yield hmdSources(part, selection.onWarning).map((source) =>
        subjectOf(source, part.code ?? label, part.header.protocol),
      );
    }
  } else {
    const sources = await readTableSources(readWithinLimit(file), file, selection);
    yield sources.map((source) => subjectOf(source, source.population ?? label));
  }
}

const BATCH = 40;

/** The selected subjects, in batches, read only as they are asked for. */
export async function* batchesOf(
  inputs: readonly Input[],
  selection: Selection,
): AsyncGenerator<Subject[]> {
  const { sex, years } = selection;
  const isWanted = (subject: Subject): boolean => {
    const year = parseInt(subject.period ?? "");
    return (!sex || subject.sex === sex) && (!years || (year >= years[0] && year <= years[1]));
  };
  for (const input of inputs) {
    for await (const subjects of subjectsOf(input, selection)) {
      const wanted = subjects.filter(isWanted);
      for (let at = 0; at < wanted.length; at += BATCH) yield wanted.slice(at, at + BATCH);
    }
  }
}
