import { expect, test } from "vitest";
import { checkFields } from "../../../src/display/check-fields.js";
import { warningsOf } from "../warned.js";

const data = {
  values: [
    { year: 1, mode: 2 },
    { year: 2, "e.0": 3, place: { name: "A" } },
  ],
};
const showing = (field, ...transform) => ({
  data,
  transform,
  mark: "point",
  encoding: { y: { field } },
});
const missing = (chart) =>
  warningsOf(() => checkFields(chart)).map(({ problem }) => /field "(.*)",/.exec(problem)[1]);

test("a missing field is named with its channel and the nearest column, and so is a misspelt channel", () => {
  const encoding = { y: { field: "mod" }, colour: { field: "year" }, size: { field: "e.0" } };
  expect(
    warningsOf(() => checkFields({ data, encoding, layer: [{ mark: "line" }, { mark: "point" }] })),
  ).toEqual([
    {
      problem: `The figure's channel "y" uses the field "mod", which is not in its data.`,
      hint: 'Did you mean "mode"?',
    },
    {
      problem: 'Vega-Lite has no channel "colour", so the figure ignores it.',
      hint: 'Did you mean "color"?',
    },
    {
      problem: `The figure's channel "size" uses the field "e.0", which is not in its data.`,
      hint: 'Vega-Lite reads dots and brackets as a path. Write "e\\\\.0".',
    },
  ]);
});

test.each([
  ["e\\.0"],
  ["place.name"],
  ["place['name']"],
  ["twice", { calculate: "2 * datum.mode + length('datum.text')", as: "twice" }],
  ["year", { filter: "isValid(datum.optional)" }],
  ["b_end", { bin: { maxbins: 5 }, field: "mode", as: "b" }],
  ["y", { timeUnit: "month", field: "year", as: "y" }],
  ["n", { aggregate: [{ op: "count", field: "*", as: "n" }], groupby: ["year"] }],
  ["rank", { window: [{ op: "rank", as: "rank" }], sort: [{ field: "mode" }] }],
  ["value", { fold: ["mode", "year"] }],
  ["density", { density: "mode", extent: [0, 1] }],
  ["prob", { quantile: "mode" }],
  ["mode", { regression: "mode", on: "year", extent: [0, 1] }],
  ["rSquared", { regression: "mode", on: "year", params: true }],
  ["anything", { pivot: "year", value: "mode" }],
  [
    "name",
    {
      lookup: "year",
      from: { data: { values: [{ y: 1, name: "A" }] }, key: "y", fields: ["name"] },
    },
  ],
])("%s is found where a path or a transform gives it", (field, ...transform) => {
  expect(missing(showing(field, ...transform))).toEqual([]);
});

test.each([
  [
    "a column that an aggregate dropped",
    showing("mode", { aggregate: [], groupby: ["year"] }),
    "mode",
  ],
  ["a filter", showing("year", { filter: "datum.yaer > 1" }), "yaer"],
  ["a predicate", showing("year", { filter: { not: { field: "yaer", equal: 1 } } }), "yaer"],
  [
    "a lookup's key",
    showing("year", { lookup: "year", from: { data, key: "code" }, as: "row" }),
    "code",
  ],
  [
    "a tooltip",
    { data, mark: "bar", encoding: { tooltip: [{ field: "year" }, { field: "e0" }] } },
    "e0",
  ],
  [
    "a condition",
    { data, mark: "bar", encoding: { color: { condition: { field: "sex" } } } },
    "sex",
  ],
  [
    "a sort",
    { data, mark: "bar", encoding: { x: { field: "year", sort: { field: "rank" } } } },
    "rank",
  ],
  ["a facet", { data, facet: { row: { field: "sex" } }, spec: { mark: "bar" } }, "sex"],
  ["a repeat", { data, repeat: ["mode", "e0"], spec: showing({ repeat: "repeat" }) }, "e0"],
  [
    "a named set",
    { ...showing("e0"), data: { name: "rows" }, datasets: { rows: data.values } },
    "e0",
  ],
  [
    "a layer's own rows",
    {
      ...showing("mode"),
      mark: undefined,
      layer: [{ data: { values: [{ x: 1 }] }, mark: "rule" }],
    },
    "mode",
  ],
])("%s is checked", (_, chart, field) => {
  expect(missing(chart)).toEqual([field]);
});

test("rows that cannot be known beforehand get no warning", () => {
  for (const unknown of [{ values: [] }, { sequence: { start: 0, stop: 3 } }, { name: "later" }]) {
    expect(missing({ ...showing("x"), data: unknown })).toEqual([]);
  }
});
