import { range } from "d3-array";
import { expect, test } from "vitest";
import { chartRows } from "../../../src/display/chart-data.js";
import { lineChart } from "../../../src/display/line-chart.js";
import { warningsOf } from "../warned.js";

const lines = (count) =>
  range(count).flatMap((s) => [0, 1].map((x) => ({ s: `S${s}`, x, y: s + x })));
const options = { x: "x", y: "y", series: "s" };
const labelsOf = (chart) => chart.layer.find(({ mark }) => mark.type === "text")?.data.values;

test("lines have labels or a legend, never both, and labels are not part of the download", () => {
  const labelled = lineChart(lines(2), options);
  expect([labelsOf(labelled).map(({ s }) => s), labelled.layer[0].encoding.color.legend]).toEqual([
    ["S0", "S1"],
    null,
  ]);
  expect(chartRows(labelled)).toEqual(lines(2));
  expect(labelsOf(lineChart(lines(2), { ...options, legend: true }))).toBeUndefined();
});

test("many series each get a colour, a dash and room for a label", () => {
  const chart = lineChart(lines(30), { ...options, dash: "s" });
  const { color, strokeDash } = chart.layer[0].encoding;
  expect([
    new Set(color.scale.range).size,
    new Set(strokeDash.scale.range.map(String)).size,
    chart.height,
  ]).toEqual([30, 30, 420]);
});

test("a column with dots in its name is not read as a path", () => {
  expect(lineChart([{ x: 1, "e.0": 2 }], { x: "x", y: "e.0" }).layer[0].encoding.y.field).toBe(
    "e\\.0",
  );
});

test.each([
  [[], options, "The chart has no rows to draw."],
  [lines(1), { x: "x" }, "A line chart needs its columns"],
  [lines(1), { ...options, band: ["y", "high"] }, 'The rows have no column "high".'],
])("a chart that cannot be drawn is refused (%#)", (rows, given, message) => {
  expect(() => lineChart(rows, given)).toThrow(message);
});

test.each([
  [lines(1), { ...options, serie: "s" }, 'lineChart has no option "serie", and ignores it.'],
  [
    lines(1),
    { ...options, log: true },
    'The column "y" holds 0, which has no place on a logarithmic axis.',
  ],
])("what would be ignored or left blank gets a warning (%#)", (rows, given, problem) => {
  expect(warningsOf(() => lineChart(rows, given)).map((warning) => warning.problem)).toEqual([
    problem,
  ]);
});
