import { range } from "d3-array";
import { expect, test } from "vitest";
import { isLargeTable, largeTableHtml } from "../../../src/display/large-table.js";
import { TABLE } from "../../../src/display/mime.js";
import { tableBundle } from "../../../src/display/table.js";
import { verdictGrid } from "../../../src/display/verdict-grid.js";

const claim = (id, verdict = "exact") => ({ id: String(id), verdict, shown: "1", printed: "2" });
const modelOf = (rows, options) => tableBundle(rows, options)[TABLE].model;
const claims = (rows, columns, verdict) =>
  modelOf(
    range(rows).map((row) => ({
      row,
      ...range(columns).map((column) => claim(`${row}/${column}`, verdict)),
    })),
  );
const count = (html, text) => html.split(text).length - 1;

test("a table opens as a picture from 24 verdicts in more than eight rows", () => {
  const sizes = [
    claims(24, 1),
    claims(23, 1),
    claims(9, 3),
    claims(8, 3),
    claims(24, 1, "withheld"),
  ];
  expect(sizes.map(isLargeTable)).toEqual([true, false, true, false, false]);
});

test("a table without claims scrolls from 26 rows, and is not folded", () => {
  expect([claims(25, 0), claims(26, 0)].map(isLargeTable)).toEqual([false, true]);
  expect(largeTableHtml(claims(26, 0), "<table>")).toBe('<div class="long-table"><table></div>');
});

test("the filter is offered only if something differs, and the download only if there is one", () => {
  expect(largeTableHtml(claims(24, 1), "")).not.toMatch(/checkbox|download/);
  expect(largeTableHtml(claims(24, 1, "differs"), "", "a.csv")).toMatch(
    /the 24 rows where we differ.*href="a.csv"/s,
  );
});

test("the grid has a square for each claim, a blank for each gap, and the counts in words", () => {
  const html = verdictGrid(
    modelOf([
      { year: "<1>", a: claim('"', "differs"), b: null },
      { year: "2", a: claim(2), b: claim(3) },
    ]),
  );
  expect(html).toContain(
    '<i class="differs" data-square="&quot;" title="&lt;1&gt;: ours 1, printed 2"></i>',
  );
  expect([count(html, "data-square"), count(html, "<i></i>")]).toEqual([3, 1]);
  expect(html.replace(/<[^>]*>/g, "")).toContain(
    "3 printed values, one square each: exact 2 differs 1",
  );
});

test("a first column that repeats divides the grid into panels, which wrap after 66 squares", () => {
  const grid = (years) =>
    verdictGrid(
      modelOf(
        ["A", "B"].flatMap((name) => range(years).map((year) => ({ name, year, M: claim(year) }))),
      ),
    );
  const shape = (html) => [count(html, '"grid-line"'), count(html, '"grid-panel"')];
  expect([2, 33, 34, 67].map(grid).map(shape)).toEqual([
    [1, 1],
    [1, 2],
    [2, 2],
    [4, 4],
  ]);
});
