import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openCache, pruneCache } from "../../../src/files/cache.js";
import { scratch } from "../../support/cli.js";

function filled(...keys) {
  const folder = path.join(scratch(), "cache");
  const cache = openCache({ folder, version: "1" });
  const entries = () => fs.readdirSync(folder).filter((name) => name !== ".gitignore");
  const files = [];
  for (const key of keys) {
    cache.write(key, { key });
    files.push(
      entries()
        .map((name) => path.join(folder, name))
        .find((file) => !files.includes(file)),
    );
  }
  return { folder, cache, files, entries };
}

test("a value is found under its key, by the version that wrote it and no other", () => {
  const { folder, cache } = filled("a");
  expect([cache.read("a"), cache.read("b")]).toEqual([{ key: "a" }, undefined]);
  expect(openCache({ folder, version: "2" }).read("a")).toBeUndefined();
  expect(fs.readFileSync(path.join(folder, ".gitignore"), "utf8")).toBe("*\n");
});

test.each([
  ["is empty", () => ""],
  ["is half written", (text) => text.slice(0, -3)],
  ["has one other character", (text) => text.replace('"a"', '"b"')],
  ["is that of another key", (_text, other) => other],
])("an entry that %s is a miss, and is written anew", (_what, damage) => {
  const { cache, files } = filled("a", "b");
  fs.writeFileSync(files[0], damage(...files.map((file) => fs.readFileSync(file, "utf8"))));
  expect(cache.read("a")).toBeUndefined();
  cache.write("a", 1);
  expect(cache.read("a")).toBe(1);
});

test("a cache that cannot be written does no harm, and leaves no draft", () => {
  const blocked = openCache({ folder: path.join(scratch({ file: "" }), "file"), version: "1" });
  blocked.write("a", 1);
  expect(blocked.read("a")).toBeUndefined();

  const { cache, files, entries } = filled("a");
  fs.rmSync(files[0]);
  fs.mkdirSync(files[0]);
  cache.write("a", 1);
  expect([cache.read("a"), entries().length]).toEqual([undefined, 1]);
});

test("pruning removes the entries that were used longest ago, and no other file", () => {
  const { folder, cache, files } = filled("a", "b", "c");
  files.forEach((file, index) => fs.utimesSync(file, index, index));
  fs.writeFileSync(path.join(folder, "mine.txt"), "");
  cache.read("a");
  pruneCache(folder, 3 * 4096);
  expect(files.map(fs.existsSync)).toEqual([true, true, true]);
  pruneCache(folder, 3 * 4096 - 1);
  expect(files.map(fs.existsSync)).toEqual([true, false, true]);
  pruneCache(folder, 0);
  expect(fs.readdirSync(folder).sort()).toEqual([".gitignore", "mine.txt"]);
});
