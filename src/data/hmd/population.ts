import type { Counts, Period, Population } from "../../demography/demography-types.js";
import { InputError } from "../../errors.js";
import { byContent } from "../by-content.js";
import { deathsWithoutExposure } from "../counts.js";
import { quote } from "../encoding.js";
import type { RawData } from "../raw-data.js";
import { openHmd, type HmdPart } from "./parse-hmd.js";
import type { HmdPeriod } from "./period-labels.js";

/** A population as HMD's files give it. */
export interface HmdPopulation extends Population {
  /** The periods that are left out because the files have `.` in them, as Belgium's 1914 to 1918. */
  readonly missing: readonly string[];
}

const SEXES = ["female", "male"] as const;

function expectContent({ file, header }: HmdPart, content: "deaths" | "exposures"): void {
  const fail = (problem: string) => new InputError(problem, { file, line: 1 });
  if (header.content !== content) throw fail(`The title does not say that these are ${content}.`);
  if (header.cohort) throw fail(`These ${content} are by cohort, not by period.`);
  const absent = SEXES.find((sex) => !header.columns.includes(sex));
  if (absent) throw fail(`There is no column "${absent}".`);
}

function expectSameSource(deaths: HmdPart, exposures: HmdPart): void {
  for (const key of ["name", "protocol"] as const) {
    const ours = exposures.header[key];
    const theirs = deaths.header[key];
    if (!ours || !theirs || ours.toLowerCase() === theirs.toLowerCase()) continue;
    const what = key === "name" ? "for" : "under protocol";
    throw new InputError(
      `These exposures are ${what} ${quote(ours)}, but the deaths in ${deaths.file} are ${what} ${quote(theirs)}.`,
      { file: exposures.file, line: 1, hint: "Use the two files of one population and download." },
    );
  }
}

function expectSameYears(part: HmdPart, ours: HmdPeriod[], other: HmdPart, theirs: HmdPeriod[]) {
  const labels = new Set(theirs.map(({ label }) => label));
  const alone = ours.find(({ label }) => !labels.has(label));
  if (!alone) return;
  throw new InputError(`The year ${alone.label} is not in ${other.file}.`, {
    file: part.file,
    line: alone.line,
    hint: "Deaths and exposures must cover the same years. Download both again.",
  });
}

/** Joins a population's deaths to its exposures, and checks that they belong together. */
export function joinCounts(code: string, deaths: HmdPart, exposures: HmdPart): HmdPopulation {
  expectContent(deaths, "deaths");
  expectContent(exposures, "exposures");
  expectSameSource(deaths, exposures);
  const dead = deaths.read();
  const exposed = exposures.read();
  expectSameYears(deaths, dead, exposures, exposed);
  expectSameYears(exposures, exposed, deaths, dead);
  const { ages, open } = dead[0];
  if (ages.join() !== exposed[0].ages.join() || open !== exposed[0].open) {
    const place = { file: exposures.file, line: exposed[0].line };
    throw new InputError(`The ages are not those of ${deaths.file}.`, place);
  }

  const exposedIn = new Map(exposed.map((period) => [period.label, period.values]));
  const periods: Period[] = [];
  const missing: string[] = [];
  for (const { label, year, line, values } of dead) {
    const [female, male] = SEXES.map((sex): Counts => {
      const counts = {
        ages,
        deaths: values[sex],
        exposures: exposedIn.get(label)?.[sex] ?? [],
        open,
      };
      const row = deathsWithoutExposure(ages, counts.deaths, counts.exposures);
      if (row < 0) return counts;
      throw new InputError(
        `${counts.deaths[row]} ${sex} deaths at age ${ages[row]} in ${label} have no exposure in ${exposures.file}.`,
        { file: deaths.file, line: line + row },
      );
    });
    const columns = [female.deaths, female.exposures, male.deaths, male.exposures];
    if (columns.some((column) => column.includes(NaN))) missing.push(label);
    else periods.push({ label, year, female, male });
  }
  periods.sort((a, b) => a.year - b.year);
  const { name, protocol = exposures.header.protocol ?? "v6" } = deaths.header;
  return { code, name: deaths.code ?? (name || code), protocol, periods, missing };
}

const opened = byContent<HmdPart[]>();

/** The part, parsed once. Each reader gets arrays of its own, which it is free to change. */
function readingOnce(part: HmdPart): HmdPart {
  let periods: HmdPeriod[] | undefined;
  function read(): HmdPeriod[] {
    periods ??= part.read();
    const ages = [...periods[0].ages];
    return periods.map((period) => {
      const values = SEXES.map((sex) => [sex, period.values[sex].slice()] as const);
      return { ...period, ages, values: Object.fromEntries(values) };
    });
  }
  return { ...part, read };
}

/**
 * Reads a population's deaths and exposures by single year and age from the data folder:
 * `hmd/<code>/Deaths_1x1.txt` and `Exposures_1x1.txt`. Their dates and protocol go into the
 * report's provenance.
 */
export async function readHmd(
  data: RawData,
  code: string,
  options: {
    /** The subfolder of the data folder, to tell one download from another. Default: "hmd". */
    source?: string;
  } = {},
): Promise<HmdPopulation> {
  const open = async (item: string) => {
    const file = `${options.source ?? "hmd"}/${code}/${item}_1x1.txt`;
    const bytes = await data.bytes(file);
    const part = opened(bytes, file, () => openHmd(bytes, file).map(readingOnce)).find(
      (found) => (found.code ?? code) === code,
    );
    if (!part) throw new InputError(`No row is for ${quote(code)}.`, { file });
    data.describe(file, { date: part.header.date, protocol: part.header.protocol });
    return part;
  };
  return joinCounts(code, await open("Deaths"), await open("Exposures"));
}
