import { remembered } from "../data/plain-text.js";
import { toCsv } from "../display/csv.js";
import { TEXT } from "../display/mime.js";
import { tableBundle } from "../display/table.js";
import type { MimeBundle } from "../host.js";
import type { Row } from "./row.js";

const labels = ["population", "sex", "period"] as const;
const headings = {
  e0: "e0",
  e65: "e65",
  median: "median",
  mode: "mode",
  modeLow: "low",
  modeHigh: "high",
  sdAboveMode: "SD(M+)",
};
const measuresIn = ([first]: readonly Row[]) =>
  (Object.keys(headings) as (keyof typeof headings)[]).filter((key) => key in first);

/** Four decimals of a year are under an hour, and are the same on every machine. */
function rounded(rows: readonly Row[]): Row[] {
  const measures = measuresIn(rows);
  return rows.map((row) => {
    const copy = { ...row, curve: undefined, fitted: undefined, table: undefined };
    for (const key of measures)
      copy[key] = typeof row[key] === "number" ? Number(row[key].toFixed(4)) : null;
    return copy;
  });
}

export function rowsTable(rows: readonly Row[]): MimeBundle {
  const measures = measuresIn(rows).map((key) => ({ key, label: headings[key], format: ".2f" }));
  return tableBundle(rows, { columns: [...labels, ...measures, "flags"] });
}

export const formats = {
  // A file's own text could hold codes that a terminal obeys.
  table: (rows: readonly Row[]): string =>
    `${(rowsTable(rows)[TEXT] as string).replace(/[^\P{Cc}\n]/gu, "�")}\n`,
  csv: (rows: readonly Row[]): string =>
    toCsv(
      [...labels, ...measuresIn(rows), "flags"],
      rounded(rows).map((row) => ({ ...row, flags: row.flags.join(" ") })),
    ),
  json: (rows: readonly Row[]): string =>
    `[\n${rounded(rows)
      .map((row) => JSON.stringify(row))
      .join(",\n")}\n]\n`,
};

/** A note without its numbers and quotations, in which the notes of many rows differ. */
const kindOf = remembered((note: string): string =>
  note.replace(/"[^"]*"|s? ?\d[\d., ]*(e[-+]?\d+)?/g, ""),
);

/** Each kind of note once, with the first row that has it. */
export function summariseNotes(rows: readonly Row[]): string[] {
  const kinds = new Map<string, { row: Row; note: string; others: number }>();
  for (const row of rows) {
    for (const note of row.notes) {
      const kind = kinds.get(kindOf(note));
      if (kind) kind.others++;
      else kinds.set(kindOf(note), { row, note, others: 0 });
    }
  }
  return [...kinds.values()].map(({ row, note, others }) => {
    if (rows.length === 1) return note;
    const name = labels.flatMap((label) => row[label] ?? []).join(" ");
    return `${name}${others > 0 ? ` (and the like in ${others} more)` : ""}: ${note}`;
  });
}
