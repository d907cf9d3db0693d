import { expect, test } from "vitest";
import { TABLE_USE } from "../../../../src/replication/analysis-table.js";
import { layOut } from "../../../../src/report/site/page-layout.js";
import { tableSources } from "../../../../src/report/site/table-sources.js";

const prose = (id, html = "", tags = []) => ({ id, kind: "markdown", tags, html });
const silent = (id, more = {}) => ({
  id,
  kind: "code",
  tags: [],
  html: "",
  code: { open: false, summary: "Code" },
  ...more,
});
const exhibit = (id, more = {}) => silent(id, { html: "<svg>", exhibit: { name: id }, ...more });
const outline = (parts) =>
  parts.map((part) =>
    part.blocks ? outline(part.blocks) : [part.cell, ...part.helpers].map(({ id }) => id).join("+"),
  );

test("cells that show nothing join the next exhibit, or else the last one", () => {
  const { body } = layOut([
    silent("a"),
    prose("p"),
    silent("b"),
    exhibit("E"),
    exhibit("F"),
    silent("c"),
  ]);
  expect(outline(body)).toEqual(["p", "E+a+b", "F+c"]);
  expect(body[1].helpers.map(({ code }) => code.summary)).toEqual(["Step 1", "Step 2"]);
});

test("they stay where they are before open code, and so do the parts of an exercise", () => {
  const cells = [
    silent("a"),
    exhibit("E", { code: { open: true } }),
    silent("s", { tags: ["solution"] }),
    exhibit("F"),
  ];
  expect(outline(layOut(cells).body)).toEqual(["a", "E", "s", "F"]);
});

test("the key figure comes first, with its helpers", () => {
  const { key, body } = layOut([exhibit("E"), silent("a"), exhibit("K", { tags: ["key-figure"] })]);
  expect([outline(key), outline(body)]).toEqual([["K+a"], ["E"]]);
});

test("a fold holds the rest of its section, subsections included, and names its exhibits", () => {
  const cells = [
    prose("h", '<h2 id="h">', ["fold"]),
    exhibit("E"),
    prose("sub", "<h3>"),
    exhibit("F"),
    prose("next", "<h2>", ["fold"]),
  ];
  const { body } = layOut(cells);
  expect([outline(body), body[1].exhibits]).toEqual([
    ["h", ["E", "sub", "F"], "next"],
    ["E", "F"],
  ]);
});

test("prose without a heading folds the rest of the section in which it stands", () => {
  const cells = [prose("h", "<h3>"), prose("p", "", ["fold"]), exhibit("E"), prose("next", "<h3>")];
  expect(outline(layOut(cells).body)).toEqual(["h", "p", ["E"], "next"]);
});

test("the links of a single chart move to the row, and those of several stay with each", () => {
  const links = '<p class="downloads screen-only">links</p>';
  const [one, two] = layOut([
    exhibit("E", { html: `<svg>${links}` }),
    exhibit("F", { html: links + links }),
  ]).body;
  expect([one.html, one.downloads, two.html, two.downloads]).toEqual([
    "<svg>",
    links,
    links + links,
    "",
  ]);
});

test("an exhibit draws on the tables that its names lead to, and on no others", () => {
  const cell = (source, ...names) => ({
    kind: "code",
    source,
    outputs: names.map((name) => ({ data: { [TABLE_USE]: { name } } })),
  });
  const sources = tableSources([
    cell(
      'const a = await analysisTable("A");\nconst { rows } = await analysisTable("B");\nconst size = 3;',
      "A",
      "B",
    ),
    cell("function first(): number { return a[0]; }"),
    cell("table(first(), size);"),
    cell("figure({ rows });"),
    cell("figure(range(size).map((a) => ({ rows: a })));"),
  ]);
  expect(sources.map((tables) => tables.map(({ name }) => name).join())).toEqual([
    "A,B",
    "A",
    "A",
    "B",
    "",
  ]);
});
