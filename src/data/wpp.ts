import { group, groups } from "d3-array";
import { InputError } from "../errors.js";
import { abridgedAges, csvLines, ratesIn, type CsvLine } from "./rates-csv.js";
import type { Rates, RatesPeriod } from "./rates.js";
import type { RawData } from "./raw-data.js";

/** A country, or a group of countries, in the United Nations' World Population Prospects. */
export interface WppLocation {
  /** Its code in the UN's standard M49, such as 752 for Sweden. */
  readonly m49: number;
  readonly name: string;
  /** False for the world, its regions and the other groups of countries. */
  readonly isCountry: boolean;
  /** A country's region, such as `Northern Europe`; empty for a group. */
  readonly region: string;
  /** A country's larger area, such as `Europe`; empty for a group. */
  readonly area: string;
  /** In order of time, projections included. `total` is both sexes together. */
  readonly periods: readonly (RatesPeriod & { readonly total: Rates })[];
}

export const WPP_RATES = "wpp-2024/death-rates-5x5.csv";
export const WPP_RATE_COLUMNS = ["m49", "period", "age", "female", "male", "total"];
export const WPP_LOCATIONS = "wpp-2024/locations.csv";
export const WPP_LOCATION_COLUMNS = ["m49", "name", "location_type", "region", "area"];

const AGES = abridgedAges(100);
const COUNTRY_TYPE = "4";

const codeOf = (line: CsvLine): number => Number(line.matching("m49", /^\d+$/, "an M49 code"));

/** The periods of each location, by its code. */
export function parseWppRates(
  bytes: Uint8Array,
  file: string,
): Map<number, WppLocation["periods"]> {
  const locations = new Map<number, WppLocation["periods"]>();
  for (const [m49, own] of group(csvLines(bytes, file, WPP_RATE_COLUMNS), codeOf)) {
    const periods = groups(own, (line) => line.period()).map(([label, lines]) => ({
      label,
      year: parseInt(label),
      female: ratesIn(lines, "female", AGES),
      male: ratesIn(lines, "male", AGES),
      total: ratesIn(lines, "total", AGES),
    }));
    periods.sort((first, second) => first.year - second.year);
    locations.set(m49, periods);
  }
  return locations;
}

/** What the list of locations says of each. */
export function parseWppLocations(bytes: Uint8Array, file: string): Omit<WppLocation, "periods">[] {
  const lines = csvLines(bytes, file, WPP_LOCATION_COLUMNS);
  for (const [m49, own] of group(lines, codeOf)) {
    if (own.length > 1) throw new InputError(`The code ${m49} is repeated.`, own[1].place);
  }
  return lines.map((line) => ({
    m49: codeOf(line),
    name: line.text("name"),
    isCountry: line.text("location_type") === COUNTRY_TYPE,
    region: line.text("region"),
    area: line.text("area"),
  }));
}

/**
 * Reads the death rates of the United Nations' World Population Prospects 2024 from `wpp-2024/` in
 * the data folder: every country and region, in five-year periods and five-year ages to 100+.
 */
export async function readWpp(data: RawData): Promise<WppLocation[]> {
  const listed = parseWppLocations(await data.bytes(WPP_LOCATIONS), WPP_LOCATIONS);
  const rates = parseWppRates(await data.bytes(WPP_RATES), WPP_RATES);
  const locations = new Map(listed.map((location) => [location.m49, location]));
  return [...rates].map(([m49, periods]) => {
    const location = locations.get(m49);
    if (location) return { ...location, periods };
    throw new InputError(`No row has the code ${m49}, for which ${WPP_RATES} has rates.`, {
      file: WPP_LOCATIONS,
    });
  });
}
