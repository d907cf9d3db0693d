/** A workbook's numbers stay numbers. Text is trimmed, and a blank cell is "". */
export type Cell = string | number;

export interface Row {
  readonly cells: readonly Cell[];
  /** Its line in a text, or its row in a sheet, from 1. */
  readonly line: number;
}

/** A sheet of a workbook, or a text file, as rows of cells. */
export interface Grid {
  /** The sheet's name. It is empty for a text file. */
  readonly sheet: string;
  /** The file, with the sheet, as messages name it. */
  readonly file: string;
  /** What parts the cells, if it is a text file. */
  readonly delimiter?: string;
  /** Its rows, without the blank ones. */
  rows(): Iterable<Row>;
}

/** The grids of a file, and its format in words. */
export interface OpenedFile {
  readonly format: string;
  readonly grids: readonly Grid[];
  /** What the format's own reader left out, in words. */
  readonly leftOut?: readonly string[];
}

/** A cell as text. One beyond the end of its row is blank. */
export const textAt = ({ cells }: Row, index: number): string =>
  index < cells.length ? String(cells[index]) : "";

/** A row's text, as one line. */
export const textOf = ({ cells }: Row): string => cells.filter((cell) => cell !== "").join(" ");

export function isBlank(cells: readonly Cell[]): boolean {
  for (const cell of cells) if (cell !== "") return false;
  return true;
}
