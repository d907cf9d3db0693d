import { readHmd, type HmdPopulation } from "../data/hmd/population.js";
import type { RawData } from "../data/raw-data.js";
import type { Population, Sex } from "../demography/demography-types.js";
import { countsOf, yearsOf } from "../demography/hmd/select-years.js";
import { modalAge } from "../demography/mode/modal-age.js";
import { splitGain } from "../demography/series/split-gain.js";
import { skipCell } from "../display/skip-cell.js";
import { table } from "../display/table.js";
import { optionChecker } from "../options.js";

/** Several HMD populations, in the order of their codes. `source` is as for `readHmd`. */
export function readPopulations(
  data: RawData,
  codes: readonly string[],
  options: { source?: string } = {},
): Promise<HmdPopulation[]> {
  return Promise.all(codes.map((code) => readHmd(data, code, options)));
}

/**
 * A population's name for a label, without the remark that HMD adds after a comma.
 *
 * @example
 * ```ts
 * countryOf({ name: "England and Wales, Total Population" }); // => "England and Wales"
 * countryOf({ name: "New Zealand -- Maori" }); // => "New Zealand (Maori)"
 * ```
 */
export function countryOf({ name }: { name: string }): string {
  return name.split(",")[0].replace(/ -- (.+)$/, " ($1)");
}

/** A population's latest mode, and its gain in life expectancy at birth since an earlier year. */
export interface Progress {
  country: string;
  sex: Sex;
  from: number;
  to: number;
  /** The P-spline mode in the later year, and the ends of its 95% interval. */
  mode: number | null;
  low: number | null;
  high: number | null;
  /** The gain by the life tables. The three parts are those of `splitGain`. */
  gain: number;
  shift: number;
  compression: number;
  other: number;
}

/** Options of `progressSince`. */
export interface ProgressOptions {
  sex: Sex;
  /** The last year of the paper's data. */
  from: number;
  /** The last year to look at. */
  to: number;
}

const checkOptions = optionChecker<ProgressOptions>("progressSince", {
  sex: true,
  from: true,
  to: true,
});

/**
 * What has happened to a population since a paper's data ended. The years shrink to those that the
 * population has, and the result names them. The list is empty if it has fewer than two of them.
 */
export function progressSince(population: Population, options: ProgressOptions): Progress[] {
  checkOptions(options);
  const { sex } = options;
  const years = yearsOf(population).filter((year) => year >= options.from && year <= options.to);
  if (years.length < 2) return [];
  const from = Math.min(...years);
  const to = Math.max(...years);
  const counts = countsOf(population, { sex, years: to });
  const { mode, low = null, high = null } = modalAge(counts, { method: "pspline", interval: true });
  const { observed: gain, shift, compression, other } = splitGain(population, { sex, from, to });
  const country = countryOf(population);
  return [{ country, sex, from, to, mode, low, high, gain, shift, compression, other }];
}

/** Shows rows of `progressSince` as a table. */
export function showProgress(rows: readonly Progress[]): void {
  if (rows.length === 0) skipCell("The data have fewer than two years in this period.");
  const lines = rows.map((row) => ({
    ...row,
    population: row.sex === "total" ? row.country : `${row.country}, ${row.sex}s`,
    years: `${row.from}–${row.to}`,
  }));
  const mode = { format: ".2f", group: "Mode in the last year" };
  const gain = { format: ".2f", group: "Gain in life expectancy, in years" };
  table(lines, {
    columns: [
      { key: "population", label: "Population" },
      { key: "years", label: "Years" },
      { key: "mode", label: "M", ...mode },
      { key: "low", label: "From", ...mode },
      { key: "high", label: "To", ...mode },
      { key: "gain", label: "In all", ...gain },
      { key: "shift", label: "Shift", ...gain },
      { key: "compression", label: "Compression", ...gain },
      { key: "other", label: "Younger ages", ...gain },
    ],
  });
}
