import { describe, expect, test } from "vitest";
import { stepHash } from "../../../../src/notebook/step/source-hash.js";

/** Cells are parted by a line of `%%`. */
function hashOf(code, files = {}, { table = "t", parameters } = {}) {
  const sources = code
    .split("\n%%\n")
    .map((source, index) => ({ source, file: "nb.ts", line: 10 * index + 1 }));
  return stepHash(table, { sources, parameters, readText: async (path) => files[path] });
}

const uses = (expression) => `\n%%\nanalysisTable("t", { inputs: {} }, () => ${expression})`;
const fill = (text, k) => text.replaceAll("@", k);

async function changesWithNumber(code, files = {}, options = {}) {
  const withNumber = (k) => {
    const filled = Object.entries(files).map(([path, text]) => [path, fill(text, k)]);
    return hashOf(fill(code, k), Object.fromEntries(filled), options);
  };
  return (await withNumber("1")) !== (await withNumber("2"));
}

test("the hash stays what format 1 has stored", async () => {
  const code = `import { mean as m } from "d3-array"; import d, * as all from "./h.ts"; const w = [1, "a", /b/g, \`c\`, 2n, , null]; w.push(2)
    analysisTable("t", { inputs: {}, decimals: { v: 2 } }, async (x) => ({ m, "k": w, [d]: all }))`;
  expect(await hashOf(code, { "h.ts": "export default 1;;" })).toBe(
    "246526406380016290f730cc601991556da9045084440e50bff363f372931442",
  );
});

test("layout, comments, types, quotes and the spelling of keys and numbers leave no trace", async () => {
  const plain = await hashOf(
    `const f = (k) => { return { k: k, a: "x", n: 1000 } }${uses("f(1)")}`,
  );
  const dressed = `const f = (k: number) => {; /* Why. */ return ({ k, 'a': 'x', n: 1_000, }); };`;
  expect(await hashOf(dressed + uses("f(1,)"))).toBe(plain);
});

test.each([
  ["1", '"1"'],
  ["/a/", "/a/g"],
  ["/a/", "/b/"],
  ["String.raw`\\x41`", "String.raw`A`"],
  ["({ a: 1 })", "({ [a]: 1 })"],
  ["({ a: 1 })", "({ b: 1 })"],
  ["[1]", "[1, ,]"],
  ["async () => 1", "() => 1"],
])("%s is not %s", async (one, other) => {
  expect(await hashOf(uses(one))).not.toBe(await hashOf(uses(other)));
});

describe("the hash follows", () => {
  test.each([
    [
      "a declaration that the step uses by way of another",
      `const a = @; const f = () => a${uses("f()")}`,
    ],
    [
      "functions that call each other",
      `const f = () => g(); const g = () => f() + @${uses("f()")}`,
    ],
    ["the latest declaration of a name", `const a = 0\n%%\nconst a = @\n%%\na${uses("a")}`],
    ...[
      "a = @",
      "a.b.c = @",
      "a[@]++",
      "delete a[@]",
      "Object.assign(a, @)",
      "if (x) { a.b.push(@) }",
      "[a] = [@]",
    ]
      .concat(
        "push pop shift unshift splice sort reverse fill set add delete clear"
          .split(" ")
          .map((name) => `a.${name}(@)`),
      )
      .map((change) => [change, `let a\n%%\n${change}${uses("a")}`]),
    ["the rounding", 'analysisTable("t", { inputs: 0, ...more, decimals: { v: @ } }, f)'],
    ["all the arguments, if they are spread", 'const rest = [@]; analysisTable("t", ...rest)'],
    ["a local of the block around it", '{ const a = @; analysisTable("t", {}, () => a) }'],
    ["a call through a namespace", 'lib.analysisTable("t", {}, () => @)'],
    [
      "a call under another name",
      'import { analysisTable as make } from "modal-age"; make("t", {}, () => @)',
    ],
    ["the latest call", 'analysisTable("t", {}, () => 0); analysisTable(`t`, {}, () => @)'],
    ["a call whose name is computed", "analysisTable(name, {}, () => @)"],
    ["the package of an import", `import { a } from "p@"${uses("a")}`],
    ["the export of an import", `import { a@ as a } from "p"${uses("a")}`],
  ])("%s", async (_what, code) => expect(await changesWithNumber(code)).toBe(true));

  test.each([
    ["an export", "import { a }", "const k = @; export const a = k;"],
    ["a renamed export", "import { a }", "const k = @, z = 0; export { z, k as a };"],
    ["a default export", "import a", "export default @;"],
    ["a namespace", "import * as a", "export const any = @;"],
    ["a change at the top of a module", "import { a }", "export const a = []; a.push(@);"],
    ["a re-export", "import { a }", 'export { far as a } from "./far.ts";'],
    ["export *, in a cycle", "import { far as a }", 'export * from "./far.ts";'],
    ["export * as", "import { a }", 'export * as a from "./far.ts";'],
    ["a late import", "import { a }", 'export const a = () => import("./far.ts");'],
    ["JSON", "import { a }", 'import k from "./k.json"; export const a = k;'],
  ])("%s of a helper", async (_what, statement, helper) => {
    const files = {
      "h.ts": helper,
      "far.ts": 'export * from "./h.ts"; export const far = @;',
      "k.json": '{"k":@}',
    };
    expect(await changesWithNumber(`${statement} from "./h.ts"${uses("a")}`, files)).toBe(true);
  });

  test("a step that lies in a helper of a helper", async () => {
    const files = {
      "h.ts": 'export * from "./far.ts"; analysisTable(name, {}, () => 0)',
      "far.ts": 'export const run = () => analysisTable("t", {}, () => @)',
    };
    expect(await changesWithNumber('import { run } from "./h.ts"', files)).toBe(true);
    files["far.ts"] = fill(files["far.ts"], "1");
    files["h.ts"] = files["h.ts"].replace("0", "@");
    expect(await changesWithNumber('import { run } from "./h.ts"', files)).toBe(false);
  });

  test("a template only if it can spell the table's name", async () => {
    const code = "analysisTable(name, {}, f); analysisTable(`a.${k}-b`, {}, () => @)";
    const tables = ["a.xy-b", "aax-b", "za.x-b", "a.x-bz"];
    const followed = await Promise.all(
      tables.map((table) => changesWithNumber(code, {}, { table })),
    );
    expect(followed).toEqual([true, false, false, false]);
  });
});

