import { InputError, suggest } from "../errors.js";
import { optionChecker } from "../options.js";
import type { Result } from "./claim.js";
import { idPattern, type Fields, type IdPattern } from "./id-pattern.js";
import { isRerun, type Ledger } from "./ledger.js";
import { readPrinted } from "./printed.js";
import type { PublishedRow } from "./published-file.js";

/** How one quantity of a paper's table is found in our rows, and shown. */
export interface QuantityOptions {
  /** The field of each row that holds our value. Default: the quantity's own name. */
  field?: string;
  /** Its heading. Default: the quantity's name. */
  label?: string;
  /** The field that holds the least and greatest values that the paper's rounded inputs allow. */
  range?: string;
}

/** A table's quantities by the names that end their ids, each with the field that holds ours. */
export type Quantities = readonly string[] | Readonly<Record<string, string | QuantityOptions>>;

export interface Quantity {
  name: string;
  field: string;
  label: string;
  range: string | undefined;
  /** A d3 format for values that have no printed counterpart: that of those that have. */
  format: string | undefined;
}

/** A row of `published.csv` that belongs to the table, with the text of its keys. */
export interface PrintedCell {
  row: PublishedRow;
  keys: Record<string, string>;
}

/** How the rows that a notebook computes answer to the rows of `published.csv`. */
export interface TableShape {
  name: string;
  pattern: IdPattern;
  quantities: Quantity[];
  cells: PrintedCell[];
}

const checkOptions = optionChecker<QuantityOptions>("A quantity", {
  field: true,
  label: true,
  range: true,
});

function formatOf(printed: string): string | undefined {
  const number = readPrinted(printed);
  return number && `.${number.decimals}${number.exponential ? "e" : "f"}`;
}

function optionsByName(quantities: Quantities): [string, QuantityOptions][] {
  if (Array.isArray(quantities)) return quantities.map((name: string) => [name, {}]);
  return Object.entries(quantities).map(([name, given]: [string, string | QuantityOptions]) => [
    name,
    typeof given === "string" ? { field: given } : given,
  ]);
}

export function tableShape(ledger: Ledger, name: string, quantities: Quantities): TableShape {
  const declared = optionsByName(quantities);
  if (declared.length === 0) throw new InputError(`The table "${name}" has no quantities.`);
  for (const [, options] of declared) checkOptions(options);
  const names = declared.map(([quantity]) => quantity);
  const pattern = idPattern(name, names);
  const cells = [...ledger.rows.values()].flatMap((row) => {
    const keys = pattern.parse(row.id);
    return keys ? [{ row, keys }] : [];
  });
  const anyRow = Object.fromEntries(pattern.keys.map((key) => [key, `{${key}}`]));
  const described = declared.map(([quantity, { field = quantity, label = quantity, range }]) => {
    const first = cells.find(({ keys }) => keys.quantity === quantity);
    if (!first) {
      const wanted = pattern.idOf(anyRow, quantity);
      const hint = suggest(wanted, ledger.rows.keys());
      throw new InputError(`${ledger.file} has no id of the form "${wanted}".`, { hint });
    }
    return { name: quantity, field, label, range, format: formatOf(first.row.printed) };
  });
  return { name, pattern, quantities: described, cells };
}

export function quantityNamed({ quantities }: TableShape, name: string): Quantity {
  const quantity = quantities.find((one) => one.name === name);
  if (quantity) return quantity;
  const names = quantities.map((one) => one.name);
  throw new InputError(`The table has no quantity "${name}".`, { hint: suggest(name, names) });
}

function resultOf(id: string, row: Fields, { field, range }: Quantity): Result {
  const value = row[field];
  // In a rerun, other data may not support every value, and nothing is claimed for them.
  if (value === null || (Number.isNaN(value) && isRerun())) {
    return { id, computed: null, note: "The data do not give this value." };
  }
  if (typeof value !== "number" && typeof value !== "string") {
    throw new InputError(`The field "${field}" of "${id}" is neither a number nor a text.`);
  }
  if (range === undefined) return { id, computed: value };
  if (!Array.isArray(row[range])) {
    const hint = "It holds the least and the greatest value, as in [81.2, 81.9].";
    throw new InputError(`The row of "${id}" has no range in the field "${range}".`, { hint });
  }
  return { id, computed: value, range: row[range] as [number, number] };
}

/** The printed results for which these rows have a value. Other rows and fields are passed over. */
export function resultsOf(ledger: Ledger, shape: TableShape, rows: readonly Fields[]): Result[] {
  return rows.flatMap((row) =>
    shape.quantities.flatMap((quantity) => {
      const id = shape.pattern.idOf(row, quantity.name);
      const isGiven = row[quantity.field] !== undefined && ledger.isResult(id);
      return isGiven ? [resultOf(id, row, quantity)] : [];
    }),
  );
}
