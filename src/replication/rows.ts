import { skipCell } from "../display/skip-cell.js";
import { InputError, suggest } from "../errors.js";
import { isRerun } from "./ledger.js";

/** The published analysis must have all that it uses. Other data may lack it, and the cell says so. */
function lack(problem: string, hint?: string): never {
  if (isRerun()) skipCell(problem);
  throw new InputError(problem, { hint });
}

/**
 * A value that must be there. If it is null, undefined or NaN, the error names what is missing.
 * In a rerun the cell is skipped with that reason instead, as it is by `average` and `rowWith`.
 *
 * @example
 * ```ts
 * required([3, 8].find((age) => age > 5), "An age above 5"); // => 8
 * ```
 */
export function required<Value>(value: Value, what: string): NonNullable<Value> {
  if (value !== null && value !== undefined && !Number.isNaN(value)) return value;
  return lack(`${what} cannot be found from these data.`);
}

/**
 * The mean of a field, or of a function of each row. No row drops out unnoticed: a value that is
 * missing is an error, and so is an empty list.
 *
 * @example
 * ```ts
 * average([{ mode: 80 }, { mode: 83 }], "mode"); // => 81.5
 * ```
 */
export function average<Row>(
  rows: readonly Row[],
  of: (keyof Row & string) | ((row: Row) => number | null | undefined),
): number {
  if (rows.length === 0) lack("The data have no rows to average here.");
  let sum = 0;
  for (const [index, row] of rows.entries()) {
    const value: unknown = typeof of === "function" ? of(row) : row[of];
    if (typeof value !== "number" || Number.isNaN(value)) {
      const problem = `Row ${index + 1} of ${rows.length} has ${String(value)} to average.`;
      lack(problem, "Filter out the rows that have no number.");
    }
    sum += value;
  }
  return sum / rows.length;
}

/**
 * The one row that has these values.
 *
 * @example
 * ```ts
 * const rows = [{ year: 1950, mode: 78 }, { year: 2000, mode: 85 }];
 * rowWith(rows, { year: 2000 }).mode; // => 85
 * ```
 */
export function rowWith<Row extends object>(rows: readonly Row[], values: Partial<Row>): Row {
  const found = rowsWith(rows, values);
  if (found.length === 1) return found[0];
  const wanted = Object.entries(values).map(([field, value]) => `${field} ${String(value)}`);
  if (found.length === 0) return lack(`The data have no row for ${wanted.join(", ")}.`);
  throw new InputError(`${found.length} rows have ${wanted.join(", ")}, where one is expected.`);
}

function checkFields(rows: readonly object[], fields: readonly string[]): void {
  const unknown = fields.find((field) => !rows.some((row) => field in row));
  if (unknown === undefined || rows.length === 0) return;
  const hint = suggest(unknown, Object.keys(rows[0]));
  throw new InputError(`The rows have no field "${unknown}".`, { hint });
}

/**
 * All rows that have these values.
 *
 * @example
 * ```ts
 * rowsWith([{ sex: "male" }, { sex: "female" }], { sex: "male" }).length; // => 1
 * ```
 */
export function rowsWith<Row extends object>(rows: readonly Row[], values: Partial<Row>): Row[] {
  const fields = Object.keys(values) as (keyof Row & string)[];
  checkFields(rows, fields);
  return rows.filter((row) => fields.every((field) => row[field] === values[field]));
}

/**
 * Turns several fields into one `value` with a `series` that names it, as a chart needs them. It is
 * `pivot_longer` of R.
 *
 * @example
 * ```ts
 * longer([{ year: 2000, M: 85, e0: 80 }], { M: "Mode", e0: "Mean" })[1].series; // => "Mean"
 * ```
 */
export function longer<Row extends object, Field extends keyof Row & string>(
  rows: readonly Row[],
  labels: Readonly<Record<Field, string>>,
): (Omit<Row, Field> & { series: string; value: Row[Field] })[] {
  const fields = Object.keys(labels) as Field[];
  checkFields(rows, fields);
  return rows.flatMap((row) => {
    const kept = Object.entries(row).filter(([name]) => !Object.hasOwn(labels, name));
    const rest = Object.fromEntries(kept) as Omit<Row, Field>;
    return fields.map((field) => ({ ...rest, series: labels[field], value: row[field] }));
  });
}
