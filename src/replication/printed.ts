/** A printed number, with the precision that its digits show. */
export interface PrintedNumber {
  value: number;
  /** The worth of its last digit. */
  unit: number;
  /** Digits after the point, before any exponent. */
  decimals: number;
  exponential: boolean;
}

/** What a paper prints for a quantity: its value, or a bound on it such as `<0.001`. */
export interface PrintedValue extends PrintedNumber {
  bound?: { side: "below" | "above"; inclusive: boolean };
}

/** Reads a plain number. Undefined for anything else, such as `Yes` or `<0.001`. */
export function parsePrinted(printed: string): PrintedNumber | undefined {
  const text = printed.replace(/[−–]/g, "-");
  const match = /^[+-]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return undefined;
  const decimals = match.at(1)?.length ?? 0;
  const exponent = match.at(2);
  const unit = 10 ** (Number(exponent ?? 0) - decimals);
  return { value: Number(text), unit, decimals, exponential: exponent !== undefined };
}

const SIGNIFICANCE_MARKS = /\s*[*∗⁎†‡]+$/;
const BRACKETS = /^\((.*)\)$|^\[(.*)\]$/;

function withoutDecoration(printed: string): string {
  const bracketed = printed.replace(SIGNIFICANCE_MARKS, "");
  return bracketed.replace(BRACKETS, "$1$2").trim().replace(SIGNIFICANCE_MARKS, "");
}

/**
 * Reads a number as tables print it: plain, with stars of significance, in the brackets of a
 * standard error, or as a bound. Brackets never make a number negative.
 */
export function readPrinted(printed: string): PrintedValue | undefined {
  const text = withoutDecoration(printed);
  const sign = /^(?:[<>]=?|[≤≥])/.exec(text)?.[0];
  if (sign === undefined) return parsePrinted(text);
  const limit = parsePrinted(text.slice(sign.length).trim());
  const side = /[<≤]/.test(sign) ? "below" : "above";
  return limit && { ...limit, bound: { side, inclusive: /[=≤≥]/.test(sign) } };
}

/** Writes a value as the printed one is written, with any further digits. */
export function formatLike(value: number, printed: string, extraDigits = 0): string {
  const like = readPrinted(printed);
  if (!like) return String(Number(value.toPrecision(4 + extraDigits)));
  // The digits of a bound say nothing of the value: 0.0003 beside <0.001 must not show as 0.000.
  if (like.bound && Math.abs(value) < 1) return String(Number(value.toPrecision(2 + extraDigits)));
  if (like.exponential) return value.toExponential(like.decimals + extraDigits);
  const digits = like.decimals + (Number.isInteger(value) ? 0 : extraDigits);
  // No minus sign on a value that rounds to zero.
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}
