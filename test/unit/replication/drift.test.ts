import { expect, test } from "vitest";
import { tableDrift } from "../../../src/replication/drift.js";
import { writeTable } from "../../../src/replication/table-file.js";

const dependencies = {
  functions: {},
  values: {},
  printedInputs: {},
  textFiles: {},
  ownFiles: {},
  unseen: [],
  changes: [],
};
const table = (rows, about = {}, decimals = {}) =>
  writeTable(rows, decimals, {
    name: "t",
    inputs: 1,
    stepHash: "h",
    files: [],
    dependencies,
    ...about,
  });
const driftOf = (recorded, fresh) =>
  tableDrift("t", recorded, fresh).map((one) => `${one.what}: ${one.old} → ${one.new}`);

test("a table that is only recorded, or only computed, has drifted", () => {
  expect(driftOf(table([]), undefined)).toEqual(["table t: recorded → unused"]);
  expect(driftOf(undefined, table([]))).toEqual(["table t: absent → computed"]);
});

test.each([
  [1.23456, 1.23457, undefined, false],
  [1.23456, 1.23458, undefined, true],
  [-123.456, -123.457, undefined, false],
  [-123.456, -123.458, undefined, true],
  [9.99999, 10, undefined, false],
  [9.99991, 10.00001, undefined, false],
  [1234567, 1234568, undefined, true],
  [1.23, 1.24, 2, false],
  [1.23, 1.25, 2, true],
  [1, 2, 0, false],
  [1, 3, 0, true],
  [0, 0, undefined, false],
  [null, 0, 2, true],
  [0, null, 2, true],
  ["a", "a", undefined, false],
])("%s and %s at %s decimals have drifted: %s", (old, fresh, decimals, hasDrifted) => {
  const [before, after] = [old, fresh].map((v) => table([{ k: 1, v }], {}, { v: decimals }));
  expect(driftOf(before, after)).toHaveLength(hasDrifted ? 1 : 0);
});

test("a changed value is placed by its line and up to three values before it", () => {
  const row = { a: "SWE", b: "male", c: 1900, d: 1, e: 1 };
  expect(driftOf(table([row, row]), table([row, { ...row, a: "NOR", c: 1901, e: 2 }]))).toEqual([
    "table t, line 3, a: SWE → NOR",
    "table t, line 3 (NOR male), c: 1900 → 1901",
    "table t, line 3 (NOR male 1901), e: 1 → 2",
  ]);
});

test("values are not compared once the rows or the columns differ", () => {
  expect(driftOf(table([{ a: 1 }]), table([{ a: 2 }, { a: 3 }]))).toEqual(["table t, rows: 1 → 2"]);
  expect(driftOf(table([{ a: 1 }]), table([{ a: 2, b: 3 }]))).toEqual([
    "table t, columns: a → a,b",
  ]);
});

test("all that a table was made from counts, even if its values stay", () => {
  const before = table([], {
    files: [{ path: "gone", sha256: "1" }],
    dependencies: {
      ...dependencies,
      functions: { f: "1" },
      values: { w: "1" },
      printedInputs: { "p.csv": { b: 1 } },
    },
  });
  const after = table([], {
    inputs: [2],
    stepHash: "g",
    files: [{ path: "new", date: "2020", sha256: "2" }],
    dependencies: {
      ...dependencies,
      functions: { f: "2" },
      textFiles: { k: "2", none: null },
      ownFiles: { o: "2" },
      allAbove: "2",
    },
  });
  expect(driftOf(before, after).sort()).toEqual([
    "table t, code: h → g",
    "table t, depends on f: 1 → 2",
    "table t, depends on k: absent → 2",
    "table t, depends on none: absent → no file",
    "table t, depends on o: absent → 2",
    "table t, depends on printed input b: 1 → absent",
    "table t, depends on the code above it: absent → 2",
    "table t, depends on w: 1 → absent",
    "table t, gone: undated, 1 → absent",
    "table t, inputs: 1 → [2]",
    "table t, new: absent → 2020, 2",
  ]);
});

test("a record of format 1 agrees with the same table in format 2", () => {
  const fresh = table([{ a: 1 }], { dependencies: { ...dependencies, values: { w: "1" } } });
  const json = JSON.stringify({
    ...JSON.parse(fresh.json),
    formatVersion: 1,
    dependencies: undefined,
  });
  expect(driftOf({ ...fresh, json }, fresh)).toEqual([]);
});
