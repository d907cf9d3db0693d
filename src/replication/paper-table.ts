import { groups } from "d3-array";
import { tableBundle } from "../display/table.js";
import { InputError, suggest } from "../errors.js";
import { currentHost } from "../host.js";
import { alreadyShown, countBundle, remarkBundle, silentBundle } from "./claim-display.js";
import { tally, type Claim, type Result } from "./claim.js";
import { testContradiction, type Contradiction, type ImpliesOptions } from "./contradiction.js";
import type { Fields } from "./id-pattern.js";
import { checkDistinct, isRerun, type Ledger } from "./ledger.js";
import { parsePrinted } from "./printed.js";
import { select, type Selection } from "./selection.js";
import { layoutBundle, type ShowOptions } from "./table-layout.js";
import {
  quantityNamed,
  resultsOf,
  tableShape,
  type PrintedCell,
  type Quantities,
  type TableShape,
} from "./table-shape.js";
import {
  runTrial,
  tryAdoptedStep,
  type StepOptions,
  type Trial,
  type TrialOptions,
} from "./trial.js";

/** Picks cells of a table by their keys and `quantity`: each one value, or a list of values. */
export type CellFilter = Readonly<Record<string, string | number | readonly (string | number)[]>>;

/** One row of a paper's table. */
export interface PaperRow {
  /** Our claim on one of its quantities, as it stands. */
  get(quantity: string): Claim;
  /**
   * Tests a misprint. `derive` computes one quantity from the row's other printed values, which it
   * gets under the names of our own fields.
   */
  implies(
    quantity: string,
    derive: (printed: Readonly<Record<string, number>>) => number,
    options?: ImpliesOptions,
  ): Contradiction;
}

/**
 * A table of a paper. Its methods take rows that hold the keys of its pattern and a field for each
 * quantity. A row that the paper does not print is shown without a verdict.
 */
export interface PaperTable {
  /** Sets our rows beside the printed ones, and enters the verdicts in the report. */
  claim(rows: readonly object[]): PaperTable;
  /** Shows the rows that were claimed, laid out as the paper does. */
  show(options?: ShowOptions): void;
  /** Tries one change of data or of method, on every row and field that is given. */
  trial(rows: readonly object[], options: TrialOptions): Trial;
  /** Gives the rows under the method as the paper states it, where we claim under another. */
  stated(rows: readonly object[], options: StepOptions): Trial;
  /** Tries one step of the method that we claim under, from rows computed without it. */
  without(rows: readonly object[], options: StepOptions): Trial;
  /** Shows how many values of each quantity agree under each of several named readings. */
  showReadings(readings: Readonly<Record<string, readonly object[]>>): void;
  /** Judges rows without entering them. */
  compare(rows: readonly object[]): Claim[];
  /** The rows as loose results, for a trial that reaches more than this table. */
  results(rows: readonly object[]): Result[];
  /** The row with these keys. */
  at(keys: Readonly<Record<string, string | number>>): PaperRow;
  /** The table's claims, or those that a filter picks. */
  select(filter?: CellFilter): Selection;
  /** Those of them that differ, and have not yet been given a cause. */
  open(filter?: CellFilter): Selection;
  /** The keys and printed inputs of each row. Keys that are written as numbers are numbers. */
  inputs<Row extends object = Record<string, string | number>>(): Row[];
  /** Some rows with the printed values in place of ours, to set the paper against itself. */
  printed<Row extends object>(rows: readonly Row[]): Row[];
}

function checkClaimedRows(ledger: Ledger, shape: TableShape, rows: readonly Fields[]): void {
  const { name, pattern, quantities, cells } = shape;
  if (rows.length === 0) throw new InputError(`No rows are claimed for the table "${name}".`);
  const fields = new Set(rows.flatMap((row) => Object.keys(row)));
  for (const quantity of quantities) {
    const isPrinted = rows.some((row) => ledger.isResult(pattern.idOf(row, quantity.name)));
    if (!isPrinted || fields.has(quantity.field)) continue;
    const hint = suggest(quantity.field, fields);
    throw new InputError(`The rows have no field "${quantity.field}".`, { hint });
  }
  if (resultsOf(ledger, shape, rows).length > 0) return;
  const id = pattern.idOf(rows[0], quantities[0].name);
  const hint = suggest(
    id,
    cells.map(({ row }) => row.id),
  );
  throw new InputError(`${ledger.file} has none of these rows, such as "${id}".`, { hint });
}

function cellsPicked({ pattern, cells }: TableShape, filter: CellFilter): PrintedCell[] {
  const names = [...pattern.keys, "quantity"];
  let picked = cells.filter(({ row }) => row.role === "result");
  for (const [key, wanted] of Object.entries(filter)) {
    if (!names.includes(key)) {
      throw new InputError(`The table has no key "${key}".`, { hint: suggest(key, names) });
    }
    const printed = new Set(cells.map(({ keys }) => keys[key]));
    const texts = [wanted].flat().map((value) => pattern.write(key, value));
    const unknown = texts.find((text) => !printed.has(text));
    if (unknown !== undefined && !isRerun()) {
      const hint = suggest(unknown, printed);
      throw new InputError(`The table has no ${key} "${unknown}".`, { hint });
    }
    picked = picked.filter(({ keys }) => texts.includes(keys[key]));
  }
  return picked;
}

