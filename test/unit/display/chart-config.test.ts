import { range } from "d3-array";
import { expect, test } from "vitest";
import { configFor } from "../../../src/display/chart-config.js";
import { leastWidth } from "../../../src/display/legible-width.js";

const chart = (labels, channel, more = {}) => ({
  data: { values: labels.map((c) => ({ c })) },
  mark: "bar",
  encoding: { [channel]: { field: "c" } },
  ...more,
});
const names = (count) => range(count).map((index) => `Country ${index}`);

test("names lie flat in wider bars, stand upright where that is too wide, and numbers are thinned", () => {
  const axisOf = (...given) => {
    const { axisXDiscrete, view } = configFor(chart(...given));
    return [axisXDiscrete, view.discreteWidth?.step];
  };
  expect(axisOf(names(3), "x")).toEqual([{ labelAngle: 0 }, 66]);
  expect(axisOf(names(10), "x")).toEqual([{ labelAngle: 270 }, 20]);
  expect(axisOf(names(3), "x", { width: 197 })).toEqual([{ labelAngle: 270 }, undefined]);
  expect(axisOf(range(110), "x")).toEqual([{ labelAngle: 0, labelOverlap: true }, 5]);
});

test("the palette and the legend grow with the series, and allow for those that are computed", () => {
  const of = (spec) => [
    new Set(configFor(spec).range.category).size,
    configFor(spec).legend.columns,
  ];
  expect(of(chart(names(3), "color"))).toEqual([8, undefined]);
  expect(of(chart(names(200), "color"))).toEqual([200, 6]);
  expect(of(chart([], "color"))).toEqual([60, 5]);
});

test("panels share the width of the page, down to 100 pixels each", () => {
  const widths = [1, 2, 12].map(
    (count) => configFor(chart(names(count), "column")).view.continuousWidth,
  );
  expect(widths).toEqual([620, 295, 100]);
});

test("the author's settings win, even over more particular ones of the theme", () => {
  const config = configFor(
    chart([], "x", { config: { axis: { grid: true }, axisTop: { ticks: true }, font: "serif" } }),
  );
  expect([config.font, config.axisX, config.axisY.ticks, config.axis.labelFontSize]).toEqual([
    "serif",
    {},
    false,
    12,
  ]);
});

test("a picture may shrink until its smallest text is 10 pixels high, and is never enlarged", () => {
  const svg = (...sizes) =>
    `<svg class="marks" width="600">${sizes.map((size) => `<text font-size="${size}px">`).join("")}`;
  expect([svg(20, 12), svg(8), svg(), ""].map(leastWidth)).toEqual([500, 600, 0, 0]);
});
