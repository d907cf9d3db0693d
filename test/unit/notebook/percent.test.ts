import { expect, test } from "vitest";
import { hasCells, parsePercent, writePercent } from "../../../src/notebook/percent.js";

const cellsOf = (text) => parsePercent(text, "nb.ts").cells;

test.each([
  ['  // %% tags=["a"]', { kind: "code", tags: ["a"] }],
  ["//\t%% [markdown]", { kind: "markdown" }],
  [
    '// %% [md] {"tags": ["a"], "b": "c=d"}',
    { kind: "markdown", tags: ["a"], metadata: { b: "c=d" } },
  ],
  ["// %% Title {'tags': ['a']}", { tags: ["a"], metadata: { title: "Title" } }],
  [
    "// %% tags=['it\\'s', \"True\"] b=True c=None",
    { tags: ["it's", "True"], metadata: { b: true, c: null } },
  ],
  ['// %% tags = ["a"] flag', { tags: ["a"], metadata: { flag: null } }],
  ["// %% [raw] Title", { kind: "raw", metadata: { title: "Title" } }],
  ['// %% cell_type="markdown"', { kind: "markdown" }],
  ["// %%%% Deep", { metadata: { cell_depth: 2, title: "Deep" } }],
  ["// %% Mean = sum of {x} [1]", { kind: "code", metadata: { title: "Mean = sum of {x} [1]" } }],
  ["// <codecell>", { kind: "code" }],
  ["// In[12]:", { kind: "code" }],
])("the marker %s starts a cell, as in jupytext", (marker, head) => {
  const cells = cellsOf(`// %%\n1\n${marker}\n// 2`);
  expect(cells).toMatchObject([{ source: "1" }, { ...head, line: 4 }]);
  expect(cellsOf(writePercent({ frontMatter: {}, cells }))).toMatchObject([{}, head]);
});

test.each([
  ["// %% [markdwon]", 'Did you mean "markdown"?'],
  ["// %% [Raw]", 'Did you mean "raw"?'],
  ["// %% tags=[a]", "Cannot read the cell's metadata"],
  ["// %% tags = [a]", "Cannot read the cell's metadata"],
  ['// %% {"tags": [a]}', "Cannot read the cell's metadata"],
  ['// %% tags="a"', "are not a list"],
])("the marker %s is refused at its line", (marker, message) => {
  expect(() => cellsOf(`\n${marker}`)).toThrow(/^nb.ts:2: /);
  expect(() => cellsOf(`\n${marker}`)).toThrow(message);
});

test("an indented marker is a comment inside a function, and text inside quoted code", () => {
  const code = "function f() {\n  // %% a step\n}";
  expect(cellsOf(`// %%\n${code}`)).toMatchObject([{ source: code }]);
  expect(hasCells(code)).toBe(false);
  expect(cellsOf("// %% [markdown]\n// ```\n//   %% comment\n// ```")).toHaveLength(1);
});

test("a line that looks like any marker survives being written and read", () => {
  const source = "  %% a\n%%% b\nIn[1]:\n\\<codecell>";
  const cells = [{ kind: "markdown", source, tags: [] }];
  expect(cellsOf(writePercent({ frontMatter: {}, cells }))).toMatchObject(cells);
});

test("front matter is found below the name of an interpreter", () => {
  const notebook = parsePercent(
    "#!/usr/bin/env tsx\n// ---\n// title: A\n// ---\n// %%\n1",
    "nb.ts",
  );
  expect(notebook).toMatchObject({ frontMatter: { title: "A" }, frontMatterLine: 3 });
});
