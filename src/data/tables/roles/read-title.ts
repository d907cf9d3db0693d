import type { Sex } from "../../../demography/demography-types.js";
import { anyOf, plain, wordsOf } from "../../plain-text.js";
import { takeUnit } from "../values/units.js";
import { PERIOD, quantitiesIn, sexesIn, type Facets } from "./read-label.js";
import { NOT_MORTALITY, TOTAL_WORDS, type Quantity } from "./vocabulary.js";

/** The moment of the year at which a population is counted. */
export type CountedAt = "start" | "middle" | "end";

export interface Title extends Facets {
  countedAt?: CountedAt;
  /** The word by which it names something other than mortality. */
  other?: string;
}

const LONGEST_TITLE = 250;
const REMARK =
  /^\W*(sources?|notes?|footnotes?|comments?|keywords|table reference|provider|quelle|fuente|fonte|bron)\b/;
const DATED =
  /download|updat|releas|generat|extract|export|modif|publish|erstellt|stand:|©|\d{4}-\d\d-\d\d|\d\d[./]\d\d[./]\d{4}/;
const LIFE_TABLE = anyOf(
  "life ?tables?|mortality|~sterbetafel~|tables? de mortalite|tablas? de mortalidad|tavol[ae] di mortalita|tabuas?|生命表",
);

const MOMENTS: readonly [CountedAt, RegExp][] = [
  [
    "middle",
    anyOf(
      "mean|average|mid|midyear|exposures?|person years|ju(ly|ne)|~durchschnitt~|mittlere|moyenne|media|gemiddelde|medel~|middel~",
    ),
  ],
  ["start", anyOf("jan(uar[yi]?|vier)?|pjan|enero|gennaio|janeiro|beginning|jahresanfang")],
  [
    "end",
    anyOf(
      "de[cz](ember|embre)?|31 12|diciembre|dicembre|dezembro|end of( the)? year|year end|jahresende",
    ),
  ],
];

const SYMBOLS: readonly [Quantity, RegExp][] = [
  ["q", /\bn?qx[fmb]?\b|\bq\(x\)|\bprobabilit(y|ies)\b(?! of surv)/],
  ["m", /\bn?mx[fmb]?\b|\bm\(x\)/],
  ["l", /\blx\b|\bl\(x\)/],
];

/** When a text says that a population was counted. */
export const momentIn = (text: string): CountedAt | undefined =>
  MOMENTS.find(([, words]) => words.test(wordsOf(plain(text))))?.[0];

function quantityIn(text: string, per: number | undefined): Quantity | undefined {
  const bySymbol = SYMBOLS.filter(([, symbol]) => symbol.test(text)).map(([quantity]) => quantity);
  const named = new Set([...quantitiesIn(text), ...bySymbol]);
  // Actuaries head a sheet of q with the bare word.
  if (/^\W*rates?\W*$/.test(text)) return undefined;
  // "Death rates of the population" are neither deaths nor a population.
  if (named.size > 1 || LIFE_TABLE.test(text)) named.delete("exposures");
  if (named.has("m") || named.has("q")) named.delete("deaths");
  if (named.size !== 1) return undefined;
  const [quantity] = named;
  return quantity === "deaths" && (per ?? 1) > 1 ? "m" : quantity;
}

function sexIn(text: string): Sex | undefined {
  const sexes = sexesIn(text);
  if (sexes.length > 0) return sexes.length === 1 ? sexes[0] : undefined;
  // As in the names of files: `mxF`, `qx_m`, `fltper`.
  const letter = /\b(?:[qml]x ?([fmb])|([fmb])ltper)\b/.exec(text)?.slice(1).find(Boolean);
  if (letter) return letter === "f" ? "female" : letter === "m" ? "male" : "total";
  return TOTAL_WORDS.test(wordsOf(text)) ? "total" : undefined;
}

/** Whether a line above a table is a source or a note, which says nothing of the table itself. */
export const isRemark = (title: string): boolean =>
  title.length > LONGEST_TITLE || REMARK.test(plain(title));

/** What a title, or the name of a sheet or a file, says beyond doubt. */
export function readTitle(title: string): Title {
  if (isRemark(title)) return {};
  const text = plain(title);
  const { per, rest } = takeUnit(text);
  const periods = DATED.test(text) ? [] : (rest.match(PERIOD) ?? []);
  const quantity = quantityIn(rest, per);
  const isOfMortality = LIFE_TABLE.test(text) && !/improvement/.test(text);
  const found: Title = {
    quantity,
    sex: sexIn(text),
    period: periods.length === 1 ? periods[0] : undefined,
    per,
    countedAt: quantity === "exposures" ? momentIn(title) : undefined,
    other: isOfMortality || quantity ? undefined : NOT_MORTALITY.exec(wordsOf(text))?.[0],
  };
  // What one title leaves open must not hide what an earlier one said.
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined));
}
