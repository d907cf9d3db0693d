// Sorts the rows of a sheet into one series for each population, sex and period.
import type { Sex } from "../../demography/demography-types.js";
import { InputError } from "../../errors.js";
import { parseAge, type AgeLabel } from "../ages.js";
import { quote } from "../encoding.js";
import {
  findLayout,
  isHeader,
  type ColumnNames,
  type Layout,
  type TextRow,
  type ValueColumn,
} from "./layout.js";
import {
  readHeader,
  readTitle,
  sexNamed,
  type Facets,
  type Key,
  type Quantity,
} from "./column-names.js";
import { isMissing, parseNumber, type DecimalMark } from "./numbers.js";
import type { Series } from "./series.js";
import type { Cell, Sheet } from "./sheets.js";

export interface ScanOptions {
  names: ColumnNames;
  mark: DecimalMark;
  /** What the names of the file and sheet say. */
  defaults: Facets;
  /** What the user says that unnamed columns hold. */
  quantity: Quantity | undefined;
  seriesFor: (
    population: string | undefined,
    sex: Sex | undefined,
    period: string | undefined,
  ) => Series;
  warn: (warning: string) => void;
}

/** The same few labels recur on every row, so each is read once. */
function remembered<Result>(read: (text: string) => Result): (cell: Cell | undefined) => Result {
  const known = new Map<Cell, Result>();
  return (cell = "") => {
    if (!known.has(cell)) known.set(cell, read(String(cell)));
    return known.get(cell) as Result;
  };
}

const MOST_TITLE_ROWS = 30;

/** Returns the last header that it met, if any. */
export function scanSheet(sheet: Sheet, options: ScanOptions): Layout | undefined {
  const { names, mark, seriesFor, warn } = options;
  const { file } = sheet;
  const ageOf = remembered(parseAge);
  const sexOf = remembered(sexNamed);
  const headerOf = remembered(readHeader);
  const numberIn = (cell: Cell = ""): number | undefined =>
    typeof cell === "number" ? cell : parseNumber(cell, mark);
  let layout: Layout | undefined;
  let titled = options.defaults;
  let above: TextRow[] = [];
  let labels: Partial<Record<Key, string>> = {};

  const fits = ({ values, keys }: Layout, cells: Cell[]): boolean =>
    keys.age === undefined
      ? !isHeader(cells.map(String), names) &&
        values.some(({ index }) => numberIn(cells[index]) !== undefined)
      : ageOf(cells[keys.age]) !== undefined ||
        values.some(({ age }) => typeof age === "number" && ageOf(cells[age]));

  /** A row without an age is a header, a title, a note or a total, unless it has numbers. */
  function setAside(cells: Cell[], line: number): void {
    const text = cells.map(String);
    const inHeader = [...above.map((row) => row.cells), text].some((row) => isHeader(row, names));
    const current = inHeader ? undefined : layout;
    if (!current?.values.some(({ index }) => numberIn(cells[index]) !== undefined)) {
      above = [...above.slice(-MOST_TITLE_ROWS), { cells: text, line }];
      return;
    }
    if (
      text.some(
        (cell, at) =>
          /^(total|all|sum)\b/i.test(cell) &&
          (at === current.keys.age || !text[current.keys.age ?? 0]),
      )
    )
      return;
    const label = text[current.keys.age ?? 0] ?? "";
    if (/^(unk(nown)?|not stated)$/i.test(label)) {
      warn(`${file}:${line}: Unknown ages are left out.`);
      return;
    }
    const isDate = /\d-[a-z]{3}|[a-z]{3}-\d|\d[-/]\d+[-/]\d/i.test(label);
    const hint = isDate ? "A spreadsheet may have turned an age group into a date." : undefined;
    throw new InputError(`${quote(label)} is not an age.`, { file, line, hint });
  }

  function readValue(cells: Cell[], { index, header }: ValueColumn, line: number): number {
    const fail = (problem: string): never => {
      throw new InputError(problem, { file, line });
    };
    const cell = cells.at(index) ?? fail(`This row has no value in the column ${quote(header)}.`);
    const value = numberIn(cell) ?? (isMissing(String(cell)) ? NaN : undefined);
    if (value !== undefined && !(value < 0)) return value;
    const fault = value === undefined ? "not a number" : "negative";
    return fail(`${quote(String(cell))} in the column ${quote(header)} is ${fault}.`);
  }

  function addRow(
    { keys, values, headers, line: headerLine }: Layout,
    cells: Cell[],
    line: number,
  ): void {
    const beyond =
      sheet.delimiter && cells.slice(headers.length).find((cell) => /^\d/.test(String(cell)));
    if (beyond)
      throw new InputError(`${quote(String(beyond))} stands beyond the last column.`, {
        file,
        line,
      });
    // A blank label repeats the one above, as under merged cells.
    for (const key of ["population", "sex", "year", "quantity"] as const) {
      const cell = keys[key] === undefined ? "" : (cells[keys[key]] ?? "");
      if (cell !== "") labels[key] = String(cell).replace(/^(\d+)[.,]0$/, "$1");
    }
    const rowSex = labels.sex === undefined ? undefined : sexOf(labels.sex);
    if (labels.sex !== undefined && !rowSex) {
      const hint = "Write female, male or total. Codes such as 1 and 2 differ between publishers.";
      throw new InputError(`${quote(labels.sex)} is not a sex.`, { file, line, hint });
    }
    const row = labels.quantity === undefined ? undefined : headerOf(labels.quantity);
    if (
      row &&
      (!row.quantity || (/^n?L/.test(labels.quantity ?? "") && /x/.test(labels.quantity ?? "")))
    )
      return;

    for (const column of values) {
      const age = typeof column.age === "number" ? ageOf(cells[column.age]) : column.age;
      if (!age && typeof column.age === "number" && !cells[column.age] && !cells[column.index])
        continue;
      if (!age)
        throw new InputError(`${quote(String(cells[column.age as number]))} is not an age.`, {
          file,
          line,
        });
      const quantity = column.quantity ?? row?.quantity ?? options.quantity ?? titled.quantity;
      if (!quantity) {
        throw new InputError(`Nothing says what the column ${quote(column.header)} holds.`, {
          file,
          line: headerLine,
          hint: "Say so with --quantity m, q, l or d.",
        });
      }
      const series = seriesFor(
        labels.population,
        column.sex ?? rowSex ?? titled.sex,
        column.period ?? labels.year ?? titled.period,
      );
      const { header, per = row?.per } = column;
      const target = (series.columns[quantity] ??= {
        file,
        header,
        per,
        titlePer: titled.per,
        ages: [] as AgeLabel[],
        values: [],
        lines: [],
      });
      target.ages.push(age);
      target.values.push(readValue(cells, column, line));
      target.lines.push(line);
    }
  }

  sheet.eachRow((cells, line) => {
    if (cells.every((cell) => cell === "")) return false;
    const couldBeData = cells.some((cell) => typeof cell === "number" || /\d/.test(cell));
    const startsBlock = couldBeData && above.length > 0 && !isHeader(cells.map(String), names);
    const next = (startsBlock && findLayout(above, cells, { names, file })) || layout;
    if (!next || !couldBeData || !fits(next, cells)) {
      setAside(cells, line);
      return false;
    }
    if (above.length > 0) {
      const titles = next === layout ? above : next.titles;
      for (const row of titles) titled = { ...titled, ...readTitle(row.cells.join(" ")) };
      if (next !== layout) labels = {};
      [layout, above] = [next, []];
    }
    addRow(next, cells, line);
    return false;
  });
  return layout;
}
