import { readdirSync } from "node:fs";
import path from "node:path";
import { groups } from "d3-array";
import { expect, test } from "vitest";

test("no two source files share a name, so that an editor's tabs tell them apart", () => {
  const files = readdirSync(new URL("../../src", import.meta.url), { recursive: true })
    .map(String)
    .filter((file) => file.endsWith(".ts") && path.basename(file) !== "index.ts");
  const shared = groups(files, (file) => path.basename(file)).filter(([, all]) => all.length > 1);
  expect(files.length).toBeGreaterThan(100);
  expect(shared).toEqual([]);
});
