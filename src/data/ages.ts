// Ages and age groups, as publishers label them.
import { plain } from "./plain-text.js";

/** No life table goes beyond this; a larger "age" is a year or a code. */
export const OLDEST_AGE = 200;

/** An age or age group as a table labels it. */
export interface AgeLabel {
  readonly start: number;
  /** The second number of a range such as `1-4` or `0–1`, which tables use in two senses. */
  readonly end?: number;
  /** Whether it has no upper end, as in `110+`. */
  readonly open?: boolean;
  /** The date that a spreadsheet had made of it. */
  readonly date?: string;
}

/** An open group that starts wherever the other ages end, as SDMX's `Y_OPEN` does. */
export const REMAINING_AGES: AgeLabel = { start: OLDEST_AGE + 1, open: true };

/** What stands among ages without being one. */
export type NotAnAge = "total" | "unknown" | "infant";

const LONGEST_LABEL = 60;

const UNITS =
  /(?<![a-zа-я])(ages?|aged|group|agegroup|years?( of age| old)?|yrs?|jahren?|jahr|^alter|ans?|anos?|anni|jaar|ar|vuotta|vuotiaat|v|lat|lata|rok|roky|let|eves|ev|edad|de|da|von|from|dan|than|лет|года?)(?![a-zа-я])|[歳才年세岁]/g;
