import { expect } from "vitest";
import { InputError } from "../../src/errors.js";

/** For `toEqual` and `toMatchObject`: this value, with each number in it right to some decimals. */
export function near(value, digits = 9) {
  if (Number.isFinite(value)) return expect.closeTo(value, digits);
  if (Array.isArray(value)) return value.map((item) => near(item, digits));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, near(item, digits)]));
}

/** The whole message with which a call refuses its input. */
export function refusalOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  throw new Error("The input was accepted.");
}

/** A function that counts its calls, for contracts on how much work a search may do. */
export function counted(f) {
  const wrapper = (...values) => {
    wrapper.calls++;
    return f(...values);
  };
  wrapper.calls = 0;
  return wrapper;
}
