import { expect, test } from "vitest";
import { delimitedRows } from "../../../src/display/delimited-rows.js";
import { warningsOf } from "../warned.js";

test.each(["a,b\n1,2", "\uFEFF\r\n a ;b\r\n1;2\r\n;\r\n", 'a\tb\n"1"\t2\t'])(
  "%j is one row",
  (text) => {
    expect(delimitedRows(text, "The file")).toEqual([{ a: "1", b: "2" }]);
  },
);

test("a missing number becomes null, but Namibia's code stays", () => {
  expect(delimitedRows("code,mode\nNA,NA\nSE,\nJP,90", "The file")).toEqual([
    { code: "NA", mode: null },
    { code: "SE", mode: null },
    { code: "JP", mode: "90" },
  ]);
});

test("a file with only a header gets a warning", () => {
  expect(warningsOf(() => delimitedRows("a,b\n", "The file"))).toHaveLength(1);
});

test("a row that is longer than the header gets a warning", () => {
  const [{ problem }] = warningsOf(() => delimitedRows("a,b\n1,2,5", "The file"));
  expect(problem).toBe('The file has a row with more values than its header: "1,2,5".');
});
