import { expect, test } from "vitest";
import { byContent } from "../../../src/data/by-content.js";
import { counted } from "../expectations.js";

test("a result is made once for each array of bytes and each key, even if it is undefined", () => {
  const remembered = byContent();
  const make = counted(() => undefined);
  const bytes = new Uint8Array(1);
  const callsAfter = ([content, key]) => remembered(content, key, make) ?? make.calls;
  expect(
    [
      [bytes, "a"],
      [bytes, "a"],
      [bytes, "b"],
      [new Uint8Array(1), "a"],
    ].map(callsAfter),
  ).toEqual([1, 1, 2, 3]);
});
