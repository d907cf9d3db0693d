import { expect, test } from "vitest";
import { decode, decodeChunks, quote } from "../../../src/data/encoding.js";

const inPieces = (bytes, size) =>
  [...decodeChunks([bytes.subarray(0, size), bytes.subarray(size)])].join("");

test("a character that two pieces share is read whole", () => {
  expect(inPieces(Buffer.from("Décès"), 2)).toBe("Décès");
  expect(inPieces(Buffer.from("\ufeffDécès", "utf16le"), 5)).toBe("Décès");
});

test("text is Windows-1252 from the piece in which it stops being UTF-8", () => {
  expect(inPieces(Buffer.from("age,0\x961", "latin1"), 3)).toBe("age,0–1");
});

test("Shift JIS and Windows-1251 are known by their words for age", () => {
  expect(decode(Uint8Array.of(0x94, 0x4e, 0x97, 0xee))).toBe("年齢");
  expect(decode(Uint8Array.of(0xe2, 0xee, 0xe7, 0xf0, 0xe0, 0xf1, 0xf2))).toBe("возраст");
});

test("a quotation is short, on one line and printable", () => {
  expect(quote(" a\n b\x1b ")).toBe('"a b�"');
  expect(quote("x".repeat(81))).toBe(`"${"x".repeat(79)}…"`);
});
