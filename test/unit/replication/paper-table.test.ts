import { expect, test } from "vitest";
import { warningsOf } from "../warned.js";
import { faultOf, openPaper } from "./paper-fixture.js";

const rows = () => [
  { sex: "male", year: 1950, mode: 80, e: 8 },
  { sex: "female", year: 1950, mode: 86, e: 8.6 },
];

async function openTable(quantities = { M: "mode", e: { label: "e(M)" } }) {
  const opened = await openPaper({
    ...{ "t/male/1950/M": "80.0", "t/male/1950/e": "8.00" },
    ...{ "t/female/1950/M": "85.0", "t/female/1950/e": "8.50" },
    ...{ "t/male/1950/b": ["0.10", "input"], "t/male/007/b": ["0.20", "input"], other: "1" },
  });
  return { ...opened, table: opened.paper.table("t/{sex}/{year}", quantities) };
}
const idsOf = ({ claims }) => claims.map(({ id }) => id);

test("each field of a row is claimed under its id, and rows that are not printed pass", async () => {
  const { table, lastText } = await openTable();
  expect(table.claim([...rows(), { sex: "male", year: 2020, mode: 88, e: 6 }])).toBe(table);
  expect(lastText()).toBe("4 results: 2 exact, 1 close, 1 differs.");
  expect(table.at({ sex: "female", year: 1950 }).get("M")).toMatchObject({
    computed: 86,
    verdict: "differs",
  });
});

test("a null is unchecked, an absent field is passed over, and a text is compared", async () => {
  const { table } = await openTable();
  expect(
    table.results([
      { sex: "male", year: 1950, mode: null },
      { sex: "female", year: 1950, e: "none" },
    ]),
  ).toEqual([
    { id: "t/male/1950/M", computed: null, note: "The data do not give this value." },
    { id: "t/female/1950/e", computed: "none" },
  ]);
  expect(() => table.compare([{ sex: "male", year: 1950, mode: NaN }])).toThrow("is NaN");
  expect(faultOf(() => table.results([{ sex: "male", year: 1950, mode: {} }]))).toEqual([
    'The field "mode" of "t/male/1950/M" is neither a number nor a text.',
  ]);
});

test("a quantity can take its range from another field", async () => {
  const { table } = await openTable({ M: { field: "mode", range: "ends" } });
  expect(table.compare([{ ...rows()[1], ends: [84, 87] }])[0].verdict).toBe("close");
  expect(faultOf(() => table.compare(rows()))).toEqual([
    'The row of "t/male/1950/M" has no range in the field "ends".',
    expect.stringContaining("[81.2, 81.9]"),
  ]);
});

test("a table must have quantities, each of which the paper prints", async () => {
  const { paper } = await openTable();
  expect(faultOf(() => paper.table("t/{sex}/{year}", []))).toEqual([
    'The table "t/{sex}/{year}" has no quantities.',
  ]);
  expect(faultOf(() => paper.table("t/{sex}/{year}", ["M", "eM"]))).toEqual([
    'published.csv has no id of the form "t/{sex}/{year}/eM".',
    expect.stringContaining('Did you mean "t/'),
  ]);
  expect(warningsOf(() => paper.table("t/{sex}/{year}", { M: { feild: "mode" } }))).toHaveLength(1);
});

test("rows that are missing, misnamed, repeated or all unprinted cannot be claimed", async () => {
  const { table } = await openTable();
  expect(faultOf(() => table.show())).toEqual([
    'The table "t/{sex}/{year}" has no rows to show.',
    "Call `claim(rows)` before `show()`.",
  ]);
  expect(faultOf(() => table.claim([]))).toEqual([
    'No rows are claimed for the table "t/{sex}/{year}".',
  ]);
  const misnamed = [
    { sex: "male", year: 1950, mod: 80, e: 8 },
    { sex: "male", year: 2020 },
  ];
  expect(faultOf(() => table.claim(misnamed))).toEqual([
    'The rows have no field "mode".',
    'Did you mean "mod"?',
  ]);
  expect(() => table.claim([...rows(), ...rows()])).toThrow('"t/male/1950/M" is claimed twice');
  expect(faultOf(() => table.claim([{ sex: "Male", year: 1950, mode: 80, e: 8 }]))).toEqual([
    'published.csv has none of these rows, such as "t/Male/1950/M".',
    'Did you mean "t/male/1950/M"?',
  ]);
});

