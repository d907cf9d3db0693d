// Works out from a table's header what each of its columns holds.
import { groups } from "d3-array";
import { InputError } from "../../errors.js";
import { parseAge, type AgeLabel } from "../ages.js";
import { quote } from "../encoding.js";
import {
  keyNamed,
  keys,
  readHeader,
  symbolIn,
  type Facets,
  type Key,
  type Quantity,
} from "./column-names.js";
import type { Cell } from "./sheets.js";

/** Headers by what their columns hold, where the user says so. */
export type ColumnNames = Partial<Record<Key | Quantity, string>>;

export interface TextRow {
  cells: string[];
  line: number;
}

export interface ValueColumn extends Facets {
  index: number;
  header: string;
  /** The column that holds its ages, or its own age where ages run across the table. */
  age: number | AgeLabel;
}

export interface Layout {
  keys: Partial<Record<Key, number>>;
  values: ValueColumn[];
  /** The header's lowest row, and its line. */
  headers: string[];
  line: number;
  /** The cells of all its rows. */
  labels: string[];
  /** The rows above the header. */
  titles: TextRow[];
}

const sameName = (a: string, b = ""): boolean => a !== "" && a.toLowerCase() === b.toLowerCase();

function keyOf(header: string, names: ColumnNames): Key | undefined {
  const given = Object.entries(names).find(([, name]) => sameName(header, name))?.[0];
  if (given) return keys.find((key) => key === given);
  const key = keyNamed(header);
  return key && names[key] === undefined ? key : undefined;
}

const agesRunAcross = (cells: string[], names: ColumnNames): boolean =>
  cells.some((cell) => keyOf(cell, names)) && cells.filter((cell) => parseAge(cell)).length >= 5;

export const isHeader = (cells: string[], names: ColumnNames): boolean =>
  cells.filter(Boolean).length > 1 &&
  (cells.some((cell) => keyOf(cell, names) === "age") || agesRunAcross(cells, names));

/** Whether a row names groups of columns, as `,Males,,,Females` does. */
const namesGroups = ({ cells }: TextRow): boolean =>
  cells.slice(1).some((cell) => {
    const { sex, period, quantity, understood } = readHeader(cell);
    return understood && (sex ?? period ?? quantity) !== undefined;
  });

/** What the header's rows say of a column. A label in an upper row spans the blanks to its right. */
function facetsOf(rows: TextRow[], index: number, names: ColumnNames): Facets | undefined {
  const lowest = rows
    .map(({ cells }) => cells.at(index) ?? "")
    .filter(Boolean)
    .at(-1);
  if (lowest === undefined) return undefined;
  const given = Object.entries(names).find(([, name]) => sameName(lowest, name))?.[0];
  const bare = (text: string): string => (text.toLowerCase() === "m" && hasF ? "male" : text);
  const hasF = rows.some(({ cells }) => cells.some((cell) => sameName(cell, "f")));
  const own = readHeader(bare(lowest));
  if (!given && (!own.understood || (own.quantity && own.quantity in names))) return undefined;
  const facets: Facets = { ...own, quantity: (given as Quantity | undefined) ?? own.quantity };
  for (const { cells } of rows.slice(0, -1).reverse()) {
    const above = readHeader(
      bare(
        cells
          .slice(0, index + 1)
          .filter(Boolean)
          .at(-1) ?? "",
      ),
    );
    facets.quantity ??= above.quantity;
    facets.sex ??= above.sex;
    facets.period ??= above.period;
    if (above.quantity === facets.quantity || !above.quantity) facets.per ??= above.per;
  }
  return facets;
}

/** Keeps one column of each meaning: `lx` rather than `Lx`, and `d(x)` rather than `D(x)`. */
function withoutTwins(layout: Layout, file: string): ValueColumn[] {
  const meaning = ({ quantity, sex, period, age }: ValueColumn): string =>
    JSON.stringify([quantity, sex, period, typeof age === "object" && age]);
  // Where letter case is lost, only a whole life table, with its T(x), has two that look alike.
  const isWhole = layout.headers.some((header) => symbolIn(header) === "t" && header.length > 1);
  return groups(layout.values, meaning).map(([, twins]) => {
    const [{ quantity }] = twins;
    const small = twins.filter(({ header }) => header === header.toLowerCase());
    const arePaired = twins.length === 2 && ["l", "d", "a"].includes(quantity ?? "");
    if (twins.length === 1 || (arePaired && isWhole && small.length !== 1)) return twins[0];
    if (arePaired && small.length === 1) return small[0];
    const both = twins.map(({ header, index }) => `${quote(header)} (column ${index + 1})`);
    throw new InputError(`${both.join(" and ")} seem to hold the same thing.`, {
      file,
      line: layout.line,
      hint: `Choose one with --column ${quantity ?? "q"}=HEADER, or put the sex or year in each header.`,
    });
  });
}

function checkSexes({ values, line }: Layout, file: string): void {
  const unlabelled = values.find(({ sex }) => !sex);
  if (!unlabelled || values.every(({ sex }) => !sex)) return;
  throw new InputError(`Other columns name a sex, but ${quote(unlabelled.header)} does not.`, {
    file,
    line,
    hint: "Name the sex in its header, or above the first column of its group.",
  });
}

/** The layout that these rows of text give to the first row of data, if they hold a header. */
export function findLayout(
  above: TextRow[],
  first: Cell[],
  { names, file }: { names: ColumnNames; file: string },
): Layout | undefined {
  let start = above.map(({ cells }) => isHeader(cells, names)).lastIndexOf(true);
  if (start < 0) return undefined;
  const isUpperRow = (row: TextRow): boolean => isHeader(row.cells, names) || namesGroups(row);
  while (start > 0 && isUpperRow(above[start - 1])) start--;
  // A lone label under the header, such as "Males", is the title of a block.
  const isLabel = ({ cells }: TextRow): boolean => !cells.slice(1).some(Boolean);
  const rows = above.slice(start).filter((row) => !isLabel(row));
  const titles = above.filter((row) => !rows.includes(row));
  const { cells: headers, line } = rows[rows.length - 1];
  const across = agesRunAcross(headers, names);
  const layout: Layout = {
    keys: {},
    values: [],
    headers,
    line,
    titles,
    labels: rows.flatMap(({ cells }) => cells),
  };

  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const ageColumns: number[] = [];
  for (let index = 0; index < width; index++) {
    const labels = rows.map(({ cells }) => cells.at(index) ?? "");
    const header = labels.filter(Boolean).at(-1) ?? "";
    const key = labels.map((label) => keyOf(label, names)).find(Boolean);
    // "Population" may count people or name them.
    const counts =
      !names.population && /^pop(ulation)?$/i.test(header) && /^[\d.]/.test(String(first[index]));
    if (key && !counts) {
      if (key === "age") ageColumns.push(index);
      layout.keys[key] ??= index;
      continue;
    }
    const age = across ? parseAge(header) : -1;
    const facets = across ? {} : facetsOf(rows, index, names);
    if (facets && age !== undefined) layout.values.push({ ...facets, index, header, age });
  }
  for (const column of layout.values.filter(({ age }) => age === -1)) {
    // Tables side by side each have their own ages. Two age columns in a row say the same.
    const before = ageColumns.filter((at) => at < column.index && !ageColumns.includes(at - 1));
    column.age = before.at(-1) ?? ageColumns[0];
  }
  if (across) layout.keys.age = undefined;
  checkSexes(layout, file);
  return { ...layout, values: withoutTwins(layout, file) };
}
