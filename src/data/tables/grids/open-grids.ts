// The first stage of the reader: from the bytes of a file to grids of cells.
import { InputError } from "../../../errors.js";
import { decode, decodeChunks } from "../../encoding.js";
import { CHUNK_BYTES, contentOf, topOf, type InputFile } from "../../input-file.js";
import { checkFileSize } from "../../limits.js";
import { isZip } from "../../zip.js";
import { openDelimited } from "./delimited.js";
import { isEurostatTsv, openEurostatTsv } from "./eurostat-tsv.js";
import type { OpenedFile } from "./grid.js";
import { isSdmxMl, openSdmxMl } from "./sdmx-ml.js";
import { isOldWorkbook, openWorkbook } from "./workbook.js";
import { isXtbml, openXtbml } from "./xtbml.js";

const AS_A_TABLE = "Download or save the table as CSV or as a workbook.";

/** Formats that people try, and that hold no grid we can read. */
const FOREIGN: readonly [RegExp, string, string][] = [
  [/^%PDF-/, "a PDF", "Look for the same table as CSV or a workbook, or copy its cells into one."],
  [/^\s*<(!doctype html|html|head|body|table|meta)\b/i, "a web page", AS_A_TABLE],
  [/^\s*<[?\w]/, "XML, but neither XTbML nor SDMX", AS_A_TABLE],
  [/^\s*(\{\s*"|\[\s*[{[])/, "JSON", AS_A_TABLE],
  [/^(CHARSET|AXIS-VERSION)=/, "a PC-Axis file", AS_A_TABLE],
  [/^[^]{0,1000}\0/, "neither text nor a workbook", AS_A_TABLE],
];

/** The grids of a file. Its bytes tell its format, whatever its name says. */
export async function openGrids(input: InputFile): Promise<OpenedFile> {
  const file = input.name;
  checkFileSize(input.size, file);
  const topBytes = topOf(input, CHUNK_BYTES);
  if (isZip(topBytes) || isOldWorkbook(topBytes)) return openWorkbook(contentOf(input), file);
  const top = [...decodeChunks([topBytes])].join("");
  if (isXtbml(top)) return openXtbml(decode(contentOf(input)), file);
  if (isSdmxMl(top)) return openSdmxMl(decode(contentOf(input)), file);
  const foreign = FOREIGN.find(([start]) => start.test(top));
  if (foreign) throw new InputError(`This is ${foreign[1]}.`, { file, hint: foreign[2] });
  return isEurostatTsv(top) ? openEurostatTsv(input, top) : openDelimited(input, top);
}
