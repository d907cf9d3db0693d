// The units of a column. A unit is the number by which the file's values must be divided.

/** The units that a user can give to a column. */
export const units = {
  one: 1,
  percent: 100,
  "per-1000": 1000,
  "per-10000": 10_000,
  "per-100000": 100_000,
  "per-1000000": 1_000_000,
  thousands: 0.001,
  millions: 0.000_001,
} as const;

/** The unit of a column: as it stands, a rate per so many, or a count in thousands or millions. */
export type Unit = keyof typeof units;

export const unitNames = Object.keys(units) as Unit[];

export const unitNameOf = (per: number): Unit | undefined =>
  unitNames.find((name) => units[name] === per);

export function describeUnit(per: number): string {
  if (per === 1) return "as it stands";
  if (per === 100) return "per cent";
  if (per > 1) return `per ${per.toLocaleString("en")}`;
  return `in ${unitNameOf(per) ?? `units of ${Math.round(1 / per).toLocaleString("en")}`}`;
}

const PER = "(?:per|pour|pro|je|por|pr\\.?|na|auf|на|x)";
const POWER = "(1(?:[ ,.']?0){2,})";
const THOUSANDS =
  /\b(thousands?|tausend|milliers|miles|migliaia|milhares|duizend(en|tallen)?|tusental|tys|in 1[ ,.]?000s?|000s)\b|['’]000\b|千人|тыс/;

/** Each way to name a unit in plain text, with the unit where its digits do not give it. */
const UNIT_PHRASES: readonly [RegExp, number?][] = [
  [new RegExp(`(?<![a-z])${PER} ?${POWER}(?!\\d)`)],
  [new RegExp(`^${POWER} ?(?=[*x·]? ?n?[qm] ?\\(?[xy]\\b|\\)?$)`)],
  [new RegExp(`(?<=[qm]\\(?[xy]\\)?) ?[*×] ?${POWER}(?!\\d)`)],
  [/\b(per|pour|por) (100 ?k|cent mille|cien mil)\b|10万対/, 100_000],
  [/‰|\b(per|pour|por|pro) ?(thousand|mille?|mil|tusen)\b|千対/, 1000],
  [/(?<!9[05] ?)%|\b(per ?cent|prozent|pour ?cent|por ciento)\b/, 100],
  [/\b(per|pour|por|pro) (million|1 ?m)\b/, 1_000_000],
  [THOUSANDS, 0.001],
  [/\b(millions|millionen|millones|milioni)\b/, 0.000_001],
];

/** The unit that a label in plain text names, and the label without it. */
export function takeUnit(text: string): { per: number | undefined; rest: string } {
  for (const [phrase, unit] of UNIT_PHRASES) {
    const match = phrase.exec(text);
    if (!match) continue;
    const per = unit ?? Number(match[1].replace(/\D/g, ""));
    return { per, rest: text.replace(phrase, " ") };
  }
  return { per: undefined, rest: text };
}
