import { expect, test } from "vitest";
import { run, textsOf } from "../in-memory.js";

const inCell = async (code, tag = "exercise") =>
  textsOf(
    (await run(`// %%\nlet x = 1; const m = [2, 4];\n// %% tags=["${tag}"]\n${code}`)).cells[1],
  );

test.each([
  ["const a = 2^3;", "2 ** 3"],
  ["x <- 5;;", "const x = 5"],
  ["const a = m / 2;", "xs.map((x) => x / 2)"],
  ["const a = 1 - m;", "not a whole list"],
  ["const a = m + m;", "not a whole list"],
  ["const a = m > 3;", "not a whole list"],
  ["const a = Math.exp(m);", "not a whole list"],
  ["const a = [1, 2, 3].map((one) => one * m);", "not a whole list"],
  ["const a = m[1];", "m[0] is the first item"],
  ["const a = m[m.length];", "m.at(-1)"],
  ["const a = m[-1];", "m.slice(1)"],
  ["const a = m[x > 3];", "m.filter("],
  ["for (let i = 1; i <= m.length; i++);", "i < xs.length"],
  ["for (const i in m);", "for (const x of xs)"],
  ["const a = x > 0 & x < 2;", "&&"],
  ["function f(y) { y * 2 }", "return 2 * x"],
])("an exercise gets one hint on %s", async (code, hint) => {
  expect(await inCell(code)).toEqual([expect.stringContaining(hint)]);
});

test.each([
  ["2 ** 3 + Math.max(...m)", "12"],
  ["(x<-1) ? 1 : 2", "2"],
  ["m[1] - m[0]", "2"],
  ['"m is " + m', "'m is 2,4'"],
  ["x += (0, await 2) * -m[0]; x", "-3"],
  ["const f = (y) => { return y / 2 }; m.map(f)", "[ 1, 2 ]"],
])("sound code gets no hint, and keeps its value: %s", async (code, value) => {
  expect(await inCell(code)).toEqual([value]);
});

test("a cell that is no exercise gets no hint", async () => {
  expect(await inCell("2 ^ 3", "other")).toEqual(["1"]);
});

test("an exercise that fails has its hints in its error", async () => {
  await expect(inCell("(m / 2).map(String)")).rejects.toThrow(
    /not a function\n {2}Arithmetic takes/,
  );
});
