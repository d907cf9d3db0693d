import { csvLines } from "./csv.js";
import type { ComparedValue } from "./verdict-marks.js";

export type TableCell = string | ComparedValue;

/** A table with its cells already formatted, from which its HTML, text and CSV are all made. */
export interface TableModel {
  columns: { label: string; group: string; numeric: boolean }[];
  rows: { group: string; cells: TableCell[] }[];
  note: string | undefined;
}

/** Splits items wherever their group changes. */
export function runsOf<Item extends { group: string }>(items: readonly Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run?.[0].group === item.group) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** A column's heading, after that of its group. */
export function fullLabel({ group, label }: TableModel["columns"][number]): string {
  return `${group} ${label}`.trim();
}

export function isClaimCell(cell: TableCell): cell is ComparedValue {
  return typeof cell !== "string";
}

export function claimsIn({ rows }: TableModel): ComparedValue[] {
  return rows.flatMap(({ cells }) => cells.filter(isClaimCell));
}

/** The positions of the columns that hold at least one claim. */
export function claimColumns({ columns, rows }: TableModel): number[] {
  return [...columns.keys()].filter((index) => rows.some(({ cells }) => isClaimCell(cells[index])));
}

/** The table as CSV. A column of claims becomes three: ours, the printed value and the verdict. */
export function tableCsv(model: TableModel): string {
  const withClaims = new Set(claimColumns(model));
  const grouped = model.rows.some(({ group }) => group !== "");
  const header = model.columns.flatMap((column, index) => {
    const label = fullLabel(column);
    return withClaims.has(index) ? [label, `${label} (printed)`, `${label} (verdict)`] : [label];
  });
  // A spreadsheet reads neither a true minus sign nor a dash as part of a number.
  const plainNumber = (text: string): string => (text === "–" ? "" : text.replace(/^−/, "-"));
  const fieldsOf = (cell: TableCell, index: number): string[] => {
    if (isClaimCell(cell))
      return [plainNumber(cell.shown), plainNumber(cell.printed), cell.verdict];
    const text = model.columns[index].numeric ? plainNumber(cell) : cell;
    return withClaims.has(index) ? [text, "", ""] : [text];
  };
  const lines = model.rows.map(({ group, cells }) => [
    ...(grouped ? [group] : []),
    ...cells.flatMap(fieldsOf),
  ]);
  return csvLines([[...(grouped ? ["Group"] : []), ...header], ...lines]);
}
