import { sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { firstNamed, textOf } from "../../../src/export/html-tree.js";
import { strong, words } from "../../../src/export/pandoc-tree.js";
import { parseReport } from "../../../src/export/read-manuscript.js";
import { tableBlock } from "../../../src/export/table-block.js";
import { fitToPage } from "../../../src/export/table-fit.js";
import { readGrid, spansOf } from "../../../src/export/table-grid.js";

const gridOf = (rows) =>
  readGrid(firstNamed(parseReport(`<table>${rows}</table>`), "table"), (cell) =>
    words(textOf(cell)),
  );
const texts = (rows) => rows.map((row) => row.map(({ text }) => text));
const rowOf = (count, cell) => `<tr><th>Name</th>${cell.repeat(count)}</tr>`;
const CLAIM = '<td class="number claim">85.12 ≈&nbsp;85.10</td>';

describe("readGrid", () => {
  test("fills a slot for each column that a cell spans, and pads short rows", () => {
    const { head, body } = gridOf(
      '<thead><tr><th colspan="2">A</th><th>B</th></tr></thead><tr><td>1</td></tr>',
    );
    expect(texts(head)).toEqual([["A", "A", "B"]]);
    expect(spansOf(head[0]).map(({ span }) => span)).toEqual([2, 1]);
    expect(texts(body)).toEqual([["1", "", ""]]);
  });

  test("keeps later cells in their columns under a cell that spans rows", () => {
    const { body } = gridOf('<tr><td rowspan="2">A</td><td>1</td></tr><tr><td>2</td></tr>');
    expect(texts(body)).toEqual([
      ["A", "1"],
      ["", "2"],
    ]);
  });

  test("aligns numbers to the right, and honours a stated alignment", () => {
    const { body } = gridOf(
      '<tr><td class="number">1</td><td style="text-align:center">a</td><td>b</td></tr>',
    );
    expect(body[0].map(({ alignment }) => alignment)).toEqual([
      "AlignRight",
      "AlignCenter",
      "AlignLeft",
    ]);
  });
});

describe("fitToPage", () => {
  const shapeOf = (rows) =>
    fitToPage(gridOf(rows)).map(({ body, wraps, stacksClaims }) => [
      body[0].length,
      wraps,
      stacksClaims,
    ]);

  test("leaves claims on one line as long as they fit, and stacks them when they do not", () => {
    expect(shapeOf(rowOf(5, CLAIM))).toEqual([[6, false, false]]);
    expect(shapeOf(rowOf(6, CLAIM))).toEqual([[7, true, true]]);
  });

  test("splits what is still too wide into panels that repeat the first column and lose none", () => {
    const cells = Array.from({ length: 20 }, (_, index) => `${10000 + index}`);
    const panels = fitToPage(gridOf(`<tr><th>Name</th><td>${cells.join("</td><td>")}</td></tr>`));
    const rows = panels.map(({ body }) => texts(body)[0]);
    expect(rows.map(([first]) => first)).toEqual(["Name", "Name"]);
    expect(rows.flatMap((row) => row.slice(1))).toEqual(cells);
  });

  test("gives the spare width to running text, and fills the line exactly", () => {
    const [{ shares }] = fitToPage(gridOf(`<tr><td>1</td><td>${"word ".repeat(60)}</td></tr>`));
    expect(shares[0]).toBeCloseTo(0.04, 9);
    expect(sum(shares)).toBeCloseTo(1, 9);
  });
});

test("a claim breaks between our value and the printed one only where claims are stacked", () => {
  const jsonOf = (count) => JSON.stringify(tableBlock(fitToPage(gridOf(rowOf(count, CLAIM)))[0]));
  expect(jsonOf(5)).not.toMatch(/LineBreak|"Space"/);
  expect(jsonOf(6)).toContain("LineBreak");
});

test("a claim in bold is stacked like any other", () => {
  const table = firstNamed(parseReport(`<table>${rowOf(6, CLAIM)}</table>`), "table");
  const grid = readGrid(table, (cell) => [strong(words(textOf(cell)))]);
  expect(JSON.stringify(tableBlock(fitToPage(grid)[0]))).toContain("LineBreak");
});
