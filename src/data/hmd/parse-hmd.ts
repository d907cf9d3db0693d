import { InputError } from "../../errors.js";
import { optionChecker } from "../../options.js";
import { asciiCompatible, quote } from "../encoding.js";
import { checkFileSize, checkLines } from "../limits.js";
import { findLayout, notHmd, type HmdHeader } from "./header.js";
import { readPeriods, type HmdPeriod } from "./read-periods.js";
import { Scanner, type Span } from "./scanner.js";

/** The content of an HMD text file. */
export interface HmdFile extends HmdHeader {
  /** One population, unless the file pools several under a `PopName` column, which gives `code`. */
  readonly populations: readonly { code: string | undefined; periods: readonly HmdPeriod[] }[];
}

/** One population of a file, not yet parsed. */
export interface HmdPart {
  readonly file: string;
  readonly header: HmdHeader;
  /** From the `PopName` column, if there is one. */
  readonly code: string | undefined;
  /** Its rows as they stand in the file. */
  readonly rows: Uint8Array;
  read(): HmdPeriod[];
}

function spansByCode(bytes: Uint8Array, body: Span, file: string): Map<string | undefined, Span> {
  const spans = new Map<string | undefined, Span>();
  let current = { start: 0, end: 0, line: 0 };
  let codeStart = 0;
  let codeEnd = 0;
  const scanner = new Scanner(bytes, body);
  while (scanner.row()) {
    if (scanner.repeats(codeStart, codeEnd)) continue;
    const { line, lineStart } = scanner;
    const code = scanner.text();
    if (spans.has(code)) {
      throw new InputError(`The rows of ${quote(code)} do not stand together.`, { file, line });
    }
    codeStart = scanner.start;
    codeEnd = scanner.position;
    current.end = lineStart;
    current = { start: lineStart, end: body.end, line };
    spans.set(code, current);
  }
  return spans.size > 0 ? spans : spans.set(undefined, body);
}

/** Finds the populations of an HMD file, so that each can be parsed only when its turn comes. */
export function openHmd(content: Uint8Array, file: string): HmdPart[] {
  checkFileSize(content.length, file);
  const bytes = asciiCompatible(content);
  checkLines(bytes, file);
  const layout = findLayout(bytes);
  if (!layout) throw notHmd(bytes, file);
  const { header, pooled, body } = layout;
  const spans = pooled ? spansByCode(bytes, body, file) : new Map([[undefined, body]]);
  return [...spans].map(([code, span]) => ({
    file,
    header,
    code,
    rows: bytes.subarray(span.start, span.end),
    read: () => readPeriods(bytes, span, layout, file),
  }));
}

const checkOptions = optionChecker<{ file?: string }>("parseHmd", { file: true });

/**
 * Parses one of the Human Mortality Database's text files: deaths, exposures, death rates or a
 * life table, for one population or several. A fault is an error with its line and value.
 *
 * @example
 * ```ts
 * const text = `Utopia, Deaths (period 1x1), Last modified: 09 Jan 2022; Methods Protocol: v6 (2017)
 *
 *   Year  Age  Female   Male  Total
 *   2000    0   10.00  12.50  22.50
 *   2000   1+   90.00  87.50 177.50`;
 * const { date, populations } = parseHmd(text);
 * date; // => "2022-01-09"
 * populations[0].periods[0].values.male; // => [12.5, 87.5]
 * ```
 */
export function parseHmd(
  content: Uint8Array | string,
  options: {
    /** The name that errors give the file. Default: "HMD file". */
    file?: string;
  } = {},
): HmdFile {
  checkOptions(options);
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const parts = openHmd(bytes, options.file ?? "HMD file");
  const populations = parts.map((part) => ({ code: part.code, periods: part.read() }));
  return { ...parts[0].header, populations };
}
