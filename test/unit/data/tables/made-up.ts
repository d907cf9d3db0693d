// A made-up country whose life tables are known, and the means to write and read its files.
import { range, sum } from "d3-array";
import { fileOf } from "../../../../src/data/input-file.js";
import { Overrides } from "../../../../src/data/tables/read-options.js";
import { measureFiles } from "../../../../src/measure/measure-files.js";

export const MODES = { male: 84, female: 88 };

/** Survivors under a Siler law, from its integrated hazard. */
const survival = (age: number, mode: number) =>
  Math.exp(
    -0.004 * (1 - Math.exp(-2 * age)) -
      0.0002 * age -
      Math.exp(0.11 * (age - mode)) +
      Math.exp(-0.11 * mode),
  );

const yearsLived = (from: number, to: number, mode: number) =>
  sum(range(from + 0.05, to, 0.1), (age) => 0.1 * survival(age, mode));

export const e0Of = (mode: number) => yearsLived(0, 130, mode);

export const SINGLE = range(101);
export const ABRIDGED = [0, 1, ...range(5, 101, 5)];

const made = new Map();

/** The rows of a life table whose last age is open, with the counts of a stationary population. */
export function tableRows(mode: number, ages = SINGLE) {
  const key = `${mode} ${ages}`;
  if (made.has(key)) return made.get(key);
  const rows = ages.map((age, at) => {
    const next = ages[at + 1] ?? 130;
    const open = at === ages.length - 1;
    const l = 1e5 * survival(age, mode);
    const d = l - 1e5 * survival(next, mode);
    const L = 1e5 * yearsLived(age, next, mode);
    const T = 1e5 * yearsLived(age, 130, mode);
    const range = next - age === 1 ? `${age}` : `${age}-${next - 1}`;
    return {
      age,
      end: next - 1,
      open,
      label: open ? `${age}+` : range,
      q: open ? 1 : +(d / l).toFixed(6),
      m: +(d / L).toFixed(6),
      l: Math.round(l),
      d: Math.round(d),
      L: Math.round(L),
      T: Math.round(T),
      e: +(T / l).toFixed(2),
      deaths: Math.round(0.7 * d),
      people: Math.round(0.7 * L),
    };
  });
  made.set(key, rows);
  return rows;
}

export const men = (ages = SINGLE) => tableRows(MODES.male, ages);
export const women = (ages = SINGLE) => tableRows(MODES.female, ages);

/** Lines of text from strings, and from lists of rows whose cells are joined by a delimiter. */
export const text = (delimiter: string, ...parts) =>
  `${parts
    .flat()
    .map((row) => (Array.isArray(row) ? row.join(delimiter) : row))
    .join("\n")}\n`;
export const csv = (...parts) => text(",", ...parts);

/** A number with a decimal comma. */
export const comma = (value: number) => String(+value.toFixed(8)).replace(".", ",");

export const bytesOf = (content: string | Uint8Array) =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;

/** Measures one text, or files by their names. */
export const measured = (files, options = {}) =>
  measureFiles(
    Object.entries(typeof files === "string" ? { "t.csv": files } : files).map(
      ([name, content]) => ({
        name,
        bytes: bytesOf(content as string),
      }),
    ),
    options,
  );

export const inputOf = (content, name = "t.csv") => fileOf(name, bytesOf(content));
export const noOverrides = () => new Overrides({});

/** A grid from rows of cells, whose lines count from 1. */
export const gridOf = (rows) => ({
  sheet: "",
  file: "t.csv",
  rows: () =>
    rows.map((cells, at) => ({ cells, line: at + 1 })).filter(({ cells }) => cells.length),
});

/** A column of values by age, as the later stages take it. */
export const columnOf = (ages, values, header = "value") => ({
  file: "t.csv",
  header,
  ages: ages.map((age) => (typeof age === "number" ? { start: age } : age)),
  values,
  lines: values.map((_, at) => at + 2),
});

/** A workbook of sheets by their names. */
export async function workbook(sheets, bookType = "xlsx") {
  const { utils, write } = await import("@e965/xlsx");
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows as unknown[][]), name);
  }
  return new Uint8Array(write(book, { type: "array", bookType }));
}
