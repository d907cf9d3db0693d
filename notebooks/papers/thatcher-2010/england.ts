// The official life tables of England and Wales, each under its middle year.
import { sort } from "d3-array";
import {
  average,
  hmdLifeTable,
  readHmd,
  readLifeTables,
  type LabelledLifeTable,
  type LifeTable,
  type RawData,
} from "modal-age";
import { sexes } from "./periods.js";

export interface EnglishTable {
  sex: string;
  year: number;
  lives: LifeTable;
}

function underMiddleYear({ sex, period, table }: LabelledLifeTable): EnglishTable {
  const year = Math.ceil(average(String(period).split("-"), Number));
  return { sex: String(sex), year, lives: table };
}

/** The interim life tables for these periods, such as "1990-1992". */
export async function interimTables(data: RawData, periods: string[]): Promise<EnglishTable[]> {
  const all = await readLifeTables(data, "england-wales/ons-england-wales.xlsx");
  return all.filter(({ period }) => periods.includes(String(period))).map(underMiddleYear);
}

/** The tables that the paper cites for its Table 2. HMD stands in for that of 1920-22. */
export async function englishLifeTables(data: RawData): Promise<EnglishTable[]> {
  const decennial = await readLifeTables(data, "england-wales/english-life-tables.csv");
  const interim = await interimTables(data, ["2000-2002", "2003-2005"]);
  const hmd = await readHmd(data, "GBRTENW");
  const official = [...decennial.map(underMiddleYear), ...interim];
  return sexes.flatMap((sex) => {
    const standIn = { sex, year: 1921, lives: hmdLifeTable(hmd, { sex, years: [1920, 1922] }) };
    return sort([...official.filter((found) => found.sex === sex), standIn], ({ year }) => year);
  });
}
