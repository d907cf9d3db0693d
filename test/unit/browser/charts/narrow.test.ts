import { range } from "d3-array";
import { expect, test } from "vitest";
import { narrowed } from "../../../../src/browser/charts/narrow.js";
import { lineChart } from "../../../../src/display/line-chart.js";

const narrow = (chart) => narrowed(chart, 250, 343);
const field = { field: "c" };

test("views and panels that stood side by side are stacked, but a full grid stays", () => {
  expect(narrow({ hconcat: [{ width: 300, height: 400 }] }).vconcat).toEqual([
    { width: 250, height: 300 },
  ]);
  expect(narrow({ encoding: { column: field } }).encoding).toEqual({
    facet: { ...field, columns: 1 },
  });
  expect(narrow({ facet: { column: field } })).toMatchObject({ facet: field, columns: 1 });
  expect(narrow({ encoding: { row: field, column: field } }).encoding).toEqual({
    row: field,
    column: field,
  });
});

test("a map keeps its proportions, and names on an axis keep a line each", () => {
  expect(narrow({ projection: {}, width: 500, height: 280 }).height).toBe(140);
  const data = { values: range(30).map((index) => ({ c: `Name ${index}` })) };
  const chart = narrow({
    data,
    mark: "rect",
    width: 600,
    height: 600,
    encoding: { x: field, y: field },
  });
  expect([chart.width, chart.height]).toEqual([420, 600]);
});

test("labels are placed anew for the narrower plot, in a copy", () => {
  const rows = [0, 100]
    .map((x) => ({ s: "Long", x, y: 1 }))
    .concat([0, 95].map((x) => ({ s: "Short", x, y: 9 })));
  const chart = lineChart(rows, { x: "x", y: "y", series: "s" });
  const offsets = (spec) => spec.layer[1].data.values.map(({ labelOffset }) => labelOffset);
  expect([offsets(narrow(chart)), offsets(chart)]).toEqual([
    [7, 20],
    [7, 38],
  ]);
});
