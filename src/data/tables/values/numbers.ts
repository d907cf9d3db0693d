// Numbers as publishers write them.
import type { Cell } from "../grids/grid.js";

/** The sign before the fraction. The other one may group thousands. */
export type DecimalMark = "." | ",";

const shapes: Record<DecimalMark, RegExp> = {
  ".": /^[-+]?((\d+|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i,
  ",": /^[-+]?((\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?|,\d+)(e[-+]?\d+)?$/i,
};

const LONGEST_NUMBER = 40;

/** What marks a value as provisional, estimated or unreliable, as in `12 p`, `12 (e)` and `12*`. */
const TRAILING_FLAG = /(?<=\d)( +[bdeprsu]{1,3}| *[([][a-z]{1,12}[)\]]| *[*†]+)$/i;

const tidy = (text: string): string =>
  text
    .replace(/[¹²³]+\)?$/, "")
    .normalize("NFKC")
    .replace(/^="(.*)"$|^'(?=\d)/, "$1")
    .replace(TRAILING_FLAG, "")
    .replace(/(?<=\d)[\s'’](?=\d{3})|(?<=[.,]\d{3}) (?=\d{1,2}$)/g, "")
    .replace("−", "-");

const MISSING =
  /^(\.*|…|:( ?[a-z]{1,2})?|n[/.]?[ad]\.?|nan|null|none|#n\/a|#div\/0!|#value!|x|\(x\)|\[[a-z]\]|\*+|\/|·|・|\?|\\n|not (applicable|available)|suppressed|unreliable|missing|confidential)$/i;

/** Whether a cell stands for a value that is not known, or is kept secret. */
export const isMissing = (text: string): boolean => MISSING.test(text);

/** A dash stands for "none" in some offices, and for "no value" in others. */
export const isDash = (text: string): boolean => /^[-–—―－]{1,3}$/.test(text);

const ZERO = 48;
const POINT = 46;
const MOST_EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MOST_EXACT_DIGITS + 1 }, (_, power) =>
  Number(`1e${power}`),
);

/** The value of digits with at most one point, or -1. A long file spends most of its time here. */
function plainDecimal(text: string): number {
  const { length } = text;
  if (length === 0 || length > MOST_EXACT_DIGITS) return -1;
  let digits = 0;
  let point = -1;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && point < 0 && length > 1) point = at;
    else return -1;
  }
  return point < 0 ? digits : digits / POWERS_OF_TEN[length - point - 1];
}

export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  const quick = mark === "." ? plainDecimal(cell) : -1;
  if (quick >= 0) return quick;
  if (cell === "" || cell.length > LONGEST_NUMBER) return undefined;
  const text = tidy(cell);
  if (!shapes[mark].test(text)) return undefined;
  const value = Number(text.replaceAll(mark === "." ? "," : ".", "").replace(",", "."));
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** The sign after a number that is written per cent or per thousand. */
export const UNIT_SIGN = /(?<=\d)\s?[%‰]$/;

/** Whether a cell is a number under either decimal mark. */
export function isNumeric(cell: Cell): boolean {
  if (typeof cell === "number") return true;
  const text = cell.replace(UNIT_SIGN, "");
  return (parseNumber(text, ".") ?? parseNumber(text, ",")) !== undefined;
}

/** The mark that a cell must have been written with; `"either"` for the likes of `1,234`. */
export function markOf(cell: string): DecimalMark | "either" | undefined {
  if (!/[.,]/.test(cell) || cell.length > LONGEST_NUMBER) return undefined;
  const text = tidy(cell.replace(UNIT_SIGN, ""));
  const fitsPoint = shapes["."].test(text);
  const fitsComma = shapes[","].test(text);
  if (fitsPoint && fitsComma) return "either";
  if (fitsPoint) return ".";
  return fitsComma ? "," : undefined;
}

/** So many numbers that all have three digits after their mark do not have them by chance. */
const ENOUGH_DOUBTFUL = 20;

/** The decimal mark that most of these cells must have been written with, if any must. */
export function findDecimalMark(cells: readonly string[]): DecimalMark | undefined {
  const marks = cells.map(markOf);
  const points = marks.filter((mark) => mark === ".").length;
  const commas = marks.filter((mark) => mark === ",").length;
  if (points + commas > 0) return points >= commas ? "." : ",";
  return markBesideThousands(cells);
}

/** The decimal mark of whole numbers such as 987 and 1.234, whose other mark groups thousands. */
export function markBesideThousands(cells: readonly string[]): DecimalMark | undefined {
  const marked = cells.filter((cell) => markOf(cell));
  const whole = cells.filter((cell) => /^\d+$/.test(cell));
  const isGrouping =
    marked.length >= ENOUGH_DOUBTFUL &&
    marked.every((cell) => markOf(cell) === "either") &&
    whole.some((cell) => Number(cell) > 0) &&
    whole.every((cell) => cell.length <= 3);
  if (!isGrouping) return undefined;
  return marked[0].includes(".") ? "," : ".";
}
