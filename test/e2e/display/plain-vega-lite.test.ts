// Charts are drawn by Vega here, once through figure() and once as they were written.
import { range } from "d3-array";
import { afterEach, describe, expect, test } from "vitest";
import { figureBundle } from "../../../src/display/figure.js";
import { lineChart } from "../../../src/display/line-chart.js";
import { SVG, VEGA_LITE } from "../../../src/display/mime.js";
import { withSvg } from "../../../src/display/node/svg.js";
import { itemsOf, marksOf } from "../../support/scenegraph.js";
import { warningsOf } from "../../unit/warned.js";

const ours = (spec) => figureBundle(spec)[VEGA_LITE];
const q = (field, more = {}) => ({ field, type: "quantitative", ...more });
const values = ["F", "M"].flatMap((sex, s) =>
  range(60).map((t) => {
    const y = 5 + Math.sin(t / 9 + s) * 3 + s;
    return { sex, t, y, lo: y - 2, hi: y + 2, group: "abc"[t % 3] };
  }),
);
const size = { width: 300, height: 200 };
const color = { field: "sex" };
const xy = { x: q("t"), y: q("y"), color };
const band = { y: q("lo"), y2: { field: "hi" } };
const line = { mark: "line", encoding: { y: q("y") } };
const under = (layer) => ({ encoding: { x: q("t"), color }, layer: [layer, line] });
const total = q("y", { aggregate: "sum" });

const charts = {
  "an error band": under({ mark: "errorband", encoding: band }),
  "an error band with borders": under({
    mark: { type: "errorband", borders: true },
    encoding: band,
  }),
  "error bars": under({ mark: "errorbar", encoding: band }),
  "a box plot": under({ mark: "boxplot", encoding: { y: q("y") } }),
  "an area that the configuration makes faint": {
    ...under({ mark: "area", encoding: band }),
    config: { area: { opacity: 0.2 } },
  },
  "an area that a style makes faint": {
    ...under({ mark: { type: "area", style: "faint" }, encoding: band }),
    config: { style: { faint: { opacity: 0.2 } } },
  },
  "points that overlap": { mark: "point", encoding: xy },
  "points with a white fill": { mark: { type: "point", fill: "white" }, encoding: xy },
  "points with a fill and an outline": {
    mark: "point",
    encoding: { ...xy, fill: { field: "group" } },
  },
  "circles beyond their axis": {
    mark: "circle",
    encoding: { ...xy, x: q("t", { scale: { domain: [10, 40] } }) },
  },
  "a line with points": { mark: { type: "line", point: true }, encoding: xy },
  "an area with its line": { mark: { type: "area", line: true }, encoding: xy },
  "stacked areas": { mark: "area", encoding: xy },
  "stacked bars": { mark: "bar", encoding: { x: { field: "group" }, y: total, color } },
  "grouped bars": {
    mark: "bar",
    encoding: { x: { field: "group" }, xOffset: color, y: total, color },
  },
  "a histogram": {
    mark: "bar",
    encoding: { x: q("y", { bin: true }), y: { aggregate: "count" }, color },
  },
  "a pie": { mark: "arc", encoding: { theta: total, color } },
  "opacity by a field": { mark: "circle", encoding: { ...xy, opacity: q("y") } },
  "opacity by an expression": { mark: { type: "line", opacity: { expr: "0.4" } }, encoding: xy },
  "a colour by a mean": {
    mark: "bar",
    encoding: { x: { field: "group" }, color: { field: "y", aggregate: "mean" } },
  },
  panels: { mark: "line", encoding: { ...xy, column: { field: "group" } } },
  "a regression": {
    transform: [{ regression: "y", on: "t", groupby: ["sex"] }],
    mark: "line",
    encoding: xy,
  },
};

/** Where each item stands, how much shows through it, and which items share a colour. */
async function meaningOf(spec) {
  const colors = new Map();
  const rank = (paint) => colors.get(paint) ?? colors.set(paint, colors.size).get(paint);
  const round = (value) => (typeof value === "number" ? Number(value.toFixed(3)) : value);
  const marks = (await marksOf(spec)).filter(({ role }) => role === "mark");
  const paints = (item) =>
    [item.fill, item.stroke].filter((paint) => paint && paint !== "transparent");
  return marks.map(({ type, items }) => ({
    type,
    items: items.map((item) => ({
      place: ["x", "y", "x2", "y2", "width", "height", "startAngle", "endAngle"].map((key) =>
        round(item[key]),
      ),
      opacity: item.opacity ?? 1,
      clipped: Boolean(item.mark.clip),
      colors: paints(item).map(rank),
    })),
  }));
}

