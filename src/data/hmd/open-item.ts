import { InputError } from "../../errors.js";
import { byContent } from "../by-content.js";
import { quote } from "../encoding.js";
import type { RawData } from "../raw-data.js";
import { openHmd, type HmdPart } from "./parse-hmd.js";
import type { HmdPeriod } from "./read-periods.js";

export const SEXES = ["female", "male"] as const;

/** How HMD names the file of each content. */
export const ITEMS = { deaths: "Deaths", exposures: "Exposures", rates: "Mx" } as const;

export type Item = keyof typeof ITEMS;

/** Where the data folder keeps one of a population's files. */
export const itemPath = (source: string, code: string, item: Item): string =>
  `${source}/${code}/${ITEMS[item]}_1x1.txt`;

/** Refuses a file that does not hold this content, by period and for each sex. */
export function expectContent({ file, header }: HmdPart, item: Item): void {
  const fail = (problem: string) => new InputError(problem, { file, line: 1 });
  if (header.content !== item) throw fail(`The title does not say that these are ${item}.`);
  if (header.cohort) throw fail(`These ${item} are by cohort, not by period.`);
  const absent = SEXES.find((sex) => !header.columns.includes(sex));
  if (absent) throw fail(`There is no column "${absent}".`);
}

/** The part, parsed once. Each reader gets arrays of its own, which it is free to change. */
function readingOnce(part: HmdPart): HmdPart {
  let periods: HmdPeriod[] | undefined;
  function read(): HmdPeriod[] {
    periods ??= part.read();
    const ages = [...periods[0].ages];
    return periods.map((period) => {
      const values = SEXES.map((sex) => [sex, period.values[sex].slice()] as const);
      return { ...period, ages, values: Object.fromEntries(values) };
    });
  }
  return { ...part, read };
}

const opened = byContent<HmdPart[]>();

/** Opens one of a population's files, and notes its date and protocol for the provenance. */
export async function openItem(
  data: RawData,
  source: string,
  code: string,
  item: Item,
): Promise<HmdPart> {
  const file = itemPath(source, code, item);
  const bytes = await data.bytes(file);
  const parts = opened(bytes, file, () => openHmd(bytes, file).map(readingOnce));
  const part = parts.find((found) => (found.code ?? code) === code);
  if (!part) throw new InputError(`No row is for ${quote(code)}.`, { file });
  data.describe(file, { date: part.header.date, protocol: part.header.protocol });
  return part;
}

/** A population's full name. The title of a pooled file has none, so its code stands in. */
export function nameIn(part: HmdPart, code: string): string {
  return part.code ?? (part.header.name || code);
}
