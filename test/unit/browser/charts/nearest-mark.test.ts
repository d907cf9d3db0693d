import { expect, test } from "vitest";
import { targetAt } from "../../../../src/browser/charts/nearest-mark.js";

function mark(marktype, items, more = {}) {
  const made = { marktype, items, ...more };
  for (const item of items) item.mark = made;
  return made;
}
const point = (x, y, tooltip, more = {}) => ({ x, y, tooltip, ...more });
const tooltipAt = (marks, x, y, under = []) => {
  const root = mark("group", [{ x: 1000, y: 0, width: 200, height: 200, items: marks }]);
  return targetAt(root, { x: 1000 + x, y }, under)?.tooltip;
};

test("a point is meant from up to 30 pixels away", () => {
  const dots = mark("symbol", [point(50, 50, "dot")]);
  expect([tooltipAt([dots], 80, 50), tooltipAt([dots], 81, 50)]).toEqual(["dot", undefined]);
});

test("between its points, the line under the pointer wins over a nearer point of another", () => {
  const lines = [
    mark("line", [point(0, 50, "start"), point(200, 50, "end")]),
    mark("line", [point(90, 60, "other")]),
  ];
  expect([tooltipAt(lines, 90, 51), tooltipAt(lines, 120, 51)]).toEqual(["start", "end"]);
});

test("gaps in a line and points that zooming has clipped are not meant", () => {
  const broken = mark(
    "line",
    [point(0, 50, "a"), point(100, 50, "gap", { defined: false }), point(210, 50, "b")],
    { clip: true },
  );
  expect([tooltipAt([broken], 45, 50), tooltipAt([broken], 199, 50)]).toEqual([
    undefined,
    undefined,
  ]);
});

test("a shape under the pointer wins, unless a line drawn over it is within five pixels", () => {
  const shape = mark("shape", [{ tooltip: "shape" }]);
  const line = mark("line", [point(50, 50, "line")]);
  expect([55, 56].map((y) => tooltipAt([shape, line], 50, y, shape.items))).toEqual([
    "line",
    "shape",
  ]);
  expect(tooltipAt([line, shape], 50, 50, shape.items)).toBe("shape");
});

test("inside an area, the row that is nearest along it is meant", () => {
  const area = mark("area", [point(0, 190, "first"), point(200, 0, "last")]);
  expect(tooltipAt([area], 110, 195, [area.items[0]])).toBe("last");
});
