import { expect, test } from "vitest";
import { Scanner } from "../../../../src/data/hmd/scanner.js";
import { encoded } from "./small-files.js";

function atFirstWord(text) {
  const scanner = new Scanner(encoded(text), { start: 0, end: text.length, line: 7 });
  scanner.row();
  return scanner;
}

test("words come line by line, whatever ends the lines, and blank lines are counted but skipped", () => {
  const scanner = atFirstWord(" a\tb \r\n\n  \rc");
  const words = [];
  do {
    do words.push(`${scanner.line}:${scanner.text()}`);
    while (scanner.word());
  } while (scanner.row());
  expect(words).toEqual(["7:a", "7:b", "10:c"]);
});

test.each(["0", "12.50", ".5", "7.", "123456789.012345"])(
  "%s is read exactly as Number reads it",
  (text) => {
    expect(atFirstWord(text).decimal()).toBe(Number(text));
  },
);

test.each([".", "1.2.3", "-1", "1e3", "1:", "1/", "1234567890.123456"])(
  "%s is no plain decimal",
  (text) => {
    expect(atFirstWord(text).decimal()).toBe(-1);
  },
);

test("a word repeats another only in full", () => {
  const scanner = atFirstWord("1914 1914 1915 1914+");
  expect([1, 2, 3].map(() => scanner.word() && scanner.repeats(0, 4))).toEqual([
    true,
    false,
    false,
  ]);
});
