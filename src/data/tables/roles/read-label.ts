// What a header, a title or the label of a row says of the numbers that it stands over.
import type { Sex } from "../../../demography/demography-types.js";
import { plain, remembered, spaced, unaccented, wordsOf } from "../../plain-text.js";
import { takeUnit } from "../values/units.js";
import {
  FILLER_WORDS,
  KEY_WORDS,
  LIMIT_WORDS,
  NOT_MORTALITY,
  QUANTITY_WORDS,
  SEX_WORDS,
  TOTAL_WORDS,
  type KeyKind,
  type Quantity,
} from "./vocabulary.js";

/** What is known of some numbers. */
export interface Facets {
  quantity?: Quantity;
  sex?: Sex;
  period?: string;
  /** The 1,000 of "per 1,000", or the 0.001 of "thousands". */
  per?: number;
}

export interface Label extends Facets {
  /** The symbol that names the quantity, with its letter case, such as `Lx` or `qy`. */
  symbol?: string;
  /** Whether it names something other than mortality, such as a prevalence or an upper limit. */
  isOther: boolean;
  /** Its words that name no quantity, sex, period or unit. */
  rest: string;
}

/** No header is longer, and the patterns are slow on pages of notes. */
const LONGEST_LABEL = 300;

const YEAR = "(?:1[5-9]|2[01])\\d\\d";
export const PERIOD = new RegExp(
  `(?<![\\d.,])${YEAR}(?: ?(?:--?|/|to) ?\\d\\d(?:\\d\\d)?)?(?![\\da-z]|[.,]\\d)`,
  "g",
);

const SYMBOL =
  /(?<![\p{L}\d])(?:[n15] ?)?(ll|e[°o0]|[qmldeaptnkcsr]) ?(?:\( ?([xy])(?: ?, ?[n15])? ?\)|([xy])n?)(?![\p{L}])/iu;
const LONE_LETTER = /^\s*(?:n ?)?([qmldeap])\s*$/i;
const SYMBOL_OR_LETTER = new RegExp(`${LONE_LETTER.source}|${SYMBOL.source}`, "iu");
const SYMBOLS: Partial<Record<string, Quantity>> = {
  q: "q",
  m: "m",
  l: "l",
  ll: "L",
  d: "d",
  e: "e",
  a: "a",
  p: "p",
  t: "T",
  n: "exposures",
  k: "exposures",
};

/** The WHO's codes for the columns of a life table, from LIFE_0000000029 on. */
const WHO_CODES: readonly Quantity[] = ["m", "q", "l", "d", "L", "T", "e"];

function symbolIn(text: string): { symbol: string; quantity?: Quantity } | undefined {
  const match = LONE_LETTER.exec(text) ?? SYMBOL.exec(text);
  if (!match) return undefined;
  const letter = match[1].replace(/^(e).$/i, "$1");
  const index = (match.at(2) ?? match.at(3) ?? "x").toLowerCase();
  // Only a few symbols have a twin in y, and "my", "ay" and "ny" are words and codes.
  if (index === "y" && !/^[qlde]$/i.test(letter)) return undefined;
  return { symbol: letter + index, quantity: SYMBOLS[letter.toLowerCase()] };
}

/** A text's words, and the same with the hyphens of broken words closed up. */
const spellingsOf = (text: string): string[] => [
  wordsOf(text),
  wordsOf(text.replace(/(?<=\p{L})-\s*(?=\p{L})/gu, "")),
];

/** Every quantity that a plain text names in words, the most particular first. */
export function quantitiesIn(text: string): Quantity[] {
  const spellings = spellingsOf(text);
  const named = QUANTITY_WORDS.filter(([, words]) => spellings.some((one) => words.test(one)));
  return [...new Set(named.map(([quantity]) => quantity))];
}

/** The sexes that a plain text names in so many words. */
export function sexesIn(text: string): Sex[] {
  const words = wordsOf(text);
  return SEX_WORDS.filter(([, names]) => names.test(words)).map(([sex]) => sex);
}

const everywhere = (pattern: RegExp): RegExp => new RegExp(pattern.source, "gu");
const SEXES_EVERYWHERE = [...SEX_WORDS.map(([, words]) => words), TOTAL_WORDS].map(everywhere);
const SEX_LETTERS: Partial<Record<string, Sex>> = {
  f: "female",
  w: "female",
  m: "male",
  t: "total",
  b: "total",
};

export const withoutSexes = (text: string): string =>
  SEXES_EVERYWHERE.reduce((rest, words) => rest.replace(words, " "), text);

