import { groups } from "d3-array";
import { tableBundle, type TableColumn } from "../display/table.js";
import { InputError, suggest } from "../errors.js";
import type { MimeBundle } from "../host.js";
import { optionChecker } from "../options.js";
import type { Fields } from "./id-pattern.js";
import { isRerun, type Ledger } from "./ledger.js";
import { quantityNamed, type Quantity, type TableShape } from "./table-shape.js";

/** How to set out a paper's table. */
export interface ShowOptions {
  /** The fields that name a line. Of two or more, the first heads a block. Default: the keys. */
  rows?: readonly string[];
  /** A field whose values stand side by side, each above its own columns. */
  across?: string;
  /**
   * The columns in order: quantities by name, and any other field of the rows as for `table()`.
   * Default: every quantity.
   */
  columns?: readonly (string | TableColumn<Record<string, unknown>>)[];
  /** Headings for fields and their values, such as `{ male: "Males" }`. Default: capitalised. */
  labels?: Readonly<Record<string, string>>;
  /** A line under the table. */
  note?: string;
}

const checkOptions = optionChecker<ShowOptions>("show", {
  rows: true,
  across: true,
  columns: true,
  labels: true,
  note: true,
});

interface Column {
  label: string;
  group: string | undefined;
  format: string | undefined;
  cellOf(row: Fields): unknown;
}

function checkField(rows: readonly Fields[], field: string): void {
  if (rows.some((row) => field in row)) return;
  const hint = suggest(field, new Set(rows.flatMap((row) => Object.keys(row))));
  throw new InputError(`The rows have no field "${field}".`, { hint });
}

/** A claim where the paper prints a result, its own figure for an input, and else our value. */
function quantityCell(ledger: Ledger, shape: TableShape, quantity: Quantity, row: Fields): unknown {
  const id = shape.pattern.idOf(row, quantity.name);
  if (ledger.isResult(id) && !isRerun()) return ledger.get(id);
  const isInput = ledger.rows.get(id)?.role === "input";
  const value = row[quantity.field] ?? (isInput ? ledger.input(id) : null);
  return Number.isNaN(value) ? null : value;
}

function columnsOf(
  ledger: Ledger,
  shape: TableShape,
  rows: readonly Fields[],
  { columns = shape.quantities.map(({ name }) => name) }: ShowOptions,
): Column[] {
  return columns.map((column) => {
    const { key, label, group, format } = typeof column === "string" ? { key: column } : column;
    const isOtherField =
      !shape.quantities.some(({ name }) => name === key) && rows.some((row) => key in row);
    if (isOtherField) return { label: label ?? key, group, format, cellOf: (row) => row[key] };
    const quantity = quantityNamed(shape, key);
    return {
      label: label ?? quantity.label,
      group,
      format: format ?? quantity.format,
      cellOf: (row) => quantityCell(ledger, shape, quantity, row),
    };
  });
}

/** The rows of each line of the table: one for each value of the field that runs across. */
function linesOf(rows: readonly Fields[], fields: readonly string[], across?: string): Fields[][] {
  const placeOf = (row: Fields, names: readonly string[]): string =>
    JSON.stringify(names.map((name) => row[name]));
  const all = across === undefined ? fields : [...fields, across];
  const clash = groups(rows, (row) => placeOf(row, all)).find(([, own]) => own.length > 1);
  if (clash) {
    const hint = "Name enough fields in `rows` and `across` to tell the rows apart.";
    throw new InputError(`Several rows would stand at ${clash[0]}.`, { hint });
  }
  const blocks = groups(rows, (row) => placeOf(row, fields.slice(0, 1)));
  return blocks.flatMap(([, block]) =>
    groups(block, (row) => placeOf(row, fields)).map(([, line]) => line),
  );
}

/** A paper's table with our values in it. */
export function layoutBundle(
  ledger: Ledger,
  shape: TableShape,
  rows: readonly Fields[],
  options: ShowOptions,
): MimeBundle {
  checkOptions(options);
  const { across, labels = {}, note } = options;
  const fields = options.rows ?? shape.pattern.keys.filter((key) => key !== across);
  for (const field of [...fields, ...(across === undefined ? [] : [across])]) {
    checkField(rows, field);
  }
  const labelOf = (text: string): string | undefined =>
    Object.hasOwn(labels, text) ? labels[text] : undefined;
  const headingOf = (text: string): string =>
    labelOf(text) ?? text.replace(/^[a-z](?=[a-z]{2})/, (initial) => initial.toUpperCase());
  const sideOf = (row: Fields): string => (across === undefined ? "" : String(row[across]));
  const sides = [...new Set(rows.map(sideOf))];

  const columns = columnsOf(ledger, shape, rows, options);
  const placed = sides.flatMap((side) =>
    columns.map((column, index) => ({ ...column, side, key: `${side} column ${index}` })),
  );
  const lines = linesOf(rows, fields, across).map((line) => {
    const names = fields.map((field): [string, unknown] => {
      const text = shape.pattern.write(field, line[0][field]);
      return [field, labelOf(text) ?? text];
    });
    const cells = placed.map((column): [string, unknown] => {
      const row = line.find((one) => sideOf(one) === column.side);
      return [column.key, row ? column.cellOf(row) : null];
    });
    return Object.fromEntries([...names, ...cells]);
  });

  const hasBlocks = fields.length > 1;
  return tableBundle(lines, {
    groupBy: hasBlocks ? fields[0] : undefined,
    columns: [
      ...fields.slice(hasBlocks ? 1 : 0).map((key) => ({ key, label: headingOf(key) })),
      ...placed.map(({ key, label, format, side, group }) => ({
        key,
        label,
        format,
        group: across === undefined ? group : headingOf(side),
      })),
    ],
    note,
  });
}
