// Tables 2 and 3: how often each country held the records.
import { groups, rollups } from "d3-array";
import { listed, rowsWith, type Result } from "modal-age";
import { measures, sexes, type Measure, type RecordRow } from "./measures.js";

/** The rows of the paper's Table 2. */
const inTable2: Record<string, string> = {
  AUS: "Australia",
  BEL: "Belgium",
  CAN: "Canada",
  DNK: "Denmark",
  FRATNP: "France",
  ISL: "Iceland",
  JPN: "Japan",
  NLD: "Netherlands",
  NOR: "Norway",
  NZL_NM: "New Zealand",
  ESP: "Spain",
  SWE: "Sweden",
  CHE: "Switzerland",
};
const inTable3 = ["DNK", "ISL", "JPN", "NZL_NM", "NOR", "SWE"];

const names: Record<string, string> = {
  ...inTable2,
  AUT: "Austria",
  GBR_NIR: "Northern Ireland",
  HKG: "Hong Kong",
  ISR: "Israel",
  ITA: "Italy",
  LTU: "Lithuania",
  all: "Total",
};
export const nameOf = (code: string): string => names[code] ?? code;

/** Each country with its records. As in the paper, the total is that of the countries listed. */
function byCountry(rows: readonly RecordRow[], codes: readonly string[]) {
  const each = codes.map((code) => ({ code, held: rows.filter(({ holder }) => holder === code) }));
  return [...each, { code: "all", held: each.flatMap(({ held }) => held) }];
}

/** One country's counts of years, for one sex. */
type Counts<Field extends string> = { code: string; country: string; sex: string } & Record<
  Field,
  number
>;

/** The rows of Table 2. */
export function yearsHeld(rows: readonly RecordRow[]): Counts<Measure | "sum">[] {
  return sexes.flatMap((sex) =>
    byCountry(rowsWith(rows, { sex }), Object.keys(inTable2)).map(({ code, held }) => {
      const [M, Md, e0] = measures.map((measure) => rowsWith(held, { measure }).length);
      return { code, country: nameOf(code), sex, M, Md, e0, sum: held.length };
    }),
  );
}

/** One row for each year in which a single country held all of these records. */
export function sweeps(rows: readonly RecordRow[]): RecordRow[] {
  return groups(rows, ({ year }) => year)
    .filter(([, held]) => held.every(({ holder }) => holder === held[0].holder))
    .map(([, held]) => held[0]);
}

/** The rows of Table 3. */
export function yearsSwept(rows: readonly RecordRow[]): Counts<"years">[] {
  return ([...sexes, "both"] as const).flatMap((sex) => {
    const swept = sweeps(sex === "both" ? rows : rowsWith(rows, { sex }));
    return byCountry(swept, inTable3).map(({ code, held }) => ({
      code,
      country: nameOf(code),
      sex,
      years: held.length,
    }));
  });
}

/** What Table 3 and its note say of the years in which one country held all six records. */
export function sixRecords(rows: readonly RecordRow[]): Result[] {
  const yearsOf = (holder: string) => rowsWith(sweeps(rows), { holder }).map(({ year }) => year);
  const since1900 = (holder: string) => listed(yearsOf(holder).filter((year) => year >= 1900));
  const norwayBefore1900 = yearsOf("NOR").filter((year) => year < 1900);
  return [
    { id: "table-3/ISL/both/year", computed: since1900("ISL") },
    { id: "table-3/NOR/both/year", computed: since1900("NOR") },
    { id: "table-3/NOR/both/1840-1899/years-holding-all-three", computed: norwayBefore1900.length },
  ];
}

/** The holders of some records, from the most frequent to the least. */
export function ranking(
  rows: readonly RecordRow[],
): { code: string; years: number; text: string }[] {
  return rollups(
    rows,
    (held) => held.length,
    ({ holder }) => holder,
  )
    .map(([code, years]) => ({ code, years, text: `${nameOf(code)} ${years}` }))
    .sort((first, second) => second.years - first.years);
}
