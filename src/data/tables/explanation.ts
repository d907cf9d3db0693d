// How a file was understood, as plain data that the command prints and a page can show.
import type { Role } from "./roles/vocabulary.js";
import type { Unit } from "./values/units.js";

/** A column or, in a long table, the rows of one indicator. */
export interface ColumnExplanation {
  /** What to call it in the options `columns` and `units`. */
  name: string;
  /** Its number, from 1. It is null for the rows of an indicator. */
  number: number | null;
  /** All the rows of its header, from the top. */
  header: string;
  /** `value` is a column whose rows hold different quantities. */
  role: Role | "value";
  /** Null for a column of labels, and for one that is ignored. */
  unit: Unit | null;
  /** Why it has that role and unit, as a sentence. */
  why: string;
}

/** Rows of numbers under one header. */
export interface BlockExplanation {
  /** The sheet's name. It is empty for a text file. */
  sheet: string;
  firstLine: number;
  /** Null where the block runs to the end of the file. */
  lastLine: number | null;
  titles: string[];
  /** Where the ages are and how far they go, in words. */
  ages: string;
  columns: ColumnExplanation[];
}

export interface FileExplanation {
  file: string;
  /** Its format in words, such as "an .xlsx workbook". */
  format: string;
  blocks: BlockExplanation[];
  /** The sheets, lines and tables that were not used, each as a sentence. */
  ignored: string[];
}

/** Why a column of numbers is ignored, when nothing names it. */
export const NOT_SHOWN = "Neither its header nor its numbers show it to be mortality.";

/** Gives a column its role, with the reason. */
export function assign(column: ColumnExplanation, role: Role, why: string): void {
  column.role = role;
  column.why = why;
}