const saysNothing = (word: string): boolean =>
  FILLER_WORDS.test(word) ||
  /^(\d|prob|probabilit.*|dying|life|table|between)$/.test(word) ||
  quantitiesIn(word).length > 0;

/** The words of a label, as it spells them, that are still in what is left of its plain text. */
function restOf(label: string, left: string): string {
  const kept = new Set(wordsOf(left).split(" "));
  const words = wordsOf(spaced(label)).split(" ");
  const own = words.filter((word) => kept.has(plain(word)));
  const says = own.map((word) => word !== "" && !saysNothing(plain(word)));
  return own.slice(says.indexOf(true), says.lastIndexOf(true) + 1).join(" ");
}

function chooseQuantity(
  inWords: Quantity | undefined,
  bySymbol: Quantity | undefined,
  symbol = "",
): Quantity | undefined {
  if (inWords === undefined || symbol === "") return inWords ?? bySymbol;
  // Dx, Ex and Px also stand for counts, and Lx differs from lx only by its case.
  if (inWords === "deaths" && bySymbol === "d") return inWords;
  if (inWords === "exposures" && bySymbol !== "l" && bySymbol !== "T") return inWords;
  if (bySymbol === "l" && (inWords === "L" || inWords === "exposures")) return "L";
  return bySymbol;
}

function read(label: string): Label {
  const code = /LIFE_0+(\d\d)$/.exec(label)?.[1];
  if (code) return { quantity: WHO_CODES[Number(code) - 29], isOther: false, rest: "" };
  const cased = spaced(unaccented(label)).replace(/^[xy](?=\d{4})/i, "");
  const { symbol, quantity: bySymbol } = symbolIn(cased.replace(/^10+ ?/, "")) ?? {};
  const { per, rest: unitless } = takeUnit(plain(cased));
  const dated = unitless.replace(/^(\d{4})[. ](?=\d{4}$)/, "$1-");
  const period = dated.match(PERIOD)?.[0];
  const undated = dated
    .replace(PERIOD, " ")
    .replace(symbol === undefined ? "" : SYMBOL_OR_LETTER, " ");
  const words = wordsOf(withoutSexes(undated));
  // As in `mx_f` and `M.deaths`.
  const letter = /^([fmtbw]) (?=\S\S)|(?:^| )([fmtbw])$/.exec(words)?.slice(1).find(Boolean);
  const left = letter
    ? words.replace(new RegExp(`^${letter} |(^| )${letter}$`), "")
    : withoutSexes(undated);
  const named = chooseQuantity(quantitiesIn(left).at(0), bySymbol, symbol);
  const rest = restOf(label, left);
  const sexes = sexesIn(undated);
  const isTotal = rest === "" && TOTAL_WORDS.test(wordsOf(undated));
  const byLetter = letter && rest === "" ? SEX_LETTERS[letter] : undefined;
  const sex =
    sexes.length > 1 ? "total" : (sexes.at(0) ?? byLetter ?? (isTotal ? "total" : undefined));
  const isLimit =
    LIMIT_WORDS.test(words) &&
    (named !== undefined ||
      !/[a-z]/.test(words.replace(everywhere(LIMIT_WORDS), "").replace(/\bvalue\b/, "")));
  const isOther =
    isLimit || NOT_MORTALITY.test(words) || (symbol !== undefined && named === undefined);
  // "Deaths per 1,000" are rates.
  const quantity = named === "deaths" && per !== undefined && per > 1 ? "m" : named;
  return { quantity: isOther ? undefined : quantity, symbol, sex, period, per, isOther, rest };
}

/** Reads a header such as `qx`, `Deaths, female`, `Sterbewahrscheinlichkeit` or `1950`. */
export const readLabel = remembered((label: string): Label => read(label.slice(0, LONGEST_LABEL)));

/** What kind of labels a column with this header holds, if its words tell. */
export const keyNamed = remembered((header: string): KeyKind | undefined => {
  const words = wordsOf(plain(header.slice(0, LONGEST_LABEL)));
  return KEY_WORDS.find(([, names]) => names.test(words))?.[0];
});

/** Whether a header is that of a column of ages, and not of a quantity at each age. */
export function namesAge(header: string): boolean {
  if (keyNamed(header) !== "age") return false;
  const { quantity } = readLabel(header);
  return quantity === undefined || /^(age|alter|leeftijd|edad|eta)\b/.test(plain(header));
}
