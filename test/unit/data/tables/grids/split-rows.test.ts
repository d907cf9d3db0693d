import { expect, test } from "vitest";
import { splitRows } from "../../../../../src/data/tables/grids/split-rows.js";

const split = (pieces, delimiter = ",") =>
  [...splitRows([pieces].flat(), delimiter, "t.csv")].map(({ line, cells }) => [line, ...cells]);

test("quotes hold delimiters, quotes and line endings, and lines are still counted", () => {
  expect(split('"a,b", "c ""d""" ,"e\nf"\n\n1,2')).toEqual([
    [1, "a,b", 'c "d"', "e\nf"],
    [4, "1", "2"],
  ]);
});

test.each([
  ['"Title" 1 2\n"a",1', '"Title" 1 2'],
  ['"Never closed\n"a",1', '"Never closed'],
  ['"Never closed\na,1', '"Never closed'],
  ['5" of rain\na,1', '5" of rain'],
  ['"The "best" table"\na,1', 'The "best" table'],
])("a stray quote spoils no later line: %j", (text, first) => {
  expect(split(text)).toEqual([
    [1, first],
    [2, "a", "1"],
  ]);
});

test("the rows are the same wherever the text is cut into pieces", () => {
  const text = 'a,"b\r\nc"\r\n1,2\r3,4\n';
  for (let cut = 0; cut < text.length; cut++) {
    expect(split([text.slice(0, cut), text.slice(cut)])).toEqual([
      [1, "a", "b\nc"],
      [3, "1", "2"],
      [4, "3", "4"],
    ]);
  }
});

test("spaces that align columns part no empty cells", () => {
  expect(split('  1   2\n "a b"  c', " ")).toEqual([
    [1, "1", "2"],
    [2, "a b", "c"],
  ]);
});

test("a row may have 20,000 columns and no more", () => {
  expect(split(`1${",".repeat(19_999)}`)).toHaveLength(1);
  expect(() => split(`1${",".repeat(20_000)}`)).toThrow(
    "t.csv:1: A row has more than 20,000 columns",
  );
});

test("a line without an end is refused at the limit", () => {
  expect(() => split("a".repeat(2_000_001))).toThrow("more than 2,000,000 characters");
});
