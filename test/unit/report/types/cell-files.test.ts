import { expect, test } from "vitest";
import { toCellFiles } from "../../../../src/report/types/cell-files.js";

const tailsOf = (...cells) =>
  toCellFiles(cells).map(({ text }, index) => text.slice(cells[index].length + 2).trim());

test("a cell exports all that it declares, unless it has itself", () => {
  const cell = `import a, { b as c } from "p"; import * as d from "p"; const { e, f: [g], ...h } = o; function i(j) { var k }
    class l {} interface m {} type n = 1; for (var q of []) { let r } export const s = 1; export default function t() {}`;
  expect(tailsOf(cell)).toEqual(["export { a, c, d, e, g, h, i, l, m, n, q, t };"]);
});

test("a name comes from the latest earlier cell that declares it, or else from a later one", () => {
  const [first, , third] = tailsOf(
    "const a = () => late",
    "const a = 2",
    "a",
    "const a = 3, late = 1",
  );
  expect(first).toContain('import { late } from "./[cell 4].js";');
  expect(third).toContain('import { a } from "./[cell 2].js";');
});

test("a variable of another cell can be assigned, and a name that is declared again is noted", () => {
  expect(tailsOf("let a = 1", "a = 2")[1]).toContain(
    'declare let a: typeof import("./[cell 1].js").a;',
  );
  expect(toCellFiles(["let a", "let a, b"]).map(({ redeclared }) => [...redeclared])).toEqual([
    [],
    ["a"],
  ]);
});
