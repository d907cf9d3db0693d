import { expect, test } from "vitest";
import { failureOf, run, textsOf } from "../in-memory.js";

test.each([
  ['const p = require("node:path");', "Write an import"],
  ['import p = require("node:path"); p.sep', "Write an import"],
  ["__dirname", "readText"],
  ["module.exports = 1;", "export const name"],
  ["export = 1;", "export const name"],
  ["exports.a = 1;", "export const name"],
  ["return 1;", "call skipCell"],
  ["%time 1", "Magics and shell commands"],
  ["%%html", "Magics and shell commands"],
  ["!npm install d3", "Magics and shell commands"],
  ["!ls", "Magics and shell commands"],
  ["#| label: a", "options start with //|"],
  ["lifeTable?", "only in Jupyter"],
  ["Deno.jupyter.display({})", "Jupyter.display("],
  ['Deno.readTextFile("a")', "readText"],
  ['tslab.display.html("<b>")', "Jupyter.display("],
  ['$$.html("<b>")', "Jupyter.display("],
  ['document.createElement("p")', "cannot reach the page"],
  ["@keep class A {}", "Decorators cannot run"],
  ["namespace N { export const z = 4 }", "Write an object"],
  ["namespace A.B { export function f() {} }", "Write an object"],
  ["{ using file = open(); }", "finally"],
])(
  "a habit of another tool gets an error at its line that says what to write: %s",
  async (code, advice) => {
    const message = await failureOf(`1;\n${code}`);
    expect(message).toMatch(/^nb.ts:3: /);
    expect(message).toContain(advice);
  },
);

test.each([
  ["x <- 5", "const x = 5"],
  ["const x <- 5", "const x = 5"],
  ["x = 5", "as in const x = 5"],
  ["exp(1)", "Math.exp(x)"],
  ["log(2)", "Math.log(x)"],
  ["sqrt(2)", "Math.sqrt(x)"],
  ["ceiling(2)", "Math.ceil(x)"],
  ["c(1, 2)", "[1, 2, 3]"],
  ["sum([1])", 'import { sum } from "d3-array"'],
  ["which.max([1])", "maxIndex"],
  ["length([1])", "xs.length"],
  ["TRUE", "true and false"],
  ["NA", "NaN"],
  ["const ages = 1:10", "range(1, 11)"],
  ["for (i in 1:10) {}", "range(1, 11)"],
  ["xs[1:10]", "xs.slice(0, 10)"],
  ["table$age", "Write table.age."],
  ["const a = 1 # one", "starts with //"],
  ["5 %% 2", "x % y"],
  ["5 %/% 2", "Math.floor"],
  ["1 %in% xs", "includes"],
  ["xs %>% sum()", "There is no pipe"],
  ["xs |> sum()", "There is no pipe"],
  ["Math.round(1, digits = 2)", "{ digits: 2 }"],
  ["const f = function(x) x * 2", "(x) => 2 * x"],
])("an error from a habit of R gives the TypeScript: %s", async (code, advice) => {
  expect(await failureOf(code)).toContain(advice);
});

test.each(["c + 1", "missing()", 'const = "# 1:10 %%"', "const a = { b: 1, c: = }"])(
  "an ordinary mistake gets no advice: %s",
  async (code) => {
    expect((await failureOf(code)).split("\n")[1]).toBe("");
  },
);

test.each([
  ["const deathRate = 1; deathrate", "deathRate"],
  ["const rate = 1; rato", "rate"],
  ["const lx = 1; LX", "lx"],
  ["const age = 1; ago", undefined],
  ["later; const later = 1", undefined],
  ["absent", undefined],
])("a name that is not defined is offered one that is nearly the same: %s", async (code, name) => {
  const message = await failureOf(code);
  expect(message).toContain("is not defined");
  expect(/Did you mean "(\w+)"/.exec(message)?.[1]).toBe(name);
});

test("a namespace in a local module is refused at its own line", async () => {
  const files = { "a.ts": "\nexport namespace N { export const z = 4 }" };
  expect(await failureOf('import "./a"', { files })).toMatch(/^a.ts:2: .*namespace/);
});

test("TypeScript that only states types, and enums, run", async () => {
  const { cells } = await run(`// %%
namespace T { export interface A { a: 1 } export type B = 2; /* none */ namespace U {} }
declare namespace D { const z: number }
declare const absent: number;
declare global { interface Array<X> { y: X } }
const enum E { A = 1 }
abstract class C { constructor(readonly n: number) {} }
const using = "namespace N { const a = 1 }";
[E.A, new (class extends C {})(2).n satisfies number]`);
  expect(textsOf(cells[0])).toEqual(["[ 1, 2 ]"]);
});