test("cells are picked by keys and quantities that the table has", async () => {
  const { table, rerun } = await openTable({ M: "mode", e: "e", b: "b" });
  table.claim(rows());
  expect(table.select().tally.total).toBe(4);
  expect(idsOf(table.select({ sex: "male", year: [1950], quantity: ["M", "b"] }))).toEqual([
    "t/male/1950/M",
  ]);
  expect(idsOf(table.open())).toEqual(["t/female/1950/M"]);
  expect(idsOf(table.open({ sex: "male" }))).toEqual([]);
  expect(faultOf(() => table.select({ yaer: 1 }))).toEqual([
    'The table has no key "yaer".',
    'Did you mean "year"?',
  ]);
  expect(faultOf(() => table.select({ year: [1950, 1951] }))).toEqual([
    'The table has no year "1951".',
    'Did you mean "1950"?',
  ]);
  expect(faultOf(() => table.at(rows()[0]).get("MM"))).toEqual([
    'The table has no quantity "MM".',
    'Did you mean "M"?',
  ]);
  rerun();
  expect(table.select({ year: 1951 }).claims).toEqual([]);
});

test("the printed inputs come as rows, with keys that lead back to their ids", async () => {
  const { table } = await openTable({ M: "mode", b: "slope" });
  expect(table.inputs()).toStrictEqual([
    { sex: "male", year: 1950, slope: 0.1 },
    { sex: "male", year: "007", slope: 0.2 },
  ]);
});

test("printed values stand in for ours, and feed a contradiction by our field names", async () => {
  const { table } = await openTable();
  expect(table.printed(rows())[1]).toEqual({ sex: "female", year: 1950, mode: 85, e: 8.5 });
  expect({ ...table.printed([{ sex: "male", year: 1950 }])[0] }).toMatchObject({ mode: 80 });
  table.claim(rows());
  const slip = table
    .at({ sex: "female", year: 1950 })
    .implies("M", ({ e }) => e + 77.5, { name: "e" });
  expect(slip).toMatchObject({ name: "e", passed: true, implied: "86.0" });
});

test("trials, stated methods and readings take rows", async () => {
  const { table, lastTable } = await openTable();
  const changed = [{ sex: "female", year: 1950, mode: 85 }];
  table.claim(rows());
  expect(table.trial(changed, { cause: "data-revision", name: "Old" })).toMatchObject({
    tried: 1,
    resolved: 1,
  });
  expect(table.without(changed, { name: "Step" }).broke).toBe(1);
  expect(table.select().claims.some(({ stated }) => stated)).toBe(false);
  table.stated(changed, { name: "Step" });
  expect(table.at(changed[0]).get("M").stated).toBe("exact");
  table.showReadings({ Ours: rows(), Old: changed });
  expect(lastTable()).toEqual([
    ["Reading", "M", "e(M)"],
    ["Ours", "1 of 2", "2 of 2"],
    ["Old", "1 of 1", "–"],
  ]);
});

test("a rerun shows any rows at the printed precision, without verdicts or readings", async () => {
  const { table, rerun, lastTable, lastText } = await openTable();
  rerun();
  table.claim([]).show();
  expect(lastText()).toBe("With these parameters, the data give no row of this table.");
  table.showReadings({ Ours: rows() });
  table.claim([
    { sex: "male", year: 1950, mode: NaN, e: 7.777 },
    { sex: "male", year: 2020, mode: 88.88, e: null },
  ]);
  expect(lastText()).toContain("With these parameters");
  table.show({ rows: ["year"] });
  expect(lastTable().slice(1)).toEqual([
    ["1950", "–", "7.78"],
    ["2020", "88.9", "–"],
  ]);
});
