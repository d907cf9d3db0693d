import { groups } from "d3-array";
import { InputError } from "../../errors.js";
import { byContent } from "../by-content.js";
import { quote } from "../encoding.js";
import { abridgedAges, csvLines, ratesIn, type CsvLine } from "../rates-csv.js";
import type { RatesPeriod } from "../rates.js";
import type { RawData } from "../raw-data.js";
import type { HmdRates } from "./hmd-rates.js";
import { codeOfName, hmdNames, suggestPopulation } from "./population-names.js";

export const ABRIDGED_RATES = "hmd-2009-abridged/rates-5x5.csv";
export const ABRIDGED_COLUMNS = ["population", "subgroup", "sex", "period", "age", "mx"];

const AGES = abridgedAges(110);

/** The populations that this source names otherwise than HMD's titles do today. */
const CODES_OF_2009 = new Map([
  ["Czech Republic", "CZE"],
  ["England & Wales", "GBRTENW"],
  ["England & Wales, Civilian population", "GBRCENW"],
  ["France", "FRATNP"],
  ["France, Civilian population", "FRACNP"],
  ["Germany: East", "DEUTE"],
  ["Germany: West", "DEUTW"],
  ["New Zealand: Maori Population", "NZL_MA"],
  ["New Zealand: National Population", "NZL_NP"],
  ["New Zealand: Non-Maori Population", "NZL_NM"],
  ["Slovak Republic", "SVK"],
  ["USA", "USA"],
]);

function nameOf(line: CsvLine): string {
  const subgroup = line.text("subgroup");
  const population = line.text("population");
  return /^civilian/i.test(subgroup) ? `${population}, ${subgroup}` : population;
}

function codeOf(name: string, line: CsvLine): string {
  const code = CODES_OF_2009.get(name) ?? codeOfName(name);
  if (code !== undefined) return code;
  throw new InputError(`${quote(name)} is not one of HMD's populations.`, line.place);
}

function periodFrom(label: string, lines: readonly CsvLine[]): RatesPeriod {
  const ratesOf = (sex: string) => {
    const own = lines.filter((line) => line.matching("sex", /^(fe)?male$/, "a sex") === sex);
    if (own.length > 0) return ratesIn(own, "mx", AGES);
    throw new InputError(`${label} has no rows for ${sex}s.`, lines[0].place);
  };
  return { label, year: parseInt(label), female: ratesOf("female"), male: ratesOf("male") };
}

/** Every population in the file of abridged rates. */
export function parseAbridgedRates(bytes: Uint8Array, file: string): HmdRates[] {
  return groups(csvLines(bytes, file, ABRIDGED_COLUMNS), nameOf).map(([name, own]) => {
    const code = codeOf(name, own[0]);
    const byPeriod = groups(own, (line) => line.period());
    const periods = byPeriod.map(([label, lines]) => periodFrom(label, lines));
    periods.sort((first, second) => first.year - second.year);
    return { code, name: hmdNames[code] ?? name, protocol: "v5", periods, missing: [] };
  });
}

const parsed = byContent<HmdRates[]>();

/**
 * Reads a population's death rates as HMD gave them in November 2009, in five-year periods and in
 * the age groups 0, 1-4, 5-9 and so on to 110+, from `hmd-2009-abridged/` in the data folder.
 */
export async function readAbridgedHmdRates(data: RawData, code: string): Promise<HmdRates> {
  const file = ABRIDGED_RATES;
  const bytes = await data.bytes(file);
  const populations = parsed(bytes, file, () => parseAbridgedRates(bytes, file));
  data.describe(file, { protocol: "v5" });
  const found = populations.find((population) => population.code === code);
  // A copy, which the step is free to change.
  if (found) return structuredClone(found);
  const codes = populations.map((population) => population.code).sort();
  throw new InputError(`There is no population ${quote(code)}.`, {
    file,
    hint: `${suggestPopulation(code, codes)} The file has ${codes.join(", ")}.`,
  });
}
