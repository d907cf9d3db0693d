// What the words in a table's headers and titles mean.
import type { Sex } from "../../demography/demography-types.js";

export const quantities = ["deaths", "exposures", "m", "q", "l", "d", "a", "e"] as const;
export const keys = ["age", "year", "sex", "population", "quantity"] as const;

/** What a column of numbers holds. */
export type Quantity = (typeof quantities)[number];
/** What a column of labels holds. */
export type Key = (typeof keys)[number];

/** What a header or title says of the numbers under it. */
export interface Facets {
  quantity?: Quantity;
  sex?: Sex;
  period?: string;
  /** The 1,000 of "per 1,000". */
  per?: number;
}

const keyNames: [Key, RegExp][] = [
  [
    "age",
    /^((exact|single) )?(ages?|x|alter|edad|eta)( ?(group|grp|interval|class|start|x|in years|years|last birthday))*$/,
  ],
  ["year", /^((calendar|ref|reference|time) )?(years?|yr|period|time|date|jahr|annee)$/],
  ["sex", /^(sex|gender|sexe|geschlecht)$/],
  [
    "population",
    /^(pop ?name|(country|region|state|area|location|population)( ?(name|code))?|geo|cntry|pop)$/,
  ],
  ["quantity", /^(quantity|indicator|measure|variable|element|function)$/],
];

const quantityNames: [Quantity, RegExp][] = [
  ["q", /^((death|mortality) )?prob(abilit(y|ies))?( of (dying|death)\b.*)?$/],
  ["m", /^((central|age specific) )*((death|mortality) )?rates?( of mortality)?$|^asdr$/],
  ["l", /^(number (of )?)?(survivors|surviving|lives|alive)\b/],
  ["d", /^(number dying|life table deaths)\b/],
  ["e", /^(life expectancy|expectation of life)\b/],
  ["deaths", /^((number|no) of )?deaths?( counts?)?$/],
  [
    "exposures",
    /^(exposures?( to risk)?|expos?|person ?years|(mid ?year )?pop(ulation)?( size)?|n ?x)$/,
  ],
];

const sexWords: [Sex, RegExp][] = [
  ["female", /\b(females?|women|girls)\b/],
  ["male", /\b(males?|men|boys)\b/],
  ["total", /\b(both( sexes)?|total|persons)\b/],
];
const sexLetters: Partial<Record<string, Sex>> = {
  f: "female",
  w: "female",
  m: "male",
  t: "total",
  b: "total",
  all: "total",
};

const PERIOD = /\b(1[5-9]|2[01])\d\d( ?(-|\/|to) ?\d\d(\d\d)?)?\b/g;
const PER =
  /\b(?:per|x) ?(1(?:[ ,.']?0){2,})\b|^(1(?:[ ,.']?0){2,}) ?|(‰|per thousand|per mille)|(%|per ?cent)/;

/** Lower case, without accents, and with `_` and camel case as spaces. */
const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z]{2})([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[‐-―−]/g, "-")
    .replaceAll("_", " ");

const wordsOf = (text: string): string => text.replace(/[^\p{L}\d]+/gu, " ").trim();

export function keyNamed(header: string): Key | undefined {
  const words = wordsOf(plain(header));
  return keyNames.find(([, name]) => name.test(words))?.[0];
}

export function sexNamed(label: string): Sex | undefined {
  const text = plain(label).trim();
  const found = sexWords.filter(([, words]) => words.test(text)).map(([sex]) => sex);
  // In "total males", the total is over something else.
  const named = found.length > 1 ? found.filter((sex) => sex !== "total") : found;
  return named.length === 1 ? named[0] : sexLetters[text];
}

function perNamed(text: string): number | undefined {
  const match = PER.exec(text);
  if (!match) return undefined;
  const digits = match.at(1) ?? match.at(2);
  return digits ? Number(digits.replace(/\D/g, "")) : match.at(3) ? 1000 : 100;
}

/** The letter of a symbol such as `qx`, `q(x)` or `nqx`. */
export const symbolIn = (words: string): string | undefined =>
  /^(?:[n15] ?)?([a-z])(?: ?x(?: n)?)?$/.exec(wordsOf(words.toLowerCase()))?.[1];

function quantityNamed(text: string): Quantity | undefined {
  if (/\b(margin|error|lower|upper)\b/.test(text)) return undefined;
  const [outside, inside = ""] = [text.replace(/\(.{2,}\)/, ""), /\((.{2,})\)/.exec(text)?.[1]];
  const symbol = symbolIn(outside) ?? symbolIn(inside);
  const named = quantityNames.find(([, name]) => name.test(wordsOf(outside)))?.[0];
  return named ?? quantities.find((quantity) => quantity === symbol);
}

/** A header such as `qx`, `Deaths, female` or `1950`. `understood` is false if it says more. */
export function readHeader(header: string): Facets & { understood: boolean } {
  const text = plain(header).trim();
  const per = perNamed(text);
  const period = text.replace(/^[xy](?=\d{4}$)/, "").match(PERIOD)?.[0];
  let sex = text.length > 1 || text === "f" ? sexNamed(text) : undefined;
  let rest = text
    .replace(/^[xy]\d{4}$/, "")
    .replace(PER, "")
    .replace(PERIOD, "");
  for (const [, words] of sexWords) rest = rest.replace(words, "");
  if (sex && text in sexLetters) rest = "";
  const [, first, last] = /^([fmt])[ .]\w\w|\w[ .]([fmt])$/.exec(rest.trim()) ?? [];
  if (!sex && (first || last)) {
    sex = sexLetters[first || last];
    rest = first ? rest.trim().slice(1) : rest.trim().slice(0, -1);
  }
  // "Deaths per 1,000" are rates.
  const named = quantityNamed(
    per ? rest.replace(/\b(population|people|person years)\b/, "") : rest,
  );
  const quantity = per && named === "deaths" ? "m" : named;
  const understood = quantity !== undefined || /^(values?|obs value)?$/.test(wordsOf(rest));
  return { quantity, sex, period, per, understood };
}

const titleWords: [Quantity, RegExp][] = [
  ["q", /\b(probabilit(y|ies)|n?qx)\b|\bq\(x\)/],
  ["m", /\b((death|mortality) rates?|n?mx)\b|\bm\(x\)/],
  ["l", /\b(survivors|lx)\b|\bl\(x\)/],
  ["deaths", /\bdeaths\b(?! per)/],
  ["exposures", /\bexposures?\b/],
];

/** What a title, or the name of a sheet or file, says beyond doubt. */
export function readTitle(title: string): Facets {
  const text = plain(title);
  if (/^\W*(source|notes?)\b/.test(text)) return {};
  const named = titleWords.filter(([, words]) => words.test(text));
  const isDated = /download|updat|releas|generat|extract|export|modif|©|\d{4}-\d\d-\d\d/.test(text);
  const periods = isDated ? [] : (text.match(PERIOD) ?? []);
  return {
    ...(named.length === 1 && { quantity: named[0][0] }),
    ...(text.length > 1 && sexNamed(text) && { sex: sexNamed(text) }),
    ...(periods.length === 1 && { period: periods[0] }),
    ...(/\bper\b/.test(text) && perNamed(text) && { per: perNamed(text) }),
  };
}
