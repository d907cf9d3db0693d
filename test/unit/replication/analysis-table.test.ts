import { describe, expect, onTestFinished, test } from "vitest";
import { record, runCells, step, TEN } from "../notebook/step/run-cells.js";

const paper = (b, c = 5) => ({
  "published.csv": `id,printed,kind,role\nb,${b},,input\nc,${c},,input\nr,1,k,\n`,
  "kinds.csv": "kind,tolerance\nk,0.1\n",
});
const OPEN = "const paper = await published();";
const PRICE =
  "Until then the table is never cached, and any change to the code above it refuses its record.";
const shown = ({ cells }) => cells.flatMap(({ outputs }) => outputs).map(({ data }) => data);
const problemOf = (run) =>
  run.then(
    () => "none",
    ({ problem }) => problem,
  );

describe("with and without raw data", () => {
  test("the rows are rounded alike, and the output says where they came from", async () => {
    const code = `(${step("1 / 3").slice(0, -1)})[0].v`;
    const computed = await runCells(code, { data: TEN });
    const loaded = await runCells(code, { recorded: computed.tables });
    const said = (how, origin) => [
      {
        "text/plain": `Analysis table “t”: 1 row, ${how}.`,
        "application/vnd.modal-age.analysis-table+json": { name: "t", origin },
      },
      { "text/plain": "3.33333" },
    ];
    expect(shown(computed)).toMatchObject(said("recomputed from raw data", "recomputed"));
    expect(shown(loaded)).toMatchObject(said("loaded as recorded", "recorded"));
    expect(loaded.tables).toEqual(computed.tables);
  });

  test("the record lists each raw file in order, with its hash and what it says of itself", async () => {
    const reads =
      'await d.bytes("b"), await d.bytes("a"), d.describe("a", { date: "2020", protocol: "v6" }), 1';
    const { info } = await record(step(reads), { data: { ...TEN, a: "", b: "" } });
    const empty = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
    expect(info.files.slice(0, 2)).toEqual([
      { path: "a", date: "2020", protocol: "v6", sha256: empty },
      { path: "b", sha256: empty },
    ]);
  });

  test("a step that swallows a missing file has not computed its table", async () => {
    const code = step('await d.bytes("z").catch(() => 1), await d.bytes("a").catch(() => 1)');
    expect(await problemOf(runCells(code, { data: TEN }))).toBe(
      'The analysis table "t" must be recomputed, because it has not been recorded. That needs a, which the data folder lacks.\n' +
        "  Give the folder with --data, or see `modal-age data --help`.",
    );
  });

  test("a refusal names the folders of the record, or else what the data folder holds", async () => {
    const code = (k) => step(`await d.bytes("x/y/a"), await d.bytes("x/y/b"), ${k}`);
    const { tables } = await record(code(1), { data: { ...TEN, "x/y/a": "", "x/y/b": "" } });
    const refusal = (host) => problemOf(runCells(code(2), { data: TEN, recorded: tables, host }));
    expect(await refusal({})).toContain("\n  It was recorded from ten.txt, x/y. Give the folder");
    expect(await refusal({ listData: async () => ["aa"] })).toContain("The data folder has aa");
  });

  test("a step's own error is passed on", async () => {
    expect(await problemOf(runCells(step("nothing"), { data: TEN }))).toBe(
      "nothing is not defined",
    );
  });

  test("a table of format 1 loads by its source alone", async () => {
    const code = (k) => `const a = [1]; const n = a.push(${k});${step("a[1]")}`;
    const { load, info, csv } = await record(code(1));
    const json = JSON.stringify({ ...info, formatVersion: 1, dependencies: undefined });
    const recorded = { t: { csv, json } };
    expect(await load(code(2), { recorded })).toBe("loads");
    expect(await load(code(1).replace("[1];", "[2];"), { recorded })).toBe(
      "its code has changed since it was recorded",
    );
    expect((await runCells(code(1), { recorded })).warnings).toEqual([]);
  });

  test("tables that are asked for together come in the order of their calls, and may nest", async () => {
    const code = `await Promise.allSettled([
      analysisTable("slow", { inputs: {} }, async () => { await new Promise((go) => setTimeout(go, 20)); return [] }),
      analysisTable("bad", { inputs: {} }, () => nothing),
      analysisTable("outer", { inputs: {} }, () => analysisTable("inner", { inputs: {} }, () => [])),
    ]); undefined`;
    const names = shown(await runCells(code)).map(
      (bundle) => /“(.*)”/.exec(bundle["text/plain"])[1],
    );
    expect(names).toEqual(["slow", "inner", "outer"]);
  });
});

