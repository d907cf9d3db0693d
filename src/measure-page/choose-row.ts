import type { Row } from "../measure/row.js";

export const rowKeys = ["population", "sex", "period"] as const;

export type RowKey = (typeof rowKeys)[number];

/** What the visitor last chose of each key. It may name a table that no longer exists. */
export type Wishes = Partial<Record<RowKey, string>>;

export interface RowChoice {
  row: Row;
  /** The values that each key can take, given those before it. */
  offered: Record<RowKey, string[]>;
}

export const labelOf = (row: Row, key: RowKey): string => row[key] ?? "not stated";

/** The row that was wished for, or else the first population and sex in its latest period. */
export function chooseRow(rows: readonly Row[], wishes: Wishes): RowChoice {
  const offered: RowChoice["offered"] = { population: [], sex: [], period: [] };
  let remaining = rows;
  for (const key of rowKeys) {
    const values = [...new Set(remaining.map((row) => labelOf(row, key)))];
    if (key === "period") values.sort(new Intl.Collator("en", { numeric: true }).compare);
    const usual = key === "period" ? values.at(-1) : values.at(0);
    const chosen = values.find((value) => value === wishes[key]) ?? usual;
    offered[key] = values;
    remaining = remaining.filter((row) => labelOf(row, key) === chosen);
  }
  return { row: remaining[0], offered };
}
