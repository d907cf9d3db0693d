/** A printed number, with the precision that its digits show. */
export interface PrintedNumber {
  value: number;
  /** The worth of its last digit. */
  unit: number;
  /** Digits after the point, before any exponent. */
  decimals: number;
  exponential: boolean;
}

/** Undefined for text such as `Yes`. */
export function parsePrinted(printed: string): PrintedNumber | undefined {
  const text = printed.replaceAll("−", "-");
  const match = /^[+-]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return undefined;
  const decimals = match.at(1)?.length ?? 0;
  const exponent = match.at(2);
  const unit = 10 ** (Number(exponent ?? 0) - decimals);
  return { value: Number(text), unit, decimals, exponential: exponent !== undefined };
}

/** Writes a value as the printed one is written, with any further digits. */
export function formatLike(value: number, printed: string, extraDigits = 0): string {
  const like = parsePrinted(printed);
  if (!like) return String(Number(value.toPrecision(4 + extraDigits)));
  if (like.exponential) return value.toExponential(like.decimals + extraDigits);
  const digits = like.decimals + (Number.isInteger(value) ? 0 : extraDigits);
  // No minus sign on a value that rounds to zero.
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}