test.each(Object.entries(charts))("%s means what it does in plain Vega-Lite", async (_, chart) => {
  const spec = { data: { values }, ...size, ...chart };
  expect(warningsOf(() => ours(spec))).toEqual([]);
  const plain = await meaningOf(spec);
  expect(plain.flatMap(({ items }) => items).length).toBeGreaterThan(1);
  expect(await meaningOf(ours(spec))).toEqual(plain);
});

test("the author's general settings are not overruled by the theme's particular ones", async () => {
  const config = { mark: { strokeWidth: 5 }, axis: { grid: true, labelAngle: 20 } };
  const encoding = { x: { field: "group" }, y: q("y") };
  const marks = await marksOf(ours({ data: { values }, mark: "line", encoding, config }));
  expect(itemsOf(marks, "mark")[0].strokeWidth).toBe(5);
  expect(marks.filter(({ role }) => role === "axis-grid")).toHaveLength(2);
  expect(new Set(itemsOf(marks, "axis-label").map(({ angle }) => angle))).toEqual(new Set([20]));
});

describe("legibility", () => {
  const many = (count) =>
    range(count).flatMap((c) => [0, 1].map((t) => ({ c: `Series ${c}`, t, y: c + t })));
  const widthOf = async (spec) =>
    Number(/width="(\d+)"/.exec((await withSvg(figureBundle(spec)))[SVG])[1]);

  test.each([9, 45])(
    "%i series have as many colours and legend entries, within the page",
    async (count) => {
      const spec = {
        data: { values: many(count) },
        mark: "line",
        encoding: { ...xy, color: { field: "c" } },
      };
      const marks = await marksOf(ours(spec));
      expect(new Set(itemsOf(marks, "mark").map(({ stroke }) => stroke)).size).toBe(count);
      expect(itemsOf(marks, "legend-label")).toHaveLength(count);
      expect(await widthOf(spec)).toBeLessThan(800);
    },
  );

  test.each([
    ["a column", { mark: "point", encoding: { ...xy, column: q("panel") } }],
    ["a facet that wraps", { facet: { field: "c" }, spec: { mark: "point", encoding: xy } }],
    [
      "repeats",
      {
        repeat: ["t", "y", "panel"],
        spec: { mark: "bar", encoding: { y: q({ repeat: "repeat" }) } },
      },
    ],
    ["views side by side", { hconcat: range(3).map(() => ({ mark: "point", encoding: xy })) }],
  ])("panels by %s share the page's width", async (_, chart) => {
    const rows = many(10).map((row, index) => ({ ...row, sex: "F", panel: index % 4 }));
    expect(await widthOf({ data: { values: rows }, ...chart })).toBeLessThan(800);
  });

  test.each([3, 5])("the names of %i bars do not overprint", async (count) => {
    const rows = range(count).map((v) => ({ c: `Netherlands ${v}`, v }));
    const spec = {
      data: { values: rows },
      mark: "bar",
      encoding: { x: { field: "c" }, y: q("v") },
    };
    const labels = itemsOf(await marksOf(ours(spec)), "axis-label").filter(({ text }) =>
      /^N/.test(text),
    );
    expect(labels).toHaveLength(count);
    labels
      .slice(1)
      .forEach(({ bounds }, index) => expect(bounds.x1).toBeGreaterThan(labels[index].bounds.x2));
  });

  const bell = (mode, age) => Math.exp(-(((age - mode) / 11) ** 2)) * mode;
  test.each([
    [
      "run together",
      { A: 70, B: 80, C: 88 },
      (mode) => range(30, 121).map((x) => [x, bell(mode, x)]),
    ],
    [
      "stop early",
      { A: 20, B: 60, C: 60.5 },
      (end) => range(end).map((x) => [x, x * (1 + end / 200)]),
    ],
    ["end apart", { A: 1, B: 1.02, C: 3 }, (slope) => range(50).map((x) => [x, x * slope])],
  ])("no label lies across lines that %s, or across another label", async (_, series, draw) => {
    const rows = Object.entries(series).flatMap(([name, value]) =>
      draw(value).map(([x, y]) => ({ name: `Country ${name}`, x, y })),
    );
    const marks = await marksOf(ours(lineChart(rows, { x: "x", y: "y", series: "name" })));
    const drawn = (type) =>
      itemsOf(
        marks.filter((mark) => mark.type === type),
        "mark",
      );
    const boxes = drawn("text").map(({ bounds }) => bounds);
    expect([boxes.length, itemsOf(marks, "legend-label").length]).toEqual([3, 0]);
    for (const box of boxes) {
      expect(drawn("line").filter(({ x, y }) => box.contains(x, y))).toEqual([]);
      expect(boxes.filter((other) => other.intersects(box))).toEqual([box]);
    }
  });
});