const BELOW =
  /^(?:<|under|less|lt|below|unter|moins|menos|menor(?:es)?|meno(?:di)?|jonger|alle|ponizej|до)(?:d')?(\d+)$|^(\d+)未満$/;
const AND_OVER =
  /^(?:>=|≥|ge)(\d+)$|^(\d+)(?:\+|-|~|plus|p|w|以上|(?:and|or|&|und|oder|u\.|et|ou|y|o|e|of|en|och|og|eller|i|a|ja|tai|lub|и)(?:over|older|above|more|up|mehr|alter|daruber|plus|\+|mas|mais|piu|oltre|ouder|meer|aldre|aeldre|eldre|derover|mer|wiecej|vice|yli|старше|более))$/;
const ABOVE = /^(?:>|over|above|uber|plus|mas|mais|oltre)(\d+)$/;
const RANGE = /^(\d+)(?:-+|~|〜|to|t|bis|a|al|tot|till?|до)(\d+)$/;
const HALF_OPEN = /^(\d+)(?:bisunter|to<|tounder|-<|-unter)(\d+)$|^\[(\d+),(\d+)[)[]$/;

const numbersIn = (match: RegExpExecArray | null): number[] =>
  match?.slice(1).filter(Boolean).map(Number) ?? [];

/** A label without its words for years and age, the prefix of a code, or spaces. */
const bareOf = (label: string): string =>
  plain(
    label
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replace(/(?<=\d)_(?=\d)/, "-"),
  )
    .replace(/^(y ?(?=\d|lt|ge)|(age ?group )?age(?=lt)|alt(?=\d)|x(?=\d{1,3}$))/, "")
    .replace(UNITS, "")
    .replace(/[\s*]|\.{2,}$|\((\d|[a-z])\)$/g, "")
    .replace(/(\d)[.,]0+$/, "$1");

function readAge(text: string): AgeLabel | undefined {
  if (/^\d+$/.test(text)) return { start: Number(text) };
  if (/^\d(\.\d+)?e\+\d+$/.test(text) && Number.isInteger(Number(text)))
    return { start: Number(text) };
  const range = numbersIn(RANGE.exec(text));
  if (range.length > 0)
    return range[1] >= range[0] ? { start: range[0], end: range[1] } : undefined;
  const [start, limit] = numbersIn(HALF_OPEN.exec(text));
  if (limit > start) return { start, end: limit - 1 };
  const [below] = numbersIn(BELOW.exec(text));
  if (below > 0) return below === 1 ? { start: 0 } : { start: 0, end: below - 1 };
  const [upTo] = numbersIn(/^(?:<=|≤)(\d+)$/.exec(text));
  if (upTo >= 0) return { start: 0, end: upTo };
  const [from] = numbersIn(AND_OVER.exec(text));
  if (from >= 0) return { start: from, open: true };
  // "Over 84" and "over 85" both stand for the usual 85+.
  const [above] = numbersIn(ABOVE.exec(text));
  if (above >= 0) return { start: above % 5 === 4 ? above + 1 : above, open: true };
  if (/^12(-|to)23months$/.test(text)) return { start: 1 };
  return /^(y?open|open-?ended(class)?)$/.test(text) ? REMAINING_AGES : undefined;
}

const MONTHS = [
  /^(jan|ene|gen)/,
  /^f[e]/,
  /^(mar|mrz|mrt)/,
  /^a[pvb]r/,
  /^(ma[yijg]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|aou|ago)/,
  /^se[pt]/,
  /^(o[ckt]t|out)/,
];

/** The two numbers that a spreadsheet took for a day and a month, or for a month and a year. */
function numbersOfDate(text: string): number[][] {
  const named = /^(\d{1,2})[-. ]+([a-z]+)\.?(?:[- ]\d{2,4})?$|^([a-z]+)\.?[-. ]+(\d\d)$/.exec(text);
  if (named) {
    const month = MONTHS.findIndex((name) => name.test(named.at(2) ?? named[3])) + 1;
    return [[month, Number(named.at(1) ?? named[4])]];
  }
  const iso = numbersIn(/^(\d{4})-(\d\d)-(\d\d)(?:[ t]00:00.*)?$/.exec(text));
  const local = numbersIn(/^(\d\d?)[/.](\d\d?)[/.](\d\d|\d{4})$/.exec(text));
  const [year, ...others] = iso.length > 0 ? iso : local.reverse();
  return [others, ...others.map((number) => [number, year % 100])];
}

/** Only these three of the usual groups can be mistaken for a date. */
const DATED_GROUPS = [
  { start: 1, end: 4 },
  { start: 5, end: 9 },
  { start: 10, end: 14 },
];

function readDate(label: string): AgeLabel | undefined {
  for (const numbers of numbersOfDate(plain(label))) {
    const group = DATED_GROUPS.find(
      ({ start, end }) => numbers.includes(start) && numbers.includes(end),
    );
    if (group) return { ...group, date: label };
  }
  return undefined;
}

/**
 * Reads `85`, `1-4`, `0–1`, `<1`, `100 and over`, `5 bis unter 10 Jahre`, `Y_GE85` and their like,
 * and the dates that spreadsheets make of `1-4`, `5-9` and `10-14`.
 */
export function parseAge(label: string): AgeLabel | undefined {
  if (label.length > LONGEST_LABEL) return undefined;
  // SDMX can write a code and its name together, as in `Y1: 1 year`.
  const age =
    readAge(bareOf(label.replace(/^(Y[\w-]+): ?.+|^[A-Z\d_-]+: (.+)/, "$1$2"))) ?? readDate(label);
  if (!age || age === REMAINING_AGES) return age;
  if (age.start > OLDEST_AGE) return undefined;
  if ((age.end ?? 0) <= OLDEST_AGE) return age;
  return age.end === 999 ? { start: age.start, open: true } : undefined;
}

const NOT_AGES: readonly [NotAnAge, RegExp][] = [
  [
    "total",
    /^ ?(total[te]?|totaal|totais|all|sum|summe|t$|insgesamt|zusammen|gesamt|ensemble|tous|tod[ao]s|tutte|alle|samtliga|i alt|yhteensa|ogolem|razem|celkem|всего|age.standardi[sz]ed)(?![a-z])|総数|合計|^計/,
  ],
  [
    "unknown",
    /^( [uxz]$|unk|unknown|ns|not (stated|specified|known)|unspecified|unbekannt|ohne angabe|inconnu|non (declare|precise|indicat[ao])|no (consta|especificad[ao])|desconocid[ao]|ignorad[ao]|onbekend|okand|uoplyst|不詳)(?![a-z])/,
  ],
  [
    "infant",
    /^[<\d][\d <-]*(to \d+ )?(hours?|days?|weeks?|months?|tage?|wochen?|monate?|jours?|mois|dias?|mes(es|i)?|日|週|[かヶ]?月)$|neonatal$/,
  ],
];

/** Whether a label among the ages is that of a total, of unknown ages, or of a part of infancy. */
export function parseNotAnAge(label: string): NotAnAge | undefined {
  if (label.length > LONGEST_LABEL) return undefined;
  const text = plain(label).replace(/^ages? (?!.?stand)/, "");
  return NOT_AGES.find(([, words]) => words.test(text))?.[0];
}
