import { range } from "d3-array";
import type { InputError } from "../../errors.js";
import type { AgeLabel } from "../ages.js";

/** One quantity of one table, by age. */
export interface Column {
  readonly file: string;
  readonly header: string;
  readonly ages: readonly AgeLabel[];
  /** NaN where one is missing. */
  readonly values: readonly number[];
  readonly lines: readonly number[];
  /** Its first cell that is no number. It counts only if the column is used. */
  readonly fault?: InputError;
}

/** These rows of a column, in this order. */
export function pickRows<Kind extends Column>(column: Kind, rows: readonly number[]): Kind {
  return {
    ...column,
    ages: rows.map((row) => column.ages[row]),
    values: rows.map((row) => column.values[row]),
    lines: rows.map((row) => column.lines[row]),
  };
}

export function inOrderOfAge<Kind extends Column>(column: Kind): Kind {
  const { ages } = column;
  if (ages.every((age, row) => row === 0 || age.start >= ages[row - 1].start)) return column;
  return pickRows(
    column,
    range(ages.length).sort((a, b) => ages[a].start - ages[b].start),
  );
}

/** The value for the group that starts at an age, or NaN. */
export function valueAt(column: Pick<Column, "ages" | "values"> | undefined, age: number): number {
  return (
    column?.values.find((value, row) => column.ages[row].start === age && !Number.isNaN(value)) ??
    NaN
  );
}

/** A column's known values, by the age at which each starts, in order. */
export interface Curve {
  readonly ages: readonly number[];
  readonly values: readonly number[];
}

export function curveOf(column: Pick<Column, "ages" | "values">): Curve {
  const known = new Map<number, number>();
  for (const [row, value] of column.values.entries()) {
    const { start } = column.ages[row];
    if (!Number.isNaN(value) && !Object.is(value, -0) && !known.has(start)) known.set(start, value);
  }
  const ages = [...known.keys()].sort((a, b) => a - b);
  return { ages, values: ages.map((age) => known.get(age) ?? NaN) };
}
