import { expect, test } from "vitest";
import { locateValues, withValues } from "../../../src/notebook/parameter-text.js";
import {
  listParameters,
  parametersIn,
  resolveParameters,
} from "../../../src/notebook/parameters.js";

const cellOf = (source) => ({ kind: "code", tags: ["parameters"], source, line: 1, options: {} });
const notebookOf = (source) => ({ file: "nb.ts", frontMatter: {}, cells: [cellOf(source)] });

test.each([
  ["const a = 1, b = 1; // 0 to 2", -3, "const a = -3, b = 1; // 0 to 2"],
  ['export const a: "x" | "y" = /* c */ "x";', 'y"', 'export const a: "x" | "y" = /* c */ "y\\"";'],
  ["const a = [1] as const;", [2, 3], "const a = [2, 3] as const;"],
  ['const a = <string[]>["x"];', ["y"], 'const a = ["y"];'],
  ["const a = [\n  1,\n  2,\n];", [3], "const a = [\n  3\n\n];"],
  ["const a = `x\ny`;", "z", 'const a = \n"z";'],
])("a value is written into %j without moving a line", (source, value, expected) => {
  const written = withValues(cellOf(source), [{ name: "a", value }]).source;
  expect(written).toBe(expected);
  expect(listParameters(notebookOf(written))[0].published).toEqual(value);
});

test("a cell that is not tagged keeps its values", () => {
  const cell = { ...cellOf("const a = 1"), tags: [] };
  expect(withValues(cell, [{ name: "a", value: 2 }])).toBe(cell);
});

test("a value comes with the comment that ends its line", () => {
  expect(locateValues("let z = 1;\nconst a = 5; // 0 to 9")).toEqual(
    new Map([["a", { from: 21, to: 22, comment: "0 to 9" }]]),
  );
});

test("edited cells give their plain values, their other code as text, and null for a lost name", () => {
  const known = listParameters(notebookOf("const a = 1, b = 1, c = 1;"));
  const values = parametersIn([cellOf("const a = 1_000, b = 2 + 3;")], known).map(
    ({ value }) => value,
  );
  expect(values).toEqual([1000, "2 + 3", null]);
});

test("a value from the command line has the type of the published one", () => {
  const notebook = notebookOf('const n = 1, codes = ["a"], on = false;');
  const values = resolveParameters(notebook, { n: "2.5", codes: "b, c", on: "true" });
  expect(values.map(({ value }) => value)).toEqual([2.5, ["b", "c"], true]);
  expect(() => resolveParameters(notebook, { n: "two" })).toThrow('"n" cannot be "two"');
  expect(() => resolveParameters(notebook, { code: "b" })).toThrow('Did you mean "codes"?');
});
