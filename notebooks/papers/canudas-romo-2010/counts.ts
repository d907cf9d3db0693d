// Tables 2 and 3: how often each country held the records.
import { groups } from "d3-array";
import type { Result } from "modal-age";
import { measures, type RecordRow } from "./measures.js";

/** The rows of the paper's Table 2. */
export const holderNames: Record<string, string> = {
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

/** The rows of its Table 3. */
export const sweepers = ["DNK", "ISL", "JPN", "NZL_NM", "NOR", "SWE"];

export const countId = (table: number, code: string, sex: string, what: string): string =>
  `table-${table}/${code}/${sex}/1840-2005/years-holding-${what}`;

/** The years in which one country held all the records of a sex, or of both. */
export function sweeps(rows: readonly RecordRow[], sex: string): RecordRow[] {
  const own = rows.filter((row) => sex === "both" || row.sex === sex);
  return groups(own, ({ year }) => year)
    .filter(([, held]) => held.every(({ holder }) => holder === held[0].holder))
    .map(([, held]) => held[0]);
}

/** Every count of Tables 2 and 3. As in the paper, a total is that of the rows shown. */
export function countResults(rows: readonly RecordRow[]): Result[] {
  const count = (some: readonly RecordRow[], codes: string[], code: string): number =>
    some.filter(({ holder }) => (code === "all" ? codes.includes(holder) : holder === code)).length;
  const listed = Object.keys(holderNames);
  const held = ["female", "male"].flatMap((sex) =>
    [...measures, "sum"].flatMap((what) => {
      const own = rows.filter((row) => row.sex === sex && (what === "sum" || row.measure === what));
      return [...listed, "all"].map((code) => ({
        id: countId(2, code, sex, what),
        computed: count(own, listed, code),
      }));
    }),
  );
  const swept = ["female", "male", "both"].flatMap((sex) =>
    [...sweepers, "all"].map((code) => ({
      id: countId(3, code, sex, "all-three"),
      computed: count(sweeps(rows, sex), sweepers, code),
    })),
  );
  const early = sweeps(rows, "both").filter(({ year }) => year < 1900);
  const norway = {
    id: "table-3/NOR/both/1840-1899/years-holding-all-three",
    computed: count(early, [], "NOR"),
  };
  return [...held, ...swept, norway];
}

/** Whether New Zealand's series may have held this record when it began in 1876, not in 1901. */
export const isLost = ({ year }: RecordRow): boolean => year >= 1876 && year <= 1900;

/** The records, had New Zealand held these measures in all of its lost years. */
export function withNewZealand(rows: readonly RecordRow[], held: readonly string[]): RecordRow[] {
  return rows.map((row) =>
    isLost(row) && held.includes(row.measure) ? { ...row, holder: "NZL_NM" } : row,
  );
}
