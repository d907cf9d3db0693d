import { gzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { filesIn } from "../../../src/data/containers.js";
import { contentOf, fileOf, joinBytes } from "../../../src/data/input-file.js";
import { bytesOf } from "./tables/made-up.js";

const table = bytesOf("age,qx\n0,0.1\n");
const opened = (name, bytes) =>
  filesIn(fileOf(name, bytes)).map((file) => [file.name, contentOf(file)]);

test("a .gz gives the file inside it, whatever it is named", () => {
  expect(opened("t.csv", gzipSync(table))).toEqual([["t.csv", table]]);
});

test("a .gz of several members gives them one after another", () => {
  expect(opened("t.gz", joinBytes([gzipSync(table), gzipSync(table)]))).toEqual([
    ["t.gz", joinBytes([table, table])],
  ]);
});

test("a zip gives its tables, packed or not, and none of its other files", () => {
  const zip = zipSync({ "a/t.csv": table, "u.tsv.gz": gzipSync(table), "about.pdf": table });
  expect(opened("z.zip", zip)).toEqual([
    ["z.zip/a/t.csv", table],
    ["z.zip/u.tsv.gz", table],
  ]);
});

test("a workbook is a zip that stays whole", () => {
  expect(opened("t.xlsx", zipSync({ "xl/workbook.xml": table })).map(([name]) => name)).toEqual([
    "t.xlsx",
  ]);
});

test("a zip without tables is refused", () => {
  expect(() => opened("z.zip", zipSync({ "a.pdf": table }))).toThrow(
    "z.zip: The archive holds no file of tables.",
  );
});

test("a .gz with any byte damaged gives its content or an error", () => {
  const packed = gzipSync(table, { mtime: 0 });
  for (let at = 2; at < packed.length; at++) {
    const damaged = packed.map((byte, place) => (place === at ? byte ^ 16 : byte));
    let found;
    try {
      found = opened("t.gz", damaged)[0][1];
    } catch (error) {
      expect(error.message).toMatch(/damaged or cut short/);
    }
    expect(found ?? table).toEqual(table);
  }
});

test("a .gz that says it is beyond the limit is refused before it is unpacked", () => {
  const packed = joinBytes([gzipSync(table), new Uint8Array(500_000)]);
  new DataView(packed.buffer).setUint32(packed.length - 4, 500_000_001, true);
  expect(() => filesIn(fileOf("t.gz", packed))).toThrow(
    "unpacks to 501 MB, and the limit is 500 MB",
  );
});
