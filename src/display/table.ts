import { format } from "d3-format";
import { InputError, suggest } from "../errors.js";
import { currentHost, type MimeBundle } from "../host.js";
import { optionChecker } from "../options.js";
import { columnsOf } from "./csv.js";
import { HTML, TABLE, TEXT } from "./mime.js";
import { tableHtml, tableText } from "./table-markup.js";
import type { TableCell, TableModel } from "./table-model.js";
import { isComparedValue } from "./verdict-marks.js";

export interface TableColumn<Row> {
  /** The property of each row to show. */
  key: keyof Row & string;
  /** The heading, in plain text. Default: the key. */
  label?: string;
  /** A d3-format specifier for numbers, such as `.2f`. Default: five significant digits. */
  format?: string;
  /** A heading above this column and its neighbours that have the same one. */
  group?: string;
}

export interface TableOptions<Row> {
  /** The columns, in order. Default: every property of the rows. */
  columns?: readonly (TableColumn<Row> | (keyof Row & string))[];
  /** A property whose value heads each run of rows that share it. */
  groupBy?: keyof Row & string;
  /** A line under the table. */
  note?: string;
}

const checkOptions = optionChecker<TableOptions<object>>("table", {
  columns: true,
  groupBy: true,
  note: true,
});
const checkColumn = optionChecker<TableColumn<object>>("A column of a table", {
  key: true,
  label: true,
  format: true,
  group: true,
});

function cellOf(value: unknown, specifier: string | undefined): TableCell {
  if (isComparedValue(value)) {
    const { id, printed, shown, verdict } = value;
    return { id, printed, shown, verdict };
  }
  if (value === null || value === undefined) return "–";
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") {
    return format(specifier ?? (Number.isInteger(value) ? "d" : ".5~r"))(value);
  }
  if (!Array.isArray(value)) return JSON.stringify(value);
  return value
    .map((item) => cellOf(item, specifier))
    .map((cell) => (typeof cell === "string" ? cell : cell.shown))
    .join(", ");
}

export function tableBundle<Row extends object>(
  rows: readonly Row[],
  { columns, groupBy, note }: TableOptions<Row> = {},
): MimeBundle {
  const present = columnsOf(rows) as (keyof Row & string)[];
  const chosen = (columns ?? present.filter((key) => key !== groupBy)).map(
    (column): TableColumn<Row> => (typeof column === "string" ? { key: column } : column),
  );
  for (const key of [...chosen.map((column) => column.key), ...(groupBy ? [groupBy] : [])]) {
    if (rows.length === 0 || present.includes(key)) continue;
    throw new InputError(`The rows have no column "${key}".`, { hint: suggest(key, present) });
  }
  const model: TableModel = {
    columns: chosen.map(({ key, label = key, group = "" }) => ({
      label,
      group,
      numeric: rows.some((row) => typeof row[key] === "number" || isComparedValue(row[key])),
    })),
    rows: rows.map((row) => ({
      group: groupBy ? String(row[groupBy]) : "",
      cells: chosen.map((column) => cellOf(row[column.key], column.format)),
    })),
    note,
  };
  return {
    [TABLE]: { rows: rows.length, model },
    [HTML]: tableHtml(model),
    [TEXT]: tableText(model),
  };
}

/**
 * Shows rows as a table under the cell. A value that is a claim shows as our number, the printed
 * one and the verdict's sign, so rows in a paper's own shape give its table replicated.
 */
export function table<Row extends object>(rows: readonly Row[], options?: TableOptions<Row>): void {
  checkOptions(options);
  for (const column of options?.columns ?? []) {
    if (typeof column !== "string") checkColumn(column);
  }
  currentHost().display(tableBundle(rows, options));
}
