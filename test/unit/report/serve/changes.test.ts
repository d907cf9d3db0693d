import { rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import {
  changedBetween,
  dependenciesOf,
  isAmong,
  stampsOf,
} from "../../../../src/report/serve/changes.js";
import { scratch, writeFiles } from "../../../support/cli.js";

test("files that are new, changed or gone are found below folders, even ones that were absent", () => {
  const folder = scratch({ "a/same": "", "a/changed": "", "a/gone": "" });
  const places = ["a", "b"].map((name) => path.join(folder, name));
  const before = stampsOf(places);
  writeFiles(folder, { "a/changed": "1", "b/new": "" });
  rmSync(path.join(folder, "a/gone"));
  const changed = changedBetween(before, stampsOf(places)).map((file) => path.basename(file));
  expect(changed).toEqual(["changed", "gone", "new"]);
});

test("a run depends on its notebook, its record, its local and own files, and its raw files", () => {
  const json = JSON.stringify({ formatVersion: 1, columns: [], files: [{ path: "raw.txt" }] });
  const read = dependenciesOf({
    location: { file: "/p/n/a.ts", recorded: "/p/reports/a" },
    dataFolder: "/d",
    executed: {
      tables: { t: { json } },
      localFiles: { "h.ts": "", "i.png?base64": "" },
      ownFiles: [{ path: "../own" }],
    },
  });
  expect(read).toEqual([
    "/p/n/a.ts",
    "/p/reports/a/tables",
    "/p/n/h.ts",
    "/p/n/i.png",
    "/p/own",
    "/d/raw.txt",
  ]);
  expect(["/p/own", "/p/own/inner", "/p/owner"].map((file) => isAmong(file, read))).toEqual([
    true,
    true,
    false,
  ]);
});
