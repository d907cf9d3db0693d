import path from "node:path";
import { expect, test } from "vitest";
import { checkNotebook } from "../../../src/report/types/check-notebook.js";
import { createFactChecker } from "../../../src/report/types/type-job.js";
import { scratch, writeFiles } from "../../support/cli.js";

function check(sources, files = {}) {
  const folder = scratch(files);
  const cells = sources.map((source, index) => ({ source, line: 10 * index + 1 }));
  const { warnings, facts } = checkNotebook({ folder, file: "nb.ts", cells, parameters: ["sex"] });
  const found = warnings.map(
    ({ file, line, problem }) => `${path.basename(file)}:${line} ${problem}`,
  );
  return { folder, facts, found };
}

const LAW =
  'import { gompertz, lawLifeTable, lifeTable, modalAge } from "modal-age"; const lives = lawLifeTable(gompertz({ M: 85, b: 0.1 }));';

test.each([
  [
    "untyped rows in a chart",
    "import { lineChart } from 'modal-age'; lineChart(JSON.parse('[]'), { x: 'a', y: 'b' });",
  ],
  ["implicit any", "const f = (x, { y }) => x.a + y; let later; later = 1; later = 'a';"],
  [
    "rows that are built up",
    "const rows = []; rows.push({ a: 1 });",
    "rows.push({ b: 'x' }); rows[0].c;",
  ],
  ["a new column", "const rows = [{ a: 1 }]; for (const row of rows) row.b = 2;", "rows[0].b + 1;"],
  ["an object as a map", "const o = {}; o.a = 1; o['b'] = 2; o.c; for (const k in o) o[k];"],
  [
    "parsed rows",
    "const rows = JSON.parse('[]'); Object.values(rows).map((r) => r.a + r * 2); [...new Set(rows)].map((x) => x - 1);",
  ],
  [
    "names declared again",
    "const a = 1; function f() {}",
    "const a = 'x'; function f(x) {} f(a.length);",
    "const a = a + 'y';",
  ],
  ["imports made again", LAW, LAW],
  ["a variable of an earlier cell", "let n = 0; for (var i = 0; i < 2; i++);", "n += i; n++;"],
  ["a name of a later cell", "const f = () => g() + 1;", "function g() { return 1 }"],
  [
    "types of an earlier cell",
    "interface Row { a: number } class K {} enum E { A }",
    "const r: Row = { a: E.A }; const k: K = new K();",
  ],
  [
    "a value that may be null",
    LAW,
    "modalAge(lives).mode.toFixed(1); [1].find((x) => x).toFixed(); new Map([[1, 2]]).get(1) + 1;",
  ],
  [
    "options in a variable",
    LAW,
    "const options = { method: 'discrete' }; modalAge(lives, options); for (const method of ['discrete']) modalAge(lives, { method });",
  ],
  [
    "a pair in a variable",
    "const f = (range: [number, number]) => range; const ages = [70, 90]; f(ages);",
  ],
  [
    "a parameter's other values",
    "const sex = 'female';",
    "sex === 'male'; switch (sex) { case 'total': }",
  ],
  [
    "packages without types",
    "import untyped, { a } from 'untyped'; import * as absent from 'absent'; import 'effect'; untyped(a.b, absent.c);",
  ],
  [
    "Node and the web",
    "import fs from 'node:fs'; fs.readFileSync('a'); process.env.A; console.log(new URL('a:b'), import.meta.dirname); setTimeout(() => fetch('a'));",
  ],
  [
    "the web alone",
    "console.log(new TextDecoder().decode(new TextEncoder().encode('a')), structuredClone(1), performance.now(), import.meta.url); Jupyter.display({});",
  ],
  [
    "a global of one's own",
    "globalThis.mine = 1; mine + 1; try {} catch (error) { error.message }",
  ],
  [
    "JSON and JavaScript helpers",
    "import data from './d.json'; import { f } from './h.js'; f(data.a);",
  ],
  [
    "a comment that silences the compiler",
    "// @ts-expect-error\nconst a: number = '1';\n// @ts-expect-error\nconst b: number = null;",
  ],
  ["bad syntax, which the run reports", "const a: number = 'x' +;"],
])("%s: no warning", (_what, ...cells) => {
  const files = {
    "node_modules/untyped/index.js": "",
    "d.json": '{"a":1}',
    "h.js": "export const f = (x) => x.nothing + missing;",
  };
  expect(check(cells, files).found).toEqual([]);
});

test.each([
  [
    "nb.ts:12 Type 'string' is not assignable to type 'number'. (TS2322)",
    "const a = '1';",
    "\nconst n: number = a;",
  ],
  ["nb.ts:11 Type 'string' is not assignable to type 'number'. (TS2322)", "let n = 1;", "n = 'a';"],
  ["nb.ts:21 Property 'toFixed' does not exist", "const a = 1;", "const a = 'x';", "a.toFixed();"],
  ["nb.ts:11 Property 'mod' does not exist", LAW, "modalAge(lives).mod;"],
  [
    "nb.ts:11 Type '\"discreet\"' is not assignable",
    LAW,
    "modalAge(lives, { method: 'discreet' });",
  ],
  [
    "nb.ts:11 Property 'yaer' does not exist",
    "const rows = [{ year: 1 }];",
    "rows.map((row) => row.yaer);",
  ],
  ["nb.ts:1 Argument of type 'string'", "import { range } from 'd3-array'; range('a');"],
  ["nb.ts:1 The left-hand side of an arithmetic", "'a' * 2;"],
  ["nb.ts:1 Cannot find name 'nothing'", "const f = () => nothing;"],
  [
    "nb.ts:1 This comparison appears to be unintentional",
    "const kind: 'a' | 'b' = 'a'; kind === 'c';",
  ],
  ["nb.ts:1 Expected 1 arguments, but got 2", "const f = (x) => x; f(1, 2);"],
  [
    "nb.ts:1 Argument of type 'string'",
    "import { gompertz } from 'modal-age/demography'; gompertz('a');",
  ],
])("%s", (expected, ...cells) => {
  expect(check(cells).found).toEqual([expect.stringContaining(expected)]);
});

test("a verdict holds until a file that it read changes, or one that it looked for appears", () => {
  const cell = "import type { T } from './t.ts'; import { u } from './u.ts'; const t: T = u;";
  for (const change of [{ "t.ts": "export type T = 2;" }, { "u.ts": "" }]) {
    const { folder, facts } = check([cell], { "t.ts": "export type T = 1;" });
    expect(createFactChecker()(facts)).toBe(true);
    writeFiles(folder, change);
    expect(createFactChecker()(facts)).toBe(false);
  }
});
