import { isObject } from "../../objects.js";

/** The value of JSON, or undefined if the text is not JSON. */
export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const sortKeys = <Value>(record: Record<string, Value>): Record<string, Value> =>
  Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));

const canonical = (value: unknown): string =>
  JSON.stringify(value, (_key, one: unknown) => (isObject(one) ? sortKeys(one) : one));

/** Whether two values are the same JSON, in whatever order their keys come. */
export const sameJson = (a: unknown, b: unknown): boolean => canonical(a) === canonical(b);