describe("the options", () => {
  test.each([
    ["{ inputs: { b: 1, a: [3] } }", 'its inputs are {"a":[3],"b":1}, not {"a":[2],"b":1}'],
    ["{ inputs: { a: [2], b: 1 } }", "its inputs are in another order than when it was recorded"],
    ["{}", 'its inputs are null, not {"a":[2],"b":1}'],
    [
      `{ inputs: "${"x".repeat(198)}" }`,
      `its inputs are "${"x".repeat(198)}", not {"a":[2],"b":1}`,
    ],
    [
      `{ inputs: "${"x".repeat(199)}" }`,
      `its inputs are "${"x".repeat(199)}…, not {"a":[2],"b":1}`,
    ],
    [
      "{ inputs: { b: 1, a: [2] }, decimals: { v: 1 } }",
      "its decimals have changed since it was recorded",
    ],
    ["{ decimals: {}, inputs: { b: 1, a: [2] } }", "loads"],
  ])("count by value: %s", async (options, outcome) => {
    const code = (given) => `const options = ${given};${step("1", "options")}`;
    const { load } = await record(code("{ inputs: { b: 1, a: [2] } }"));
    expect(await load(code(options))).toBe(outcome);
  });

  test("are stored with their text, booleans and nulls", async () => {
    const { info } = await record(
      step("1", '{ inputs: { t: "a", b: true, n: null, u: undefined } }'),
    );
    expect(info.inputs).toEqual({ b: true, n: null, t: "a" });
  });

  test.each(["NaN", "new Map()", "() => 1"])("cannot hold %s", async (value) => {
    expect(await problemOf(runCells(step("1", `{ inputs: { k: ${value} } }`)))).toBe(
      'The input "k" of the table "t" cannot be recorded.\n  Inputs are finite numbers, text, booleans, null, and arrays and plain objects of them.',
    );
  });

  test("get a warning if one is unknown", async () => {
    const { warnings } = await record(step("1", "{ inputs: {}, decimal: { v: 1 } }"));
    expect(warnings).toMatchObject([
      { problem: 'analysisTable has no option "decimal", and ignores it.', line: 6 },
    ]);
  });

  test.each(["../t", "t/", "-t"])("follow a name, which cannot be %s", async (name) => {
    expect(await problemOf(runCells(step("1").replace('"t"', `"${name}"`)))).toBe(
      `"${name}" cannot name an analysis table.\n  It names a file: use letters, digits and hyphens.`,
    );
  });
});

describe("what a step reads as it runs", () => {
  test.each([
    [OPEN, 'paper.input("b")'],
    [`${OPEN} const { input } = paper; const b = () => input("b");`, "b()"],
  ])("is each printed input, and no other: %s", async (setUp, expression) => {
    const code = `${setUp} paper.input("c");${step(expression)} paper.input("c");`;
    const { load, info, warnings } = await record(code, { files: paper(2) });
    expect([info.dependencies.printedInputs, warnings]).toEqual([
      { "published.csv": { b: 2 } },
      [],
    ]);
    expect(await load(code, { files: paper(2, 6) })).toBe("loads");
    expect(await load(code, { files: paper(3) })).toBe(
      'the input "b" of published.csv is 3, not 2',
    );
    expect(await load(code, { files: paper("none") })).toBe(
      'the input "b" of published.csv is absent, not 2',
    );
  });

  test("is all of several printed inputs", async () => {
    const { info } = await record(OPEN + step('paper.input("b") * paper.input("c")'), {
      files: paper(2),
    });
    expect(info.dependencies.printedInputs).toEqual({ "published.csv": { b: 2, c: 5 } });
  });

  test("is the whole file of a paper that it opens itself", async () => {
    const code = step('(await published({ file: "own.csv" })).input("b")');
    const files = (b) => ({ ...paper(0), "own.csv": paper(b)["published.csv"] });
    const { load, warnings } = await record(code, { files: files(2) });
    await record(code, { files: files(7) });
    expect([warnings, await load()]).toEqual([[], "loads"]);
    expect(await load(code, { files: files(3) })).toBe("own.csv has changed since it was recorded");
  });

  test("is each text file that it reads or looks for", async () => {
    const code = `await readText("before.txt");${step('await readText("k.txt"), await readText("none.txt").catch(() => 1)')}`;
    const files = { "before.txt": "", "k.txt": "1" };
    const { load } = await record(code, { files });
    const changed = (name) => load(code, { files: { ...files, [name]: "2" } });
    expect(await changed("before.txt")).toBe("loads");
    expect(await changed("k.txt")).toBe("k.txt has changed since it was recorded");
    expect(await changed("none.txt")).toBe("none.txt has changed since it was recorded");
  });

  test("readText names a file that is absent", async () => {
    expect(await problemOf(runCells('await readText("a.csv")'))).toBe(
      'There is no file "a.csv".\n  Its path starts from the notebook\'s folder.',
    );
  });
});