describe("the hash ignores", () => {
  test.each([
    ["the inputs", 'analysisTable("t", { inputs: @ }, f)'],
    [
      "an earlier declaration and its changes",
      `const a = [@]; a.push(@)\n%%\nconst a = []${uses("a")}`,
    ],
    ["a declaration that the step's own name hides", `const a = @${uses("(a) => a")}`],
    ...[
      "a.map(@)",
      "a.pushed(@)",
      "a.repush(@)",
      "f(a, @)",
      "-a[@]",
      "b.push(a, @)",
      "const n = a.push(@)",
      "{ let a; a = @ }",
    ].map((use) => [use, `let a\n%%\n${use}${uses("a")}`]),
    ["a change inside another step", `let a; analysisTable("u", {}, () => a.push(@))${uses("a")}`],
    [
      "another table",
      `analysisTable("t", {}, f); analysisTable("tt", {}, () => @); other("t", {}, () => @)`,
    ],
    [
      "another table beside a computed name",
      'analysisTable(name, {}, f); analysisTable("u", {}, () => @)',
    ],
    ["a cell with bad syntax", `const a = 0\n%%\nconst a = @ +${uses("a")}`],
  ])("%s", async (_what, code) => expect(await changesWithNumber(code)).toBe(false));

  test("the rest of a helper, and a cell's name that a helper uses too", async () => {
    const files = {
      "h.ts":
        'const k = 0; export const a = k, b = @; export default @; export * as c from "./far.ts"; export { far } from "./far.ts"',
      "far.ts": "export const far = @, a = @;",
    };
    const code = `const k = @; import { a } from "./h.ts"; import { z } from "./absent.ts"${uses("a + z")}`;
    expect(await changesWithNumber(code, files, { parameters: ["k"] })).toBe(false);
  });
});

test.each([
  ["parameter", `const k = 1; const f = () =>\nk${uses("f()")}`],
  ["argument", 'const f = (k) =>\nanalysisTable("t", {}, () => k)'],
  ["loop variable", 'for (const k of [1])\nanalysisTable("t", {}, () => k)'],
])(
  "a step that takes a %s other than through its inputs is an error at that line",
  async (what, code) => {
    await expect(hashOf(code, {}, { parameters: ["k"] })).rejects.toMatchObject({
      frames: [{ line: 2 }],
      problem:
        `The analysis table "t" depends on the ${what} "k" other than through its inputs.\n` +
        "  Pass it, or what is computed from it, as in { inputs: { k } }, and take it from the step's second argument: (data, { k }) => …",
    });
  },
);

test("a table whose call cannot be found is an error", async () => {
  await expect(hashOf('const make = analysisTable; make("t", {}, f)')).rejects.toThrow(
    'Cannot find the code of the analysis table "t".\n  Call analysisTable("t", …) by that name, in a cell or a local module.',
  );
});
