import { expect, test } from "vitest";
import { checkFormatVersion } from "../../../src/replication/format-version.js";
import { readTableInfo, readTableRows, writeTable } from "../../../src/replication/table-file.js";

const dependencies = {
  functions: {},
  values: {},
  printedInputs: {},
  textFiles: {},
  ownFiles: {},
  unseen: [],
  changes: [],
};
const write = (rows, decimals = {}) =>
  writeTable(rows, decimals, { name: "t", inputs: null, stepHash: "h", dependencies, files: [] });
const RESTORE = "\n  Restore the file, or write it anew with `modal-age build --record`.";

test("numbers keep six significant digits or their column's decimals, and whole ones all", () => {
  const files = write([{ a: 1234.56789, b: 1234.56789, c: 123456789, d: 0.5 }], { b: 3, d: 0 });
  expect(readTableRows("t", files)).toEqual([{ a: 1234.57, b: 1234.568, c: 123456789, d: 1 }]);
});

test("text, booleans and nulls come back as they were, and the description is of format 2", () => {
  const rows = [
    { text: "", flag: true, number: null, none: null, word: null },
    { text: "1.5", flag: false, number: 2, none: null, word: "a" },
  ];
  const files = write(rows);
  expect(readTableRows("t", files)).toEqual(rows);
  expect(files.json).toMatch(/^\{\n {2}"formatVersion": 2,\n[^]*\}\n$/);
  expect(readTableInfo("t", { json: `\uFEFF${files.json}` }).columns).toEqual([
    { name: "text", type: "string" },
    { name: "flag", type: "boolean" },
    { name: "number", type: "number", nullable: true },
    { name: "none", type: "number", nullable: true },
    { name: "word", type: "string", nullable: true },
  ]);
});

test.each([
  [[{ v: NaN }], 'Row 1 of the table "t" has NaN as "v".'],
  [[{ v: 1 }, { v: "2" }], 'Row 2 of the table "t" has 2 as "v".'],
  [[{}, { v: "a" }], 'Row 1 of the table "t" has undefined as "v".'],
  [[{ v: [1] }], 'Row 1 of the table "t" has an object as "v".'],
])("a column cannot be %j", (rows, problem) => {
  expect(() => write(rows)).toThrow(
    `${problem}\n  A column holds finite numbers, text or booleans, with null for what is missing.`,
  );
});

test.each([[undefined], [{ v: 1 }], [[{}, 1]], [[null]]])("a step cannot return %j", (rows) => {
  expect(() => write(rows)).toThrow(
    'The step of the table "t" did not return a list of rows.\n  Return an array of objects, such as [{ year: 2000, mode: 85.1 }].',
  );
});

test("decimals must name a column, unless there are no rows", () => {
  expect(() => write([{ mode: 1 }], { mod: 1 })).toThrow(
    'The table "t" has no column "mod" to round.\n  Did you mean "mode"?',
  );
  expect(readTableRows("t", write([], { mod: 1 }))).toEqual([]);
});

test.each([
  ["m,b\n1,true\n", 'tables/t.csv:1: The header is "m,b", not "n,b".'],
  ["", 'tables/t.csv:1: The header is "", not "n,b".'],
  ["n,b\n", "tables/t.csv: There are 0 rows, not 1."],
  ["n,b\n1,true,3\n", 'tables/t.csv:2: "1,true,3" does not have 2 fields.'],
  ["n,b\n,true\n", 'tables/t.csv:2: "" in the column "n" is not a number.'],
  ["n,b\n1x,true\n", 'tables/t.csv:2: "1x" in the column "n" is not a number.'],
  ["n,b\n1,untrue\n", 'tables/t.csv:2: "untrue" in the column "b" is not a boolean.'],
  ["n,b\n1,trues\n", 'tables/t.csv:2: "trues" in the column "b" is not a boolean.'],
])("the rows %j are damaged", (csv, problem) => {
  expect(() => readTableRows("t", { ...write([{ n: 1, b: true }]), csv })).toThrow(
    problem + RESTORE,
  );
});

test("a spreadsheet's TRUE is read", () => {
  expect(readTableRows("t", { ...write([{ b: false }]), csv: "b\nTRUE\n" })).toEqual([{ b: true }]);
});

test.each([
  [{ columns: [{}, 1] }, "The list of columns or of files is missing."],
  [{ files: undefined }, "The list of columns or of files is missing."],
  [{ dependencies: undefined }, "The list of what the step depends on is damaged."],
  [
    { dependencies: { ...dependencies, values: 1 } },
    "The list of what the step depends on is damaged.",
  ],
  [
    { dependencies: { ...dependencies, unseen: 1 } },
    "The list of what the step depends on is damaged.",
  ],
  [{ formatVersion: 0 }, 'The format version is "0", and this release reads 1 to 2.'],
  [{ formatVersion: 1.5 }, 'The format version is "1.5", and this release reads 1 to 2.'],
])("a description with %j is damaged", (change, problem) => {
  const json = JSON.stringify({ ...JSON.parse(write([]).json), ...change });
  expect(() => readTableInfo("t", { json })).toThrow(`tables/t.json: ${problem}${RESTORE}`);
});

test("a description that is no JSON object is damaged", () => {
  expect(() => readTableInfo("t", { json: "{" })).toThrow("tables/t.json: This is not JSON: ");
  expect(() => readTableInfo("t", { json: "null" })).toThrow('The format version is "undefined"');
});

test("a later format is refused, with the advice to upgrade", () => {
  expect(() => checkFormatVersion("1", {})).not.toThrow();
  expect(() => checkFormatVersion("2", { file: "f" })).toThrow(
    'f: The format version is "2", and this release reads 1.\n  A later modal-age wrote this file: upgrade to read it.',
  );
});
