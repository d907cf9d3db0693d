import { afterAll, beforeAll, expect, test } from "vitest";
import { scratch } from "../../support/cli.js";
import { startKernel } from "../../support/kernel/client.js";
import { installKernels } from "../../support/kernel/kernels.js";

let kernel;
beforeAll(async () => {
  const jupyterData = scratch();
  installKernels(jupyterData);
  const cwd = scratch({
    "helper.ts": "/** Years to a century. */\nexport const toHundred = (age: number) => 100 - age;",
  });
  kernel = await startKernel(jupyterData, "modal-age", { cwd });
});
afterAll(() => kernel.stop());

/** Asks about the place marked `|`, or else the end. */
function at(type, marked) {
  const cursor_pos = Array.from(marked.split("|")[0]).length;
  return kernel.ask(type, { code: marked.replace("|", ""), cursor_pos });
}
const matches = async (marked) => (await at("complete_request", marked)).matches;
const help = async (marked) => (await at("inspect_request", marked)).data["text/plain"];

test("completion follows types from cell to cell, and a redeclared name has its new type", async () => {
  await kernel.run("interface Row { mode: number }\nconst { rows } = { rows: [] as Row[] };");
  await kernel.run("const first = rows[0];");
  expect(await matches("first.")).toEqual(["mode"]);
  await kernel.run("const rows = { median: 1 };");
  expect(await matches("rows.m")).toEqual(["median"]);
  expect(await matches("first.m")).toEqual(["mode"]);
  expect(await matches("const rows = { mean: 1 }; rows.m")).toEqual(["mean"]);
});

test("completion offers the library's names, its options and the Jupyter global", async () => {
  expect(await matches('import { analysisT| } from "modal-age"')).toEqual(["analysisTable"]);
  await kernel.run('import { analysisTable } from "modal-age"');
  expect(await matches('analysisTable("a", { dec| })')).toEqual(["decimals"]);
  expect(await matches("Jupyter.up")).toEqual(["updateDisplay"]);
});

test("positions count code points, as the protocol says", async () => {
  const reply = await at("complete_request", "'😀😀'; Math.hyp|; 1");
  expect(reply).toMatchObject({ matches: ["hypot"], cursor_start: 11, cursor_end: 14 });
});

test("help shows the doc comments of the library and of local files", async () => {
  await kernel.run('import { figure } from "modal-age"; import { toHundred } from "./helper.ts";');
  expect(await help("fig|ure")).toMatch(/function figure\(chart: ChartSpec\).*Vega-Lite chart/s);
  expect(await help("toHundred(|)")).toMatch(/age: number.*Years to a century/s);
  const { reply } = await kernel.run("figure?");
  expect(reply.payload[0].data["text/markdown"]).toContain("Vega-Lite chart");
});

test("help on an unknown name finds nothing", async () => {
  expect(await at("inspect_request", "nowhere")).toMatchObject({ status: "ok", found: false });
});

test("an open block asks for an indented line", async () => {
  const reply = await kernel.ask("is_complete_request", { code: "if (a) {\n  for (;;) {" });
  expect(reply).toMatchObject({ status: "incomplete", indent: "    " });
});
