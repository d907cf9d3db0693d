// The sexes of a column of labels, which may be words, letters or numbers.
import type { Sex } from "../../../demography/demography-types.js";
import { parseNotAnAge } from "../../ages.js";
import { plain, wordsOf } from "../../plain-text.js";
import { sexesIn } from "./read-label.js";
import { TOTAL_WORDS } from "./vocabulary.js";

/** The sex that each code stands for, as in `{ 1: "female", 2: "male" }`. */
export type SexCodes = Readonly<Partial<Record<string, Sex>>>;

const LETTERS: SexCodes = {
  m: "male",
  h: "male",
  f: "female",
  w: "female",
  v: "female",
  k: "female",
  t: "total",
  b: "total",
  all: "total",
  tot: "total",
  hm: "total",
  mf: "total",
};

/** The numbers of ISO 5218, and those that publishers add for both sexes. */
const NUMBERS: SexCodes = { 1: "male", 2: "female", 0: "total", 3: "total", 9: "total" };

export const isSexNumber = (label: string): boolean => /^\d$/.test(label);

/** The sex that a label names in words or by a letter. */
export function sexNamed(label: string): Sex | undefined {
  const words = wordsOf(plain(label));
  const sexes = sexesIn(words);
  if (sexes.length > 0) return sexes.length > 1 ? "total" : sexes[0];
  if (TOTAL_WORDS.test(words)) return "total";
  return Object.hasOwn(LETTERS, words) ? LETTERS[words] : undefined;
}

/** Whether a label stands for people whose sex is not known. */
export const isUnknownSex = (label: string): boolean =>
  /^u$/i.test(label) || parseNotAnAge(label) === "unknown";

/** The sex of each label of a column. The labels together settle what one alone leaves open. */
export function sexesOf(
  labels: readonly string[],
  codes: SexCodes = {},
): Map<string, Sex | undefined> {
  const has = (label: string): boolean => labels.some((one) => one.toLowerCase() === label);
  // 0 and 1 are the two sexes in either order, and a 9 beside a total is an unknown sex.
  const numbersAreKnown = !has("0") || has("2");
  const sexOf = (label: string): Sex | undefined => {
    if (Object.hasOwn(codes, label)) return codes[label];
    if (isSexNumber(label)) return numbersAreKnown ? NUMBERS[label] : undefined;
    // In Spanish and Portuguese, H is for men and M for women.
    return has("h") && /^m$/i.test(label) ? "female" : sexNamed(label);
  };
  return new Map(labels.map((label) => [label, sexOf(label)]));
}
