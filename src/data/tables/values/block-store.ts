// The fourth stage of the reader: from the cells of a block to numbers, sorted by their keys.
import { InputError } from "../../../errors.js";
import type { AgeLabel, NotAnAge } from "../../ages.js";
import { quote } from "../../encoding.js";
import type { BlockReader, Outline } from "../blocks/find-blocks.js";
import { ageIn, notAnAgeIn } from "../blocks/row-kinds.js";
import { textAt, textOf, type Cell, type Grid, type Row } from "../grids/grid.js";
import type { ColumnPlan } from "../roles/plan-columns.js";
import {
  findDecimalMark,
  isDash,
  isMissing,
  markBesideThousands,
  markOf,
  parseNumber,
  UNIT_SIGN,
  type DecimalMark,
} from "./numbers.js";
import { PagedList } from "./paged-list.js";

/** A dash is kept as -0: it counts as zero among deaths, and as missing at the end of a table. */
export const DASH = -0;

/** The rows that have the same keys, under the same titles. */
export interface RowGroup {
  /** One for each column of keys. */
  readonly labels: readonly string[];
  /** Its place in `sections`. */
  readonly section: number;
  /** Pairs of a first row and the row after the last. */
  readonly runs: number[];
}

/** The first cell of a column that is no number, for each group that has one. */
type Faults = Map<RowGroup, Map<number, { row: number; cell: string | undefined }>>;

/** A piece of a longer text keeps all of that text alive, and a copy does not. */
const detached = (text: string): string => structuredClone(text);

const labelOf = (cell: Cell): string => String(cell).replace(/^(\d+)[.,]0$/, "$1");

const MONTHS = 12;
const DECIMAL_HINT = "Say which with --decimal point or --decimal comma.";

/** A block's numbers, held compactly, since a long file has ten million rows of them. */
export class BlockStore implements BlockReader {
  readonly groups: RowGroup[] = [];
  /** The titles of each run of rows. The first are those above the header. */
  readonly sections: (readonly Row[])[];
  /** Each age label that was met. The first stands for none. */
  readonly ages: (AgeLabel | undefined)[] = [undefined];
  /** The widths that the file gives to groups that start at each age. */
  readonly widths = new Set<string>();
  /** The first line of each kind of row that has no age. */
  readonly skipped = new Map<NotAnAge, number>();
  /** Rows with numbers and a label that is no age. */
  readonly strays: Row[] = [];
  /** The unit that the cells of each column of values carry, as in `0.3%`. */
  readonly signs: (number | undefined)[];
  readonly faults: Faults = new Map();
  /** The first fault that spoils the whole block. It counts only if the block is used. */
  fault: InputError | undefined;
  rowCount = 0;

  private readonly values = new PagedList();
  private readonly ageIds = new PagedList();
  private readonly lines = new PagedList();
  private readonly ageIdOf = new Map<AgeLabel, number>();
  private readonly groupOf = new Map<string, RowGroup>();
  private readonly keyCells: Cell[];
  private readonly headerWidth: number;
  /** The decimal mark of each column that shows one of its own. */
  private readonly ownMarks: (DecimalMark | undefined)[];
  private group: RowGroup | undefined;
  private isInInfancy = false;
  private mark: DecimalMark | undefined;

  constructor(
    readonly grid: Grid,
    readonly outline: Outline,
    readonly plan: ColumnPlan,
    decimal: DecimalMark | undefined,
  ) {
    this.sections = [outline.titles];
    this.keyCells = plan.keys.map(() => "");
    const headed = plan.explanations.filter(({ header }) => header !== "");
    const isChecked = grid.delimiter !== undefined && outline.headerRows.length > 0;
    this.headerWidth = isChecked
      ? Math.max(headed.at(-1)?.number ?? 0, ...outline.headerRows.map(({ cells }) => cells.length))
      : Infinity;
    const texts = plan.values.map(({ index }) =>
      outline.sample.map(({ cells }) => cells[index]).filter((cell) => typeof cell === "string"),
    );
    this.signs = texts.map(signOf);
    this.ownMarks = texts.map((cells) => decimal ?? markBesideThousands(cells));
    this.mark = decimal ?? findDecimalMark(texts.flat()) ?? this.ownMarks.find(Boolean);
    if (grid.delimiter === ",") this.mark ??= ".";
  }