describe("dates", () => {
  const zone = process.env.TZ;
  afterEach(() => {
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
  });
  const yearly = (write) => ({
    values: [2000, 2001, 2002].map((year) => ({ d: write(year), v: year - 1999 })),
  });
  const data = yearly((year) => `${year}-01-01`);
  const d = { field: "d", type: "temporal" };
  const dots = (x, more = {}) => ({ mark: "point", encoding: { x, y: q("v"), ...more } });

  test.each([
    ["a time unit", () => ({ data, ...dots({ field: "d", timeUnit: "year", type: "ordinal" }) })],
    ["an axis of time", () => ({ data, ...dots(d) })],
    [
      "a tooltip and a text",
      () => ({ data, mark: "text", encoding: { y: q("v"), text: d, tooltip: [d] } }),
    ],
    [
      "an axis of separate dates",
      () => ({
        data,
        mark: "point",
        encoding: {
          x: { field: "d", type: "ordinal", axis: { format: "%Y", formatType: "time" } },
          tooltip: q("v"),
        },
      }),
    ],
    ["a facet", () => ({ data, ...dots(q("v"), { row: d }) })],
    ["a legend", () => ({ data, ...dots(q("v"), { color: d }) })],
    ["times without a zone", () => ({ data: yearly((year) => `${year}-01-01T00:00`), ...dots(d) })],
    ["dates in words", () => ({ data: yearly((year) => `Jan 1, ${year}`), ...dots(d) })],
    ["local Date objects", () => ({ data: yearly((year) => new Date(year, 0, 1)), ...dots(d) })],
    ["timestamps", () => ({ data: yearly((year) => Date.UTC(year, 0, 1)), ...dots(d) })],
    [
      "a format of the author's",
      () => ({
        data: { ...yearly((year) => `01/01/${year}`), format: { parse: { d: "date:'%d/%m/%Y'" } } },
        ...dots(d),
      }),
    ],
    [
      "a domain",
      () => ({ data, ...dots({ ...d, scale: { domain: [{ year: 2000 }, "2003-01-01T00:00"] } }) }),
    ],
    [
      "a filter",
      () => ({ data, transform: [{ filter: { field: "d", gte: { year: 2000 } } }], ...dots(d) }),
    ],
    [
      "a filter by year",
      () => ({
        data,
        transform: [{ filter: { field: "d", timeUnit: "year", range: [2000, 2002] } }],
        ...dots(d),
      }),
    ],
    [
      "a transform",
      () => ({
        data,
        transform: [{ timeUnit: "year", field: "d", as: "y" }],
        ...dots({ field: "y", type: "temporal" }),
      }),
    ],
    [
      "an expression",
      () => ({
        data,
        transform: [{ calculate: "datetime(year(datum.d), 0, 1)", as: "y" }],
        ...dots({ field: "y", type: "temporal" }),
      }),
    ],
    [
      "a shared axis",
      () => ({ data, encoding: { x: { type: "temporal" } }, layer: [dots({ field: "d" })] }),
    ],
  ])("%s shows everywhere what plain Vega-Lite shows at Greenwich", async (_, make) => {
    async function shownIn(timeZone, prepare) {
      process.env.TZ = timeZone;
      const marks = await marksOf(prepare({ ...make(), ...size }));
      const labels = ["axis-label", "title-text"].flatMap((role) => itemsOf(marks, role));
      const items = itemsOf(marks, "mark").map(({ x, text, tooltip }) => [x, text, tooltip]);
      return {
        items,
        labels: labels.map(({ text }) => text),
        legend: itemsOf(marks, "legend-label").map(({ text }) => text),
      };
    }
    const plain = await shownIn("UTC", (spec) => ({
      ...spec,
      config: { mark: { tooltip: true } },
    }));
    expect(plain.items).toHaveLength(3);
    expect(await shownIn("America/Los_Angeles", ours)).toEqual(plain);
    expect(await shownIn("Asia/Tokyo", ours)).toEqual(plain);
  });
});
