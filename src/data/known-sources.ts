// The sources of raw data that the library has readers for, and that `data import` recognises.
import { extent } from "d3-array";
import { plural } from "../text.js";
import { ABRIDGED_COLUMNS, ABRIDGED_RATES, parseAbridgedRates } from "./hmd/abridged-rates.js";
import type { RatesPeriod } from "./rates.js";
import {
  parseWppLocations,
  parseWppRates,
  WPP_LOCATION_COLUMNS,
  WPP_LOCATIONS,
  WPP_RATE_COLUMNS,
  WPP_RATES,
} from "./wpp.js";

/** Whose data each subfolder of the data folder holds. */
export const sourceCredits: ReadonlyMap<string, string> = new Map([
  ["hmd", "Human Mortality Database, the current download"],
  ["hmd-2008", "Human Mortality Database, France as of 2008"],
  ["hmd-2009", "Human Mortality Database, as of June 2009"],
  ["hmd-2009-abridged", "Human Mortality Database, abridged rates as of November 2009"],
  ["hmd-2017", "Human Mortality Database, as of May 2017, mostly rates alone"],
  ["england-wales", "English Life Tables, and the Office for National Statistics"],
  ["wpp-2024", "United Nations, World Population Prospects 2024"],
]);

/** The subfolders that hold an older download of HMD in its own text layout. */
export const olderDownloads: readonly string[] = ["hmd-2008", "hmd-2009", "hmd-2017"];

/** What a file covers, in words. */
export interface Coverage {
  population: string;
  years: string;
}

/** A CSV file that has one place in the data folder. */
export interface KnownTable {
  readonly path: string;
  readonly columns: readonly string[];
  /** Reads the whole file, so that a fault anywhere in it is an error. */
  readonly inspect: (bytes: Uint8Array, file: string) => Coverage;
}

function coverageOf(series: readonly (readonly RatesPeriod[])[], noun: string): Coverage {
  const years = series.flat().flatMap(({ label }) => label.split("-").map(Number));
  return { population: plural(series.length, noun), years: extent(years).join("-") };
}

export const knownTables: readonly KnownTable[] = [
  {
    path: ABRIDGED_RATES,
    columns: ABRIDGED_COLUMNS,
    inspect(bytes: Uint8Array, file: string): Coverage {
      const series = parseAbridgedRates(bytes, file).map(({ periods }) => periods);
      return coverageOf(series, "population");
    },
  },
  {
    path: WPP_RATES,
    columns: WPP_RATE_COLUMNS,
    inspect: (bytes, file) => coverageOf([...parseWppRates(bytes, file).values()], "location"),
  },
  {
    path: WPP_LOCATIONS,
    columns: WPP_LOCATION_COLUMNS,
    inspect(bytes: Uint8Array, file: string): Coverage {
      return { population: plural(parseWppLocations(bytes, file).length, "location"), years: "" };
    },
  },
];
