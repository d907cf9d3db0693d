import { expect, test } from "vitest";
import { runCells, step, TEN } from "../notebook/step/run-cells.js";

/** Runs notebooks that share a cache, in which each table is marked so that a hit can be told. */
function withCache(countOutputs = () => 0) {
  const entries = new Map();
  const tableCache = {
    read: (key) => entries.get(key),
    write: (key, { json }) => entries.set(key, { json, csv: "v\n-1\n" }),
    countOutputs,
  };
  return async (code, options = {}) => {
    const { tables } = await runCells(code, { data: TEN, host: { tableCache }, ...options });
    return tables.t.csv.includes("-1") ? "hit" : "computed";
  };
}

const paper = (b) => ({
  "published.csv": `id,printed,kind,role\nb,${b},,input\n`,
  "kinds.csv": "kind,tolerance\n",
});

test("a table is recalled until a raw file, a printed input or the last digit of a value changes", async () => {
  const run = withCache();
  const code = (k) =>
    `import { sum } from "d3-array"; const paper = await published(); const a = []; const n = a.push(${k});` +
    step('sum(a) * paper.input("b") * (await d.bytes("b")).length');
  const given = { files: paper(1), data: { ...TEN, b: "1" } };
  expect([await run(code(0.3), given), await run(code(0.3), given)]).toEqual(["computed", "hit"]);
  expect(await run(code("0.1 + 0.2"), given)).toBe("computed");
  expect(await run(code(0.3), { ...given, files: paper(2) })).toBe("computed");
  expect(await run(code(0.3), { files: paper(2), data: { ...TEN, b: "2" } })).toBe("computed");
});

test("a cached table never stands in for raw data that are gone", async () => {
  const run = withCache();
  await run(step("1"));
  await expect(run(step("1"), { data: {} })).rejects.toThrow("it has not been recorded");
});

test.each([
  ["displays", 'import { table } from "modal-age";', "table([{ a: 1 }]), 1"],
  ["changes a variable", "let n = 0;", "++n"],
  ["reaches what cannot be seen", "const w = new WeakSet();", "+w.has(ten)"],
  ["uses another package", 'import { twice } from "other";', "twice(1)"],
])("a step that %s is computed each time", async (_what, setUp, expression) => {
  const run = withCache();
  await run(setUp + step(expression));
  expect(await run(setUp + step(expression))).toBe("computed");
});

test("a step that prints or warns is computed each time", async () => {
  let outputs = 0;
  const run = withCache(() => outputs++);
  await run(step("1"));
  expect(await run(step("1"))).toBe("computed");
});

test("so is a step that both displays and prints", async () => {
  let outputs = 0;
  const run = withCache(() => outputs++);
  const code = `import { table } from "modal-age";${step("table([{ a: 1 }]), 1")}`;
  await run(code);
  expect(await run(code)).toBe("computed");
});