  valueAt(row: number, column: number): number {
    return this.values.at(row * this.plan.values.length + column);
  }

  ageIdAt(row: number, panel: number): number {
    const { length } = this.outline.ages.panels;
    return length === 0 ? 0 : this.ageIds.at(row * length + panel);
  }

  lineAt(row: number): number {
    return this.lines.at(row);
  }

  titles(rows: readonly Row[]): void {
    this.sections.push(rows);
    this.group = undefined;
  }

  stray(row: Row): void {
    const label = textAt(row, this.outline.ages.panels[0]);
    if (/\d/.test(label) && this.lastWasNear(row))
      this.fail(`${quote(label)} is not an age.`, row.line, ageHint(label));
    else if (!row.cells.some((cell) => notAnAgeIn(cell) === "total") && this.strays.length < 100)
      this.strays.push(row);
  }

  data(row: Row): void {
    const { cells, line } = row;
    this.readKeys(cells);
    if (!this.readAges(row)) return;
    const group = this.group ?? this.openGroup();
    const { runs } = group;
    if (runs[runs.length - 1] === this.rowCount) runs[runs.length - 1]++;
    else runs.push(this.rowCount, this.rowCount + 1);
    const { values } = this.plan;
    for (let column = 0; column < values.length; column++) {
      const cell = cells[values[column].index] as Cell | undefined;
      const value = typeof cell === "number" ? cell : this.numberIn(cell, column, line);
      if (value === undefined || value < 0) this.noteFault(group, column, cell);
      this.values.push(value ?? NaN);
    }
    if (cells.length > this.headerWidth) this.checkBeyond(row);
    this.lines.push(line);
    this.rowCount++;
  }

  /** A number in a footnote far below the table is no mistyped age. */
  private lastWasNear({ line }: Row): boolean {
    return this.rowCount === 0 || line - this.lineAt(this.rowCount - 1) <= 1;
  }

  private fail(problem: string, line: number, hint?: string): void {
    this.fault ??= new InputError(problem, { file: this.grid.file, line, hint });
  }

  private readKeys(cells: readonly Cell[]): void {
    const { keys } = this.plan;
    for (let at = 0; at < keys.length; at++) {
      const cell = (cells[keys[at].index] as Cell | undefined) ?? "";
      if (cell === this.keyCells[at] || (cell === "" && keys[at].fillsDown)) continue;
      this.keyCells[at] = cell;
      this.group = undefined;
    }
  }

  private openGroup(): RowGroup {
    const section = this.sections.length - 1;
    const key = `${section}\0${this.keyCells.join("\0")}`;
    let group = this.groupOf.get(key);
    if (!group) {
      const own = detached(key);
      group = {
        labels: own
          .split("\0")
          .slice(1, this.keyCells.length + 1)
          .map(labelOf),
        section,
        runs: [],
      };
      this.groupOf.set(own, group);
      this.groups.push(group);
    }
    this.group = group;
    return group;
  }

  /** False if the row is a total or the like. */
  private readAges(row: Row): boolean {
    const { panels } = this.outline.ages;
    if (panels.length === 0) return true;
    const first = row.cells[panels[0]];
    const firstAge = this.continuesInfancy(first) ? undefined : ageIn(first);
    const kind = this.isInInfancy ? "infant" : firstAge ? undefined : notAnAgeIn(first);
    this.isInInfancy = kind === "infant";
    if (kind && !this.skipped.has(kind)) this.skipped.set(kind, row.line);
    if (kind && panels.length === 1) return false;
    this.ageIds.push(firstAge ? this.idOf(firstAge) : 0);
    for (let panel = 1; panel < panels.length; panel++) this.readLaterAge(row, panels[panel]);
    const { widths } = this.plan;
    if (widths !== undefined && firstAge)
      this.widths.add(`${firstAge.start}+${Number(row.cells[widths])}`);
    return true;
  }