describe("what cannot be fingerprinted", () => {
  test.each([
    ["const w = new WeakMap();", "+w.has(ten)", "w"],
    [
      "const f = Math.max.bind(null, 1);",
      "f() * Math.sign(Math.random() + 1)",
      "Math.random and f",
    ],
    ['import { randomLcg } from "d3-random"; const draw = randomLcg(1);', "draw()", "draw"],
    ['import { readFileSync } from "node:fs";', 'readFileSync("k")', "readFileSync"],
    ['const f = async () => (await import("other")).twice(1);', "await f()", "f"],
    [OPEN, 'paper.get("r").printed', "paper.get"],
  ])("gets a warning, and ties the record to all above it: %s", async (setUp, expression, name) => {
    const code = setUp + step(expression);
    const { load, warnings, tables } = await record(code, { files: paper(2) });
    expect(warnings).toEqual([
      {
        problem: `The analysis table "t" depends on ${name}, which cannot be fingerprinted.`,
        hint: `Pass plain values in \`inputs\`, and make the rest inside the step. ${PRICE}`,
        file: "notebook.ts",
        line: 6,
      },
    ]);
    expect((await runCells(code, { files: paper(2), recorded: tables })).warnings).toEqual(
      warnings,
    );
    expect(await load(`// A comment.\n${code}\n// %%\nconst below = 1;`)).toBe("loads");
    expect(await load(`const above = 1;\n// %%\n${code}`)).toBe(
      `the code or the files above it have changed, and its record cannot vouch for ${name}`,
    );
  });

  test("loads whichever of the files above it is read first", async () => {
    const code = (names) =>
      `for (const name of ${names}) await readText(name); const w = new WeakSet();${step("+w.has(ten)")}`;
    const files = { a: "", b: "", c: "" };
    onTestFinished(() => void delete globalThis.names);
    globalThis.names = ["b", "a", "c"];
    const { load } = await record(code("globalThis.names"), { files });
    globalThis.names = ["c", "b", "a"];
    expect(await load()).toBe("loads");
  });

  test("is refused when a file above it changes", async () => {
    const code = `import { randomLcg } from "d3-random"; ${OPEN} const draw = randomLcg(paper.input("b"));${step("draw()")}`;
    const { load } = await record(code, { files: paper(2) });
    expect(await load(code, { files: paper(3) })).toContain("the files above it have changed");
  });

  test("is refused when a file changes that it may have read for itself", async () => {
    const host = (hash) => ({ ownFiles: { read: () => ["k.txt"], hash: async () => hash } });
    const code = `import { readFileSync } from "node:fs";${step('readFileSync("k.txt")')}`;
    const { load } = await record(code, { host: host("a") });
    expect(await load()).toBe("loads");
    expect(await load(code, { host: host("b") })).toBe("k.txt has changed since it was recorded");
    expect((await record(step("1"), { host: host("a") })).info.dependencies.ownFiles).toEqual({});
  });

  test("a step that changes a variable gets a warning, and a later step's record still loads", async () => {
    const memo = "let held; const once = async (d) => (held ??= await ten(d));";
    const table = (name) =>
      `\nawait analysisTable("${name}", { inputs: {} }, async (d) => [{ v: await once(d) + await ten(d) }]);`;
    const { load, warnings } = await record(memo + table("a") + table("b"));
    expect(warnings.map(({ problem }) => problem)).toEqual([
      'The step of the analysis table "a" changes held, which a table that is loaded as recorded does not do.',
      'The analysis table "b" depends on held, which cannot be fingerprinted.',
    ]);
    expect(warnings[0].hint).toBe(`Work on a copy, and return all results as rows. ${PRICE}`);
    expect(await load()).toBe("loads");
  });

  test("a step that changes its inputs leaves those of the next step in view", async () => {
    const sorts =
      'await analysisTable("a", { inputs: [2, 1] }, (d, list) => list.sort().map((v) => ({ v })));';
    const { warnings } = await record(sorts + step("1"));
    expect(warnings).toMatchObject([
      { problem: expect.stringContaining('"a" changes the inputs,') },
    ]);
  });
});

test("a variable that the step no longer reaches is put down to a change of code", async () => {
  const code = (chosen) =>
    `const a = 1, b = 2; let f; const choose = (g) => { f = g }; choose(() => ${chosen});${step("f()")}`;
  const { load } = await record(code("a"));
  expect(await load(code("b"))).toBe("its code has changed since it was recorded");
});

test("the variables that a step changes are listed in order", async () => {
  const { info } = await record(`let b = 0, a = 0;${step("++b + ++a")}`);
  expect(info.dependencies.changes).toEqual(["a", "b"]);
});
