import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { checkFileSize, checkLines, LIMITS } from "../../../src/data/limits.js";
import { isZip, openZip } from "../../../src/data/zip.js";
import { InputError } from "../../../src/errors.js";
import { bytesOf, hmdText } from "./samples.js";

const text = bytesOf(hmdText("deaths"));

/** Rewrites the unpacked size that the directory states for every entry. */
function withStatedSize(zip: Uint8Array, size: number) {
  const buffer = Buffer.from(zip);
  for (let at = -1; (at = buffer.indexOf("PK\x01\x02", at + 1)) >= 0;) {
    buffer.writeUInt32LE(size, at + 24);
  }
  return buffer;
}

describe("openZip", () => {
  test.each([0, 6] as const)("unpacks the files, and only those, at level %i", (level) => {
    const zip = zipSync({ SWE: { "a.txt": text }, "__MACOSX/._a.txt": text }, { level });
    const entries = openZip(zip, "a.zip");
    expect([isZip(zip), isZip(text)]).toEqual([true, false]);
    expect(entries.map(({ name }) => name)).toEqual(["SWE/a.txt"]);
    expect(Buffer.compare(entries[0].read(), text)).toBe(0);
  });

  test.each(["../a", "/a", "b/../../a", "..\\a", "C:a"])("refuses the entry %s", (name) => {
    expect(() => openZip(zipSync({ [name]: text }), "a.zip")).toThrow(/points outside/);
  });

  test("refuses too much before it unpacks anything", () => {
    const zip = withStatedSize(zipSync({ a: text, b: text }), 3e9);
    expect(() => openZip(zip, "a.zip")).toThrow("6,000 MB, and the limit is 4,000 MB");
  });

  test("stops at an entry that is larger than it says", () => {
    const [entry] = openZip(withStatedSize(zipSync({ a: text }), 100), "a.zip");
    expect(() => entry.read()).toThrow(/a.zip\/a: .*damaged/);
  });

  test("gives the right content or an error, whichever byte is damaged", () => {
    const content = text.subarray(0, 900);
    const zip = zipSync({ a: content });
    for (let at = 0; at < zip.length; at++) {
      const damaged = zip.map((byte, i) => (i === at ? byte ^ 4 : byte));
      let read: Uint8Array[] = [];
      try {
        read = openZip(damaged, "a.zip").map((entry) => entry.read());
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      for (const bytes of read) expect(Buffer.compare(bytes, content)).toBe(0);
    }
    expect(() => openZip(zip.subarray(0, -30), "a.zip")).toThrow(/cut short/);
  });
});

test("a file beyond the limit of bytes or of rows is refused", () => {
  expect(() => checkFileSize(6e8, "a.csv")).toThrow("600 MB, and the limit is 500 MB");
  const lines = new Uint8Array(LIMITS.rows + 1).fill(10);
  expect(() => checkLines(lines, "a.csv")).toThrow("more than 20,000,000 rows");
});
