// Eurostat's TSV packs every key into the first column, as in `freq,sex,age,geo\TIME_PERIOD`, and
// writes flags after the values.
import { decodeChunks } from "../../encoding.js";
import type { InputFile } from "../../input-file.js";
import { checkLinesOf } from "../../limits.js";
import type { OpenedFile, Row } from "./grid.js";
import { splitRows } from "./split-rows.js";

/** Its header, and the delimiter after it, which a spreadsheet may have changed. */
const HEADER = /^"?\w[\w ]*(?:,[\w ]+)+\\[\w ]+"? *([\t;,])/m;
const TOP_LENGTH = 1000;

export const isEurostatTsv = (top: string): boolean => HEADER.test(top.slice(0, TOP_LENGTH));

function* unpackedRows(input: InputFile, delimiter: string): Generator<Row> {
  for (const { cells, line } of splitRows(decodeChunks(input.chunks()), delimiter, input.name)) {
    const [packed, ...values] = cells.map(String);
    const keys = packed.replace(/\\[\w ]+$/, "").split(",");
    const bare = values.map((value) => value.replace(/(?<=[\d:]) +[a-z@]+$/i, ""));
    yield { cells: [...keys, ...bare], line };
  }
}

export function openEurostatTsv(input: InputFile, top: string): OpenedFile {
  checkLinesOf(input);
  const delimiter = HEADER.exec(top)?.[1] ?? "\t";
  // Its numbers have decimal points, as those of a file with commas between its cells do.
  const grid = {
    sheet: "",
    file: input.name,
    delimiter: ",",
    rows: () => unpackedRows(input, delimiter),
  };
  return { format: "Eurostat's TSV", grids: [grid] };
}
