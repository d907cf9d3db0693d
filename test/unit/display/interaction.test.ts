import { range } from "d3-array";
import { expect, test } from "vitest";
import { addInteraction, SELECTION, ZOOM } from "../../../src/display/interaction.js";

function added(count, encoding = {}, more = {}) {
  const x = { field: "x", type: "quantitative" };
  const chart = {
    data: { values: range(count).map((value) => ({ x: value })) },
    mark: "line",
    encoding: { x, ...encoding },
    ...more,
  };
  addInteraction(chart);
  return (chart.params ?? []).map(({ name }) => name);
}

test("a series can be zoomed from 51 values, unless they are binned", () => {
  const binned = { x: { field: "x", type: "quantitative", bin: true } };
  expect([added(50), added(51), added(51, binned)]).toEqual([[], [ZOOM], []]);
});

test("colours can be selected only if they are categories", () => {
  const colors = [{}, { type: "quantitative" }, { aggregate: "mean" }, { timeUnit: "year" }];
  expect(colors.map((color) => added(2, { color: { field: "c", ...color } }))).toEqual([
    [SELECTION],
    [],
    [],
    [],
  ]);
});

test("a chart with parameters of its own gets no more", () => {
  expect(added(51, { color: { field: "c" } }, { params: [{ name: "own" }] })).toEqual(["own"]);
});
