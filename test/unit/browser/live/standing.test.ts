import { expect, test } from "vitest";
import { changedCells, standingOf } from "../../../../src/browser/live/standing.js";

const tags = [["parameters"], ["exercise"], []];
const cellsOf = (...sources) =>
  sources.map((source, at) => ({ kind: "code", source, tags: tags[at] }));
// A page that was built with --param k=4.
const built = {
  cells: cellsOf("const k = 4;", "NaN", "k"),
  parameters: [{ name: "k", published: 2, value: 4 }],
};

test.each([
  [["const k = 4;", "NaN", "k"], 4, false, []],
  [["const k = 2;", "NaN", "k"], 2, false, [0]],
  [["const k = 4;", "6.93", "k"], 4, false, []],
  [["const k = 4;", "NaN", "k + 1"], 4, true, [2]],
  [["const k = 2; Math.exp = Math.log;", "NaN", "k"], 2, true, [0]],
])("the cells %j have k = %d, and count as edited: %s", (sources, value, isEdited, changed) => {
  const cells = cellsOf(...sources);
  expect(standingOf(built, cells)).toEqual({
    parameters: [{ name: "k", published: 2, value }],
    isEdited,
  });
  expect(changedCells(built, cells)).toEqual(changed);
});
