import { suggest } from "../../errors.js";

/** The name in the titles of each population's files, which do not give its code. */
export const hmdNames: Partial<Record<string, string>> = {
  AUS: "Australia",
  AUT: "Austria",
  BEL: "Belgium",
  BGR: "Bulgaria",
  BLR: "Belarus",
  CAN: "Canada",
  CHE: "Switzerland",
  CHL: "Chile",
  CZE: "Czechia",
  DEUTE: "East Germany",
  DEUTNP: "Germany",
  DEUTW: "West Germany",
  DNK: "Denmark",
  ESP: "Spain",
  EST: "Estonia",
  FIN: "Finland",
  FRACNP: "France, Civilian Population",
  FRATNP: "France, Total Population",
  GBRCENW: "England and Wales, Civilian National Population",
  GBRTENW: "England and Wales, Total Population",
  GBR_NIR: "Northern Ireland",
  GBR_NP: "United Kingdom",
  GBR_SCO: "Scotland",
  GRC: "Greece",
  HKG: "Hong Kong",
  HRV: "Croatia",
  HUN: "Hungary",
  IRL: "Ireland",
  ISL: "Iceland",
  ISR: "Israel, Total Population",
  ITA: "Italy",
  JPN: "Japan",
  KOR: "Republic of Korea",
  LTU: "Lithuania",
  LUX: "Luxembourg",
  LVA: "Latvia",
  NLD: "Netherlands",
  NOR: "Norway",
  NZL_MA: "New Zealand -- Maori",
  NZL_NM: "New Zealand -- Non-Maori",
  NZL_NP: "New Zealand",
  POL: "Poland",
  PRT: "Portugal",
  RUS: "Russia",
  SVK: "Slovakia",
  SVN: "Slovenia",
  SWE: "Sweden",
  TWN: "Taiwan",
  UKR: "Ukraine",
  USA: "The United States of America",
};

/** The code of the population whose files have this title. */
export function codeOfName(name: string): string | undefined {
  return Object.keys(hmdNames).find((code) => hmdNames[code] === name);
}

const sortedLetters = (code: string): string => code.split("").sort().join("");

/** Whether a code is that of a whole nation, which has other series for its parts. */
const isWholeNation = (code: string): boolean => /(TNP|_NP|TENW)$/.test(code);

/** A hint that names the code which was probably meant by a mistyped code, or by a name. */
export function suggestPopulation(asked: string, codes: readonly string[]): string {
  const capitals = asked.toUpperCase();
  const likenesses = [
    (code: string) => code.startsWith(capitals),
    (code: string) => sortedLetters(code) === sortedLetters(capitals),
    (code: string) => hmdNames[code]?.toUpperCase().includes(capitals),
  ];
  const alike = likenesses.map((isAlike) => codes.filter(isAlike)).find(({ length }) => length > 0);
  if (!alike) return suggest(capitals, codes);
  // The last in order, so that the United Kingdom comes before England and Wales.
  return suggest(capitals, [alike.filter(isWholeNation).sort().at(-1) ?? alike[0]]);
}
