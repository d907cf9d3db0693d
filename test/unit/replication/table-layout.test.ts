import { expect, test } from "vitest";
import { warningsOf } from "../warned.js";
import { faultOf, openPaper } from "./paper-fixture.js";

async function claimed() {
  const opened = await openPaper({
    ...{ "t/SWE/male/1950/M": "80.0", "t/SWE/female/1950/M": "85.0" },
    "t/SWE/male/1950/a": ["2.40e-5", "input"],
  });
  const table = opened.paper.table("t/{code}/{sex}/{year}", {
    M: { field: "mode", label: "Mode" },
    a: "a",
  });
  table.claim([
    { code: "SWE", sex: "male", year: 1950, mode: 81, n: 1.26 },
    { code: "NOR", sex: "male", year: 1950, mode: 79.04, n: 2 },
  ]);
  table.claim([
    { code: "SWE", sex: "female", year: 1950, mode: 86 },
    { code: "SWE", sex: "male", year: 2020, mode: 88.26 },
  ]);
  return { ...opened, table };
}

test("the first of several fields heads a block, and one field runs across", async () => {
  const { table, lastTable } = await claimed();
  table.show({
    across: "sex",
    columns: ["M"],
    labels: { male: "Men", SWE: "Sweden" },
    note: "A note.",
  });
  expect(lastTable()).toEqual([
    ["Year", "Men Mode", "Female Mode"],
    ["Sweden"],
    ["1950", "81.0 ≠ 80.0", "86.0 ≠ 85.0"],
    ["2020", "88.3", "–"],
    ["NOR"],
    ["1950", "79.0", "–"],
    ["A note."],
  ]);
});

test("by default every key names a line, and a printed input fills its own column", async () => {
  const { table, lastTable } = await claimed();
  table.show();
  expect(lastTable().slice(0, 4)).toEqual([
    ["Sex", "Year", "Mode", "a"],
    ["SWE"],
    ["male", "1950", "81.0 ≠ 80.0", "2.40e-5"],
    ["female", "1950", "86.0 ≠ 85.0", "–"],
  ]);
});

test("other fields can be columns, and any column takes a label, group and format", async () => {
  const { table, lastTable } = await claimed();
  table.show({
    columns: [
      "n",
      { key: "n", label: "N", format: ".1f", group: "G" },
      { key: "M", label: "Age", format: ".3f", group: "G" },
    ],
  });
  expect(lastTable()[0]).toEqual(["Sex", "Year", "n", "G N", "G Age"]);
  expect(lastTable().at(-1)).toEqual(["male", "1950", "2", "2.0", "79.040"]);
});

test("one field makes no blocks, and a symbol is not capitalised", async () => {
  const { paper, lastTable } = await openPaper({ "t/b=0.10/M": "80" });
  paper
    .table("t/b={b:.2f}", ["M"])
    .claim([{ b: 0.1, M: 82 }])
    .show();
  expect(lastTable()).toEqual([
    ["b", "M"],
    ["0.10", "82 ≠ 80"],
  ]);
});

test("a layout that would hide a row, or names no field, is refused", async () => {
  const { table } = await claimed();
  expect(faultOf(() => table.show({ rows: ["code"], across: "sex" }))).toEqual([
    'Several rows would stand at ["SWE","male"].',
    expect.stringContaining("tell the rows apart"),
  ]);
  expect(faultOf(() => table.show({ rows: ["yaer"] }))).toEqual([
    'The rows have no field "yaer".',
    'Did you mean "year"?',
  ]);
  expect(() => table.show({ across: "sexe" })).toThrow('no field "sexe"');
  expect(() => table.show({ columns: ["MM"] })).toThrow('no quantity "MM"');
  expect(warningsOf(() => table.show({ accross: "sex" }))[0].problem).toContain(
    'show has no option "accross"',
  );
});
