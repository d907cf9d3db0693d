import { expect, test } from "vitest";
import { placeLabels, spread } from "../../../src/display/label-places.js";

const plot = { width: 400, height: 200 };
const line = (...points) => ({ label: "Label", stretches: [points] });
const placesOf = (lines, within = plot) => {
  const places = placeLabels(lines, within);
  return lines.map((one) => places.get(one));
};

test("positions that overlap move apart about their mean, and others stay", () => {
  expect(spread([0, 50, 52, 54, 100], 10)).toEqual([0, 42, 52, 62, 100]);
});

test("lines that reach the edge are labelled in the margin, apart and within the plot's height", () => {
  const lines = [20, 198, 200].map((y) => line([0, y], [400, y]));
  expect(placesOf(lines)).toEqual([20, 186, 200].map((y) => ({ x: 407, y })));
});

test("a line that stops early is labelled at its end, and not across a line that goes on", () => {
  const [alone] = placesOf([line([0, 50], [100, 50]), line([0, 150], [400, 150])]);
  expect(Math.hypot(alone.x - 100, alone.y - 50)).toBeLessThan(11);
  const [crossed] = placesOf([line([0, 100], [100, 100]), line([105, 0], [125, 200], [400, 200])]);
  expect(crossed.x).toBeLessThan(75);
});

test("lines that end together are labelled at their peaks, clear of any dot", () => {
  const lines = [
    line([0, 200], [150, 100], [400, 200]),
    line([0, 200], [250, 200], [300, 20], [400, 200]),
  ];
  const [first, second] = placesOf(lines);
  expect([first.y < 100, second.y < 20]).toEqual([true, true]);
  expect(placesOf(lines, { ...plot, dots: [[first.x + 10, first.y]] })[0]).not.toEqual(first);
});

test("lines that coincide go to the margin, and a line outside the plot has no label", () => {
  const lines = [line([0, 90], [400, 90]), line([0, 90], [400, 90]), line([0, -50], [400, -50])];
  expect(placesOf(lines)).toEqual([{ x: 407, y: 83 }, { x: 407, y: 97 }, undefined]);
});
