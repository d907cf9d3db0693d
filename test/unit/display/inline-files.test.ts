import { expect, test } from "vitest";
import { chartRows } from "../../../src/display/chart-data.js";
import { inlineFiles } from "../../../src/display/inline-files.js";

const shapes = { objects: { lands: { geometries: [{ id: "4", properties: { name: "A" } }] } } };
const files = {
  "a.csv": "\uFEFFcode,name\r\n004,Alpha\r\n",
  "a.TSV": "code\tname\n004\tAlpha",
  "a.json": '{ "rows": [{ "code": "004", "name": "Alpha" }] }',
  "map.json": JSON.stringify(shapes),
  "dot.png": "PNG",
};
const read = (name, encoding) => files[name] && Buffer.from(files[name]).toString(encoding);
const rows = [{ code: "004", name: "Alpha" }];

function inlined(chart) {
  inlineFiles(chart, read);
  return chart;
}

test.each([
  { url: "a.csv" },
  { url: "a.TSV" },
  { url: "a.json", format: { property: "rows" } },
  { values: "code;name\n004;Alpha", format: { type: "dsv", delimiter: ";" } },
  { values: JSON.stringify(rows) },
])("%j becomes rows that can be downloaded", (data) => {
  expect(chartRows(inlined({ layer: [{ data }] }))).toEqual(rows);
});

test("a lookup's file is inlined, and keeps its instructions for parsing", () => {
  const format = { parse: { code: "number" } };
  const chart = inlined({ spec: { transform: [{ from: { data: { url: "a.csv", format } } }] } });
  expect(chart.spec.transform[0].from.data).toEqual({ values: rows, format });
});

test("the download of a map holds the rows that colour it, or else the facts of its shapes", () => {
  const data = () => ({ url: "map.json", format: { type: "topojson", feature: "lands" } });
  expect(chartRows(inlined({ data: data() }))).toEqual([{ id: "4", name: "A" }]);
  expect(
    chartRows(inlined({ data: data(), transform: [{ from: { data: { url: "a.csv" } } }] })),
  ).toEqual(rows);
});

test("the pictures of an image mark become data addresses", () => {
  const chart = inlined({
    data: { values: [{ p: "dot.png" }] },
    mark: "image",
    encoding: { url: { field: "p" } },
  });
  expect(chart.data.values).toEqual([{ p: "data:image/png;base64,UE5H" }]);
});

test.each([
  ["https://example.org/a.csv", "reports work offline"],
  ["//example.org/a.csv", "reports work offline"],
  ["b.csv", 'The figure names the file "b.csv", which does not exist.'],
  ["dot.png", 'The file "dot.png" cannot be read as JSON'],
])("%s is refused", (url, message) => {
  expect(() => inlined({ transform: [{ from: { data: { url } } }] })).toThrow(message);
});
