import type { Counts, Period, Population } from "../../demography/demography-types.js";
import { InputError } from "../../errors.js";
import { deathsWithoutExposure } from "../counts.js";
import { quote } from "../encoding.js";
import { OLD_AGE } from "./hmd-rates.js";
import { expectContent, nameIn, SEXES } from "./open-item.js";
import type { HmdPart } from "./parse-hmd.js";
import type { HmdPeriod } from "./read-periods.js";

/** A population as HMD's files give it. */
export interface HmdPopulation extends Population {
  /** The periods that are left out because the files have `.` in them, as Belgium's 1914 to 1918. */
  readonly missing: readonly string[];
}

/** A file and its rows. */
interface Parsed {
  readonly file: string;
  readonly periods: readonly HmdPeriod[];
}

const parse = (part: HmdPart): Parsed => ({ file: part.file, periods: part.read() });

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

function expectYearsWithin({ file, periods }: Parsed, other: Parsed): void {
  const labels = new Set(other.periods.map(({ label }) => label));
  const alone = periods.find(({ label }) => !labels.has(label));
  if (!alone) return;
  throw new InputError(`The year ${alone.label} is not in ${other.file}.`, {
    file,
    line: alone.line,
    hint: "Deaths and exposures must cover the same years. Download both again.",
  });
}

function expectSameAges({ file, periods: [first] }: Parsed, other: Parsed): void {
  const { ages, open } = other.periods[0];
  if (first.ages.join() === ages.join() && first.open === open) return;
  throw new InputError(`The ages are not those of ${other.file}.`, { file, line: first.line });
}

/** Makes the counts of each period and sex, and sets aside the periods that lack some. */
function collectPeriods(
  rows: readonly HmdPeriod[],
  exposed: Parsed,
  countsFrom: (period: HmdPeriod, sex: string, exposures: readonly number[]) => Counts,
): Pick<HmdPopulation, "periods" | "missing"> {
  const exposuresIn = new Map(exposed.periods.map(({ label, values }) => [label, values]));
  const isWhole = ({ deaths, exposures }: Counts) =>
    !deaths.includes(NaN) && !exposures.includes(NaN);
  const periods: Period[] = [];
  const missing: string[] = [];
  for (const period of rows) {
    const { label, year } = period;
    const exposures = exposuresIn.get(label);
    const both = exposures && SEXES.map((sex) => countsFrom(period, sex, exposures[sex]));
    if (both?.every(isWhole)) periods.push({ label, year, female: both[0], male: both[1] });
    else missing.push(label);
  }
  periods.sort((first, second) => first.year - second.year);
  return { periods, missing };
}

/** Joins a population's deaths to its exposures, and checks that they belong together. */
export function joinCounts(code: string, deathFile: HmdPart, exposureFile: HmdPart): HmdPopulation {
  expectContent(deathFile, "deaths");
  expectContent(exposureFile, "exposures");
  expectSameSource(deathFile, exposureFile);
  const dead = parse(deathFile);
  const exposed = parse(exposureFile);
  expectYearsWithin(dead, exposed);
  expectYearsWithin(exposed, dead);
  expectSameAges(exposed, dead);

  const collected = collectPeriods(dead.periods, exposed, (period, sex, exposures) => {
    const { label, line, ages, open } = period;
    const deaths = period.values[sex];
    const row = deathsWithoutExposure(ages, deaths, exposures);
    if (row < 0) return { ages, deaths, exposures, open };
    throw new InputError(
      `${deaths[row]} ${sex} deaths at age ${ages[row]} in ${label} have no exposure in ${exposed.file}.`,
      { file: dead.file, line: line + row },
    );
  });
  const protocol = deathFile.header.protocol ?? exposureFile.header.protocol ?? "v6";
  return { code, name: nameIn(deathFile, code), protocol, ...collected };
}

/** Turns the rates of one download into counts, with the exposures of another as their weights. */
export function weighRates(code: string, rateFile: HmdPart, exposureFile: HmdPart): HmdPopulation {
  expectContent(rateFile, "rates");
  expectContent(exposureFile, "exposures");
  const rated = parse(rateFile);
  const exposed = parse(exposureFile);
  expectSameAges(exposed, rated);

  const collected = collectPeriods(rated.periods, exposed, ({ ages, open, values }, sex, lent) => {
    const rates = values[sex];
    // An old age at which nobody lived in the rates' own download must carry no weight.
    const isEmpty = (row: number) => Number.isNaN(rates[row]) && ages[row] >= OLD_AGE;
    const exposures = lent.map((years, row) => (isEmpty(row) ? 0 : years));
    const deaths = rates.map((rate, row) => (isEmpty(row) ? 0 : rate * exposures[row]));
    return { ages, deaths, exposures, open };
  });
  const { protocol = "v6" } = rateFile.header;
  return { code, name: nameIn(rateFile, code), protocol, ...collected };
}
