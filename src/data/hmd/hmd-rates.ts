import type { Protocol } from "../../demography/demography-types.js";
import { optionChecker } from "../../options.js";
import type { Rates, RatesPeriod } from "../rates.js";
import type { RawData } from "../raw-data.js";
import { expectContent, nameIn, openItem } from "./open-item.js";
import type { HmdPeriod } from "./read-periods.js";

/** A population's death rates over time, from a download of HMD that has no counts. */
export interface HmdRates {
  /** A short name, such as `SWE`. */
  readonly code: string;
  /** A full name, such as `Sweden`. */
  readonly name: string;
  readonly protocol: Protocol;
  /** In order of time. */
  readonly periods: readonly RatesPeriod[];
  /** The periods that are left out because they have no rates, as Belgium's 1914 to 1918. */
  readonly missing: readonly string[];
}

/** From this age on, HMD's `.` in place of a rate says that nobody lived, not that data are lost. */
export const OLD_AGE = 85;

/** One sex's rates up to the last age lived, which is open; undefined if a younger age has none. */
function ratesOf({ ages, open, values }: HmdPeriod, sex: string): Rates | undefined {
  const m = values[sex];
  const gap = m.findIndex(Number.isNaN);
  if (gap < 0) return { ages, m, open };
  if (gap === 0 || ages[gap] < OLD_AGE) return undefined;
  return { ages: ages.slice(0, gap), m: m.slice(0, gap), open: true };
}

interface ReadHmdRatesOptions {
  /** The subfolder of the data folder, such as `"hmd-2017"`. Default: "hmd". */
  source?: string;
}

const checkOptions = optionChecker<ReadHmdRatesOptions>("readHmdRates", { source: true });

/**
 * Reads a population's death rates by single year and age from the data folder:
 * `<source>/<code>/Mx_1x1.txt`. They are raw, so they are erratic at the oldest ages, and they end
 * at the last age at which anyone lived. For a method that needs counts, see `exposuresFrom` among
 * the options of `readHmd`.
 */
export async function readHmdRates(
  data: RawData,
  code: string,
  options: ReadHmdRatesOptions = {},
): Promise<HmdRates> {
  checkOptions(options);
  const part = await openItem(data, options.source ?? "hmd", code, "rates");
  expectContent(part, "rates");
  const periods: RatesPeriod[] = [];
  const missing: string[] = [];
  for (const period of part.read()) {
    const { label, year } = period;
    const female = ratesOf(period, "female");
    const male = ratesOf(period, "male");
    if (female && male) periods.push({ label, year, female, male });
    else missing.push(label);
  }
  periods.sort((first, second) => first.year - second.year);
  const { protocol = "v6" } = part.header;
  return { code, name: nameIn(part, code), protocol, periods, missing };
}
