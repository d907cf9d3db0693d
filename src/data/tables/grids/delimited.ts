import { greatest, sum } from "d3-array";
import { parseAge } from "../../ages.js";
import { decodeChunks } from "../../encoding.js";
import type { InputFile } from "../../input-file.js";
import { checkLinesOf } from "../../limits.js";
import { isNumeric } from "../values/numbers.js";
import type { OpenedFile, Row } from "./grid.js";
import { splitRows } from "./split-rows.js";

/** In order of preference, where two fit equally well. */
const DELIMITERS: Partial<Record<string, string>> = {
  "\t": "tabs",
  ";": "semicolons",
  ",": "commas",
  "|": "bars",
  "  ": "spaces",
  " ": "spaces",
};
const SAMPLE_LINES = 300;

/** The line by which a file tells Excel its delimiter. */
const DECLARATION = /^"?sep ?= ?([^\r\n"])"?[,;\t]*(?=[\r\n])/i;

/** How well a delimiter fits: the numbers and ages that it lays bare. */
function fitOf(top: string, delimiter: string, file: string): number {
  const rows = [...splitRows([top], delimiter, file)].filter(({ cells }) => cells.length > 1);
  const fit = sum(rows, ({ cells }) => {
    const found = cells.filter((cell) => isNumeric(cell) || parseAge(String(cell))).length;
    // Spaces also stand inside labels, and so can lay bare numbers that are no cells.
    return delimiter === " " && found < cells.length / 2 ? 0 : found;
  });
  return delimiter === " " ? fit / 2 : fit;
}

export function findDelimiter(text: string, file: string): string {
  const declared = DECLARATION.exec(text)?.[1];
  if (declared) return declared;
  const top = text.split(/\r\n?|\n/, SAMPLE_LINES).join("\n");
  const present = Object.keys(DELIMITERS).filter((delimiter) => top.includes(delimiter));
  const fits = present.map((delimiter) => ({ delimiter, fit: fitOf(top, delimiter, file) }));
  return greatest(fits, ({ fit }) => fit)?.delimiter ?? ",";
}

function* withoutFirst(rows: Iterable<Row>): Generator<Row> {
  for (const row of rows) if (row.line > 1) yield row;
}

/** A text file whose cells are parted by commas, semicolons, tabs, bars or spaces. */
export function openDelimited(input: InputFile, top: string): OpenedFile {
  checkLinesOf(input);
  const file = input.name;
  const delimiter = findDelimiter(top, file);
  const rows = (): Iterable<Row> => {
    const all = splitRows(decodeChunks(input.chunks()), delimiter, file);
    return DECLARATION.test(top) ? withoutFirst(all) : all;
  };
  const format = `text with ${DELIMITERS[delimiter] ?? `"${delimiter}"`} between its cells`;
  return { format, grids: [{ sheet: "", file, delimiter, rows }] };
}
