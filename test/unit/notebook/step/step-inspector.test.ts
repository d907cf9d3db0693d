import { describe, expect, test } from "vitest";
import { createStepInspector } from "../../../../src/notebook/step/step-inspector.js";

const cell = (source) => ({ source, file: "one.ts", line: 1 });

const inspectorOf = (sources, texts) =>
  createStepInspector({ sources, texts, changedBySteps: new Set(), lookUp: () => undefined });

const hashOf = (cells, texts = []) =>
  inspectorOf(cells.map(cell), new Map(texts)).hashOfAllAbove()();

describe("the hash of all that is above a step", () => {
  const cells = ["const a = 1;", "const b = a + 1;"];
  const first = ["a.csv", "1"];
  const second = ["b.csv", "2"];

  test("changes with any statement, but not with layout, comments or types", () => {
    expect(hashOf(["const a = 2;", cells[1]])).not.toBe(hashOf(cells));
    expect(hashOf([cells[0], "const b = a + 2;"])).not.toBe(hashOf(cells));
    expect(hashOf(["// One.\nconst a: number=1", cells[1]])).toBe(hashOf(cells));
  });

  test("changes with the text of a file, but not with the order in which files were read", () => {
    const both = hashOf(cells, [first, second]);
    expect(hashOf(cells, [second, first])).toBe(both);
    expect(hashOf(cells, [first, ["b.csv", "3"]])).not.toBe(both);
  });

  test("is the same when a kernel runs the step's cell again after later cells", () => {
    expect(hashOf([...cells, "const c = 3;", cells[1]])).toBe(hashOf(cells));
  });

  test("passes over a cell that could not be parsed, and so never ran", () => {
    expect(hashOf([cells[0], "const = ;", cells[1]])).toBe(hashOf(cells));
  });

  test("is that of the moment when it was asked for, however late it is worked out", () => {
    const sources = cells.map(cell);
    const texts = new Map([first]);
    const later = inspectorOf(sources, texts).hashOfAllAbove();
    sources.push(cell("const c = 3;"));
    texts.set(...second);
    expect(later()).toBe(hashOf(cells, [first]));
  });
});
