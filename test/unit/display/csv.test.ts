import { expect, test } from "vitest";
import { columnsOf, csvRecords, readCsv, toCsv } from "../../../src/display/csv.js";

test("text that a spreadsheet would run is guarded, and comes back unchanged", () => {
  const texts = ["=SUM(A1)", "'=x", "-1.5", "-dash", 'a "b", c', " padded"];
  const csv = toCsv(
    ["text"],
    texts.map((text) => ({ text })),
  );
  expect(csv).toBe(`text\n'=SUM(A1)\n''=x\n-1.5\n'-dash\n"a ""b"", c"\n" padded"\n`);
  expect(
    csvRecords(csv, "f.csv")
      .slice(1)
      .map(({ fields }) => fields[0]),
  ).toEqual(texts);
});

test("columns come in the order in which rows first have them", () => {
  expect(columnsOf([{ b: 1 }, { a: 1, b: 2 }])).toEqual(["b", "a"]);
});

test("an edited table may have a title, semicolons, capitals and padding, and keeps its lines", () => {
  const rows = readCsv('\uFEFFMy table\r\nID ; Printed\r\n\r\na; 1.0 \r\n"b\nc";2\r\nd', "f.csv", [
    "id",
  ]);
  expect(rows).toEqual([
    { line: 4, values: { id: "a", printed: "1.0" } },
    { line: 5, values: { id: "b\nc", printed: "2" } },
    { line: 7, values: { id: "d", printed: undefined } },
  ]);
});

test.each([
  ["", "f.csv: The file is empty."],
  ["id,prnted\na,1", 'f.csv:1: The header has no single column "printed".'],
  ["id,printed\na,1,5", 'f.csv:2: "5" lies beyond the last column.'],
  ['id,printed\n"a,1', "f.csv:2: Quoted field unterminated."],
])("%j is refused at its line", (text, message) => {
  expect(() => readCsv(text, "f.csv", ["id", "printed"])).toThrow(message);
});
