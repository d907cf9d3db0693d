const SMALL_NUMBERS = "no one two three four five six seven eight nine ten eleven twelve".split(
  " ",
);

const inWords = (count: number): string => SMALL_NUMBERS[count] ?? count.toLocaleString("en");

/**
 * A count with its noun, as a sentence has it: in words up to twelve.
 *
 * @example
 * ```ts
 * counted(0, "exception"); // => "no exceptions"
 * counted(2, "country", "countries"); // => "two countries"
 * ```
 */
export function counted(count: number, noun: string, nouns = `${noun}s`): string {
  return `${inWords(count)} ${count === 1 ? noun : nouns}`;
}

/**
 * A part of a whole, as a sentence has it. The plural noun follows.
 *
 * @example
 * ```ts
 * outOf(12, 12); // => "all 12"
 * outOf(7, 12); // => "7 of the 12"
 * outOf(0, 2); // => "neither of the two"
 * ```
 */
export function outOf(count: number, total: number): string {
  const whole = total.toLocaleString("en");
  if (total === 2) return ["neither of the two", "one of the two", "both"][count];
  if (count === 0) return `none of the ${whole}`;
  if (count === total && total > 1) return `all ${whole}`;
  return `${count.toLocaleString("en")} of the ${whole}`;
}

/**
 * Items as a list in a sentence.
 *
 * @example
 * ```ts
 * listed(["Italy", "Japan", "Sweden"]); // => "Italy, Japan and Sweden"
 * ```
 */
export function listed(items: readonly (string | number)[]): string {
  if (items.length < 2) return String(items.at(0) ?? "none");
  // The comma tells the last "and" from one within an item, as in "England and Wales, and France".
  const comma = items.some((item) => String(item).includes(" and ")) ? "," : "";
  return `${items.slice(0, -1).join(", ")}${comma} and ${String(items.at(-1))}`;
}

/**
 * A change with its verb, so that a sentence stays true whatever the sign.
 *
 * @example
 * ```ts
 * roseOrFell(-0.314, 2, "year"); // => "fell by 0.31 years"
 * roseOrFell(0.004, 2); // => "did not change"
 * ```
 */
export function roseOrFell(change: number, decimals: number, unit?: string): string {
  const size = Math.abs(change).toFixed(decimals);
  if (Number(size) === 0) return "did not change";
  const verb = change > 0 ? "rose" : "fell";
  if (unit === undefined) return `${verb} by ${size}`;
  return `${verb} by ${size} ${size === "1" ? unit : `${unit}s`}`;
}