/** Each value is read only when it is used, so that a contradiction knows what it rests on. */
function withPrintedValues(ledger: Ledger, shape: TableShape, row: Fields): Fields {
  const copy = { ...row };
  for (const { name, field } of shape.quantities) {
    const id = shape.pattern.idOf(row, name);
    Object.defineProperty(copy, field, { enumerable: true, get: () => ledger.printed(id) });
  }
  return copy;
}

function inputRows(ledger: Ledger, { pattern, quantities, cells }: TableShape): Fields[] {
  const inputs = cells.filter(({ row }) => row.role === "input");
  const byRow = groups(inputs, ({ keys }) => JSON.stringify(pattern.keys.map((key) => keys[key])));
  return byRow.map(([, own]) => {
    const row: Record<string, string | number> = {};
    for (const key of pattern.keys) {
      const text = own[0].keys[key];
      const number = parsePrinted(text)?.value;
      // A code such as "007" would not lead back to its id.
      row[key] = number !== undefined && pattern.write(key, number) === text ? number : text;
    }
    for (const { name, field } of quantities) {
      const cell = own.find(({ keys }) => keys.quantity === name);
      if (cell) row[field] = ledger.input(cell.row.id);
    }
    return row;
  });
}

function scoreRow(shape: TableShape, reading: string, claims: readonly Claim[]): Fields {
  const row: Record<string, string> = { Reading: reading };
  for (const { name, label } of shape.quantities) {
    const own = claims.filter(({ id }) => shape.pattern.parse(id)?.quantity === name);
    const { agree, total } = tally(own);
    if (total > 0) row[label] = `${agree} of ${total}`;
  }
  return row;
}

export function paperTable(ledger: Ledger, pattern: string, quantities: Quantities): PaperTable {
  const shape = tableShape(ledger, pattern, quantities);
  const claimed = new Map<string, Fields>();
  const results = (rows: readonly object[]): Result[] =>
    resultsOf(ledger, shape, rows as readonly Fields[]);
  const selectCells = (filter: CellFilter = {}): Selection => {
    const ids = cellsPicked(shape, filter).map(({ row }) => row.id);
    return select(ledger, ids);
  };

  const table: PaperTable = {
    results,
    select: selectCells,
    open: (filter) => selectCells(filter).open(),
    compare: (rows) => ledger.compare(results(rows)),
    trial: (rows, options) => runTrial(ledger, results(rows), options),
    stated: (rows, options) => tryAdoptedStep(ledger, results(rows), options, true),
    without: (rows, options) => tryAdoptedStep(ledger, results(rows), options, false),
    inputs: <Row>() => inputRows(ledger, shape) as Row[],
    printed: <Row>(rows: readonly Row[]) =>
      rows.map((row) => withPrintedValues(ledger, shape, row as Fields) as Row),
    claim(given) {
      const rows = given as readonly Fields[];
      if (!isRerun()) checkClaimedRows(ledger, shape, rows);
      const firstIds = rows.map((row) => shape.pattern.idOf(row, shape.quantities[0].name));
      checkDistinct(firstIds.map((id) => ({ id })));
      firstIds.forEach((id, index) => claimed.set(id, { ...rows[index] }));
      const claims = table.compare(rows);
      const bundle = isRerun() ? silentBundle("") : countBundle(claims);
      ledger.enter({ event: "claimed", claims }, bundle);
      return table;
    },
    show(options = {}) {
      if (claimed.size === 0 && !isRerun()) {
        const hint = "Call `claim(rows)` before `show()`.";
        throw new InputError(`The table "${pattern}" has no rows to show.`, { hint });
      }
      const bundle =
        claimed.size === 0
          ? remarkBundle("With these parameters, the data give no row of this table.")
          : layoutBundle(ledger, shape, [...claimed.values()], options);
      currentHost().display(bundle);
    },
    showReadings(readings) {
      if (isRerun()) return;
      const rows = Object.entries(readings).map(([reading, own]) =>
        scoreRow(shape, reading, table.compare(own)),
      );
      currentHost().display(tableBundle(rows));
    },
    at(keys) {
      const idOf = (name: string): string =>
        shape.pattern.idOf(keys, quantityNamed(shape, name).name);
      const printed = withPrintedValues(ledger, shape, keys) as Record<string, number>;
      return {
        get: (quantity) => ledger.get(idOf(quantity)),
        implies: (quantity, derive, options) =>
          testContradiction(ledger, idOf(quantity), () => derive(printed), options),
      };
    },
  };
  return alreadyShown(table);
}