  /** After "0 weeks", the bare numbers 1, 2 and 3 are weeks too, until the years start from 0. */
  private continuesInfancy(cell: Cell): boolean {
    this.isInInfancy &&= Number(cell) >= 1 && Number(cell) < MONTHS;
    return this.isInInfancy;
  }

  private readLaterAge(row: Row, index: number): void {
    const label = textAt(row, index);
    const age = ageIn(row.cells[index]);
    if (!age && /^\d/.test(label) && textAt(row, index + 1) !== "")
      this.fail(`${quote(label)} is not an age.`, row.line, ageHint(label));
    this.ageIds.push(age ? this.idOf(age) : 0);
  }

  private idOf(age: AgeLabel): number {
    let id = this.ageIdOf.get(age);
    if (id === undefined) {
      id = this.ages.push(age) - 1;
      this.ageIdOf.set(age, id);
      if (id > 0xffff)
        throw new InputError("The column of ages has more than 65,535 different labels.", {
          file: this.grid.file,
        });
    }
    return id;
  }

  /** Undefined if the cell is no number, and no mark for a missing one. */
  private numberIn(cell: string | undefined, column: number, line: number): number | undefined {
    if (cell === undefined) return this.grid.delimiter === undefined ? NaN : undefined;
    const text = this.signs[column] === undefined ? cell : cell.replace(UNIT_SIGN, "");
    if (this.mark === undefined) this.settleMark(text, line);
    const value = parseNumber(text, this.ownMarks[column] ?? this.mark ?? ".");
    if (value !== undefined) return value;
    if (isDash(text)) return DASH;
    return isMissing(text) ? NaN : undefined;
  }

  private settleMark(text: string, line: number): void {
    const mark = markOf(text);
    if (mark === "either")
      this.fail(`${quote(text)} may have decimals or thousands.`, line, DECIMAL_HINT);
    else this.mark = mark;
  }

  private noteFault(group: RowGroup, column: number, cell: Cell | undefined): void {
    const { age } = this.plan.values[column];
    if (typeof age === "number" && this.ageIdAt(this.rowCount, age) === 0) return;
    const own =
      this.faults.get(group) ?? new Map<number, { row: number; cell: string | undefined }>();
    this.faults.set(group, own);
    if (!own.has(column))
      own.set(column, {
        row: this.rowCount,
        cell: cell === undefined ? cell : detached(String(cell)),
      });
  }

  private checkBeyond(row: Row): void {
    const beyond = row.cells.slice(this.headerWidth).find((cell) => /^\d/.test(String(cell)));
    if (beyond === undefined) return;
    const hint = `The row is ${quote(textOf(row))}. A number with a separator in it needs quotes.`;
    this.fail(`${quote(String(beyond))} stands beyond the last column.`, row.line, hint);
  }
}

/** The unit of a column most of whose cells end in a sign. */
function signOf(cells: readonly string[]): number | undefined {
  const signed = cells.filter((cell) => UNIT_SIGN.test(cell));
  if (signed.length <= cells.filter(Boolean).length / 2) return undefined;
  return signed[0].endsWith("%") ? 100 : 1000;
}

function ageHint(label: string): string {
  const isDate = /\d-[a-z]{3}|[a-z]{3}-\d|\d[-/]\d+[-/]\d|^4\d{4}$/i.test(label);
  return isDate
    ? "A spreadsheet may have turned an age group into a date."
    : 'Write ages as "85", "1-4" or "85+".';
}
