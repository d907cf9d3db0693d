// What the sources that come as a CSV with one row an age have in common.
import { readCsv } from "../display/csv.js";
import { InputError } from "../errors.js";
import { decode, quote } from "./encoding.js";
import type { Rates } from "./rates.js";

/** A row of a CSV file, whose cells are read by the names of their columns. */
export class CsvLine {
  constructor(
    private readonly values: Readonly<Record<string, string | undefined>>,
    readonly place: { readonly file: string; readonly line: number },
  ) {}

  text(column: string): string {
    return this.values[column] ?? "";
  }

  /** The cell's text, which must have the form of `what`. */
  matching(column: string, form: RegExp, what: string): string {
    const text = this.text(column);
    if (form.test(text)) return text;
    throw new InputError(`${quote(text)} in the column "${column}" is not ${what}.`, this.place);
  }

  /** The label of a period, such as `1950-1954`. */
  period(): string {
    return this.matching("period", /^\d{4}(-\d{4})?$/, "a year or a range of years");
  }

  /** The age at which the row's interval starts. */
  age(): number {
    return parseInt(this.matching("age", /^\d{1,3}(\+|\.0+)?$/, "an age"));
  }

  rate(column: string): number {
    return Number(this.matching(column, /^(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?$/i, "a death rate"));
  }
}

/** The rows of a file that must have these columns. */
export function csvLines(bytes: Uint8Array, file: string, columns: readonly string[]): CsvLine[] {
  const rows = readCsv(decode(bytes).replace(/\r\n?/g, "\n"), file, columns);
  if (rows.length === 0) throw new InputError("The file has a header but no rows.", { file });
  return rows.map(({ line, values }) => new CsvLine(values, { file, line }));
}

/** The ages 0, 1, 5, 10 and so on, up to the one at which the open group starts. */
export function abridgedAges(openAge: number): number[] {
  return [0, 1, ...Array.from({ length: openAge / 5 }, (_, group) => 5 * (group + 1))];
}

/** What is wrong with finding this age in this row of a period. */
function describeMisplacedAge(age: number, row: number, ages: readonly number[]): string {
  if (age > ages[ages.length - 1]) return `Age ${age} lies beyond the open group.`;
  if (age > ages[row]) return `Age ${ages[row]} is missing: this row is for age ${age}.`;
  return `Age ${age} is repeated or out of order.`;
}

/** The rates in one column of some rows, which must be those of exactly these ages. */
export function ratesIn(lines: readonly CsvLine[], column: string, ages: number[]): Rates {
  const hint = `Each period needs one row for each of the ages 0, 1, 5, 10 and so on to ${ages[ages.length - 1]}.`;
  for (const [row, line] of lines.entries()) {
    const age = line.age();
    if (age === ages[row]) continue;
    throw new InputError(describeMisplacedAge(age, row, ages), { ...line.place, hint });
  }
  if (lines.length < ages.length) {
    const last = lines[lines.length - 1];
    throw new InputError(`${last.period()} stops at age ${last.age()}.`, { ...last.place, hint });
  }
  return { ages: [...ages], m: lines.map((line) => line.rate(column)), open: true };
}
