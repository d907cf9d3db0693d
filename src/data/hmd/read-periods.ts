import { InputError } from "../../errors.js";
import { OLDEST_AGE } from "../ages.js";
import { quote } from "../encoding.js";
import type { HmdLayout } from "./header.js";
import { Scanner, type Span } from "./scanner.js";

/** The rows of one year, or group of years, in an HMD text file. */
export interface HmdPeriod {
  /** As the file writes it: `1950`, `1914-`, `1835-1839`. */
  readonly label: string;
  /** The first calendar year. */
  readonly year: number;
  /** The line of its first row. */
  readonly line: number;
  /** The age at which each row's interval starts. */
  readonly ages: readonly number[];
  /** Whether the last age is open, as in `110+`. */
  readonly open: boolean;
  /** Each column by its name, such as `female` or `mx`, with NaN where the file has `.`. */
  readonly values: Readonly<Record<string, readonly number[]>>;
}

/** The ages of a population's first period, which every later period must repeat. */
interface Ages {
  readonly starts: number[];
  readonly labels: string[];
  /** Where each label stands in the file, so that later rows are compared as bytes. */
  readonly offsets: number[];
  /** The age at which the next row must start; Infinity after an open one. */
  next: number | undefined;
}

type Fail = (problem: string, hint?: string) => never;
const DAMAGED = "The file seems damaged or cut short. Download it again.";

function addAge(ages: Ages, scanner: Scanner, fail: Fail): void {
  const label = scanner.text();
  const [, first = "", last = first] = /^(\d+)(?:-(\d+)|\+)?$/.exec(label) ?? [];
  const start = Number(first);
  const end = Number(last);
  if (first === "" || end < start || end > OLDEST_AGE) fail(`${quote(label)} is not an age.`);
  if (ages.next !== undefined && start !== ages.next) {
    fail(
      start < ages.next
        ? `Age ${label} is repeated or out of order.`
        : `Age ${ages.next} is missing: this row is for age ${label}.`,
    );
  }
  ages.starts.push(start);
  ages.labels.push(label);
  ages.offsets.push(scanner.start);
  ages.next = label.endsWith("+") ? Infinity : end + 1;
}

function matchAge({ labels, offsets }: Ages, row: number, scanner: Scanner, fail: Fail): void {
  if (row < labels.length && scanner.repeats(offsets[row], offsets[row] + labels[row].length)) {
    return;
  }
  const label = scanner.text();
  if (labels.slice(0, row).includes(label)) fail(`Age ${label} is repeated or out of order.`);
  if (row >= labels.length) fail(`Age ${quote(label)} is beyond the ages of the first year.`);
  fail(`Age ${labels[row]} is missing: this row is for age ${quote(label)}.`);
}

/** Any value but a plain decimal. */
function unusualValue(text: string, column: string, fail: Fail): number {
  if (text === ".") return NaN;
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(value)) fail(`${quote(text)} in the column "${column}" is not a number.`);
  if (value < 0) fail(`The value ${text} in the column "${column}" is negative.`);
  return value;
}

const YEAR = /^\d{4}(-\d{4}|[-+])?$/;

/** Gathers the rows of one population into periods. */
class PeriodReader {
  private readonly scanner: Scanner;
  private readonly ages: Ages = { starts: [], labels: [], offsets: [], next: undefined };
  private readonly periods = new Map<string, Omit<HmdPeriod, "open">>();
  /** The label of the current period, and where it stands in the file. */
  private label = "";
  private labelStart = 0;
  /** The columns of the current period, and the number of its rows so far. */
  private values: number[][] = [];
  private rows = 0;
  /** The line that an error names. */
  private line: number;

  constructor(
    bytes: Uint8Array,
    span: Span,
    private readonly layout: HmdLayout,
    private readonly file: string,
  ) {
    this.scanner = new Scanner(bytes, span);
    this.line = span.line;
  }

  read(): HmdPeriod[] {
    while (this.scanner.row()) {
      if (this.layout.pooled) this.scanner.word();
      this.readYear();
      this.readAge();
      this.readValues();
      this.rows++;
    }
    if (this.periods.size === 0) this.fail("The file has a header but no rows.", DAMAGED);
    this.endPeriod();
    const open = this.ages.next === Infinity;
    return [...this.periods.values()].map((period) => ({ ...period, open }));
  }

  private readonly fail: Fail = (problem, hint) => {
    throw new InputError(problem, { file: this.file, line: this.line, hint });
  };

  private readYear(): void {
    const { scanner, label, labelStart } = this;
    const isSame = this.rows > 0 && scanner.repeats(labelStart, labelStart + label.length);
    const isNewYear = !isSame && YEAR.test(scanner.text());
    // Before the line moves on, so that a period which stops short is blamed at its last row.
    if (isNewYear) this.endPeriod();
    this.line = scanner.line;
    if (isNewYear) this.startPeriod();
    else if (!isSame) this.fail(`${quote(scanner.text())} is not a year.`);
  }

  private readAge(): void {
    const { scanner, ages, fail } = this;
    if (!scanner.word()) fail("This row has no age.", DAMAGED);
    if (this.periods.size === 1) addAge(ages, scanner, fail);
    else matchAge(ages, this.rows, scanner, fail);
  }

  private readValues(): void {
    const { scanner, values, fail } = this;
    const { columns } = this.layout.header;
    for (let i = 0; i < columns.length; i++) {
      if (!scanner.word()) fail(`This row has no value in the column "${columns[i]}".`, DAMAGED);
      const value = scanner.decimal();
      values[i].push(value >= 0 ? value : unusualValue(scanner.text(), columns[i], fail));
    }
    if (scanner.word()) fail(`${quote(scanner.text())} stands beyond the last column.`);
  }

  private startPeriod(): void {
    const { scanner } = this;
    const { columns } = this.layout.header;
    const label = scanner.text();
    if (this.periods.has(label)) this.fail(`The year ${label} is repeated.`);
    this.label = label;
    this.labelStart = scanner.start;
    this.values = columns.map(() => []);
    this.rows = 0;
    this.periods.set(label, {
      label,
      year: parseInt(label),
      line: scanner.line,
      ages: this.ages.starts,
      values: Object.fromEntries(columns.map((name, i) => [name, this.values[i]])),
    });
  }

  private endPeriod(): void {
    const { label, rows } = this;
    const { labels } = this.ages;
    if (rows === labels.length) return;
    this.fail(
      `${label} stops at age ${labels[rows - 1]}: age ${labels[rows]} is missing.`,
      DAMAGED,
    );
  }
}

/** Reads the rows of one population. */
export function readPeriods(
  bytes: Uint8Array,
  span: Span,
  layout: HmdLayout,
  file: string,
): HmdPeriod[] {
  return new PeriodReader(bytes, span, layout, file).read();
}
