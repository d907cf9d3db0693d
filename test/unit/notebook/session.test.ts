import { afterEach, describe, expect, test } from "vitest";
import { sha256 } from "../../../src/hash.js";
import { createModuleLoader } from "../../../src/notebook/code/module-loader.js";
import { createSession } from "../../../src/notebook/session.js";

let session;
afterEach(() => session.dispose());

/** Gives a function that runs cells in turn, the nth from line 10n of nb.ts, for the last value. */
function open(files = {}) {
  const importModule = createModuleLoader({
    readText: async (path) => files[path],
    importPackage: async () => ({ default: "whole", answer: 42 }),
  });
  session = createSession({ importModule });
  let count = 0;
  return async (...cells) => {
    let value;
    for (const source of cells) {
      value = await session.run({ source, file: "nb.ts", line: 10 * ++count });
    }
    return value;
  };
}

describe("cells share their top-level names", () => {
  test.each([
    [["let c = 0; function inc() { c++ }", "c = 10", "inc(); c"], 11],
    [["const table: number = 3", "({ table })"], { table: 3 }],
    [["const x = Promise.resolve(2)", "await (x)"], 2],
    [["let n = 0; for await (const v of [1, 2]) n += v", "n"], 3],
    [["const a = 1; class A {}", "const a = 2; class A { b = a }", "new A().b"], 2],
    [
      ["const { a, b: [c = 3, ...d], ...e } = { a: 1, b: [], f: 2 }", "[a, c, d, e.f]"],
      [1, 3, [], 2],
    ],
    [
      ["const early = f(); function f() { return 1 }", "[early, f.name]"],
      [1, "f"],
    ],
    [
      [
        "function f() { return 1 }\nfunction g() { return f() }",
        "function f() { return 2 }",
        "g()",
      ],
      2,
    ],
    [["const f = () => later", "const later = 5", "f()"], 5],
    [["let a = 1", "let a", "a"], undefined],
    [
      ["for (var i = 0; i < 3; i++) { var j = i }\nfor (var [k] of [[7]]);", "[i, j, k]"],
      [3, 2, 7],
    ],
    [["if (true) var a\n[1].length; if (false) var b = 1; else var b = 2", "b"], 2],
    [
      ["{ const a = 1 } function f() { var b = 1 } f()", "typeof a + typeof b"],
      "undefinedundefined",
    ],
    [["enum Sex { Female, Male }", "interface A { a: 1 }", "Sex.Male as number"], 1],
    [["export const a = 1; export function f() {}\nexport default a", "export { a }; a"], 1],
    [
      [
        "export default (1, 2)",
        "export default class {}",
        "export default function g() {}",
        "g.name",
      ],
      "g",
    ],
    [["const a = 1\nconst b = 2 // two", "a + b // sum"], 3],
    [["let a;let b=(1);const c=[a,b];class D{}function e(){}c"], [undefined, 1]],
    [['"text"'], "text"],
    [["// nothing"], undefined],
  ])("%j", async (cells, expected) => {
    expect(await open()(...cells)).toEqual(expected);
  });

  test("a declaration shadows a host global for cells alone", async () => {
    const run = open();
    await run("const f = () => crypto", "const crypto = 1, performance = 2, name = 3, window = 4");
    expect(await run("class Map {}", "[f(), performance, name, window]")).toEqual([1, 2, 3, 4]);
    expect(await sha256("")).toMatch(/^e3b0c442/);
    expect([typeof window, new Map([[1, 2]]).size]).toEqual(["undefined", 1]);
  });

  test("a constant cannot be assigned, nor read before it has a value", async () => {
    const run = open();
    await expect(run("const a = 1", "a = 2")).rejects.toThrow(/nb.ts:20: TypeError/);
    await expect(run("const b = missing")).rejects.toThrow("missing is not defined");
    await expect(run("b")).rejects.toThrow("b is not defined");
  });

  test("an interrupt ends a loop that awaits, and keeps the names", async () => {
    const run = open();
    await run("let n = 0; const nap = async () => await new Promise((go) => setTimeout(go, 1))");
    void run("while (true) { try { await nap() } catch {} n++ }");
    session.interrupt();
    expect(await run("await nap(); await nap(); await nap(); n")).toBe(0);
  });

  test("a disposed session leaves no name behind", async () => {
    await open()("const leftOver = 1");
    session.dispose();
    expect(await open()("typeof leftOver")).toBe("undefined");
  });
});

describe("imports", () => {
  test("take default, named, namespace, type and dynamic forms", async () => {
    const run = open();
    await run('import d, { answer as a, type T, Shape } from "p"; import * as all from "p"');
    await run('import type { U } from "absent"');
    expect(await run('[d, a, all.answer, (await import("p")).answer]')).toEqual([
      "whole",
      42,
      42,
      42,
    ]);
    await expect(run("Shape")).rejects.toThrow('has no export "Shape"');
    await expect(run('import { anser } from "p"')).rejects.toThrow('Did you mean "answer"?');
  });

  test("local modules import packages, data and each other, even in a cycle", async () => {
    const run = open({
      "../a.ts":
        'import { b } from "./lib/b.js"; export const a = 1; export const sum = () => a + b();',
      "../lib/b.ts": `import { a } from "../a"; import d, { answer } from "p"; import n from "./n.json";
        export const b = (): number => a + answer + d.length + n; await 0;`,
      "../lib/n.json": "100",
    });
    expect(await run('import "../a.ts"', 'import { sum } from "../a"', "sum()")).toBe(149);
  });

  test("a module runs once, and again when one that it imports changes", async () => {
    const files = {
      "a.ts": 'export * from "./b"; export const id = {}',
      "b.ts": "export const b = 1",
    };
    const run = open(files);
    const first = await run('await import("./a")');
    expect(await run('await import("./a.js")')).toBe(first);
    files["b.ts"] = "export const b = 2";
    expect(await run('import { b } from "./a"; b')).toBe(2);
  });
});

describe("an error gives its file, line and code", () => {
  const files = {
    "throws.ts": "type A = 1;\nexport function f(): void {\n  throw new RangeError('no');\n}",
    "broken.ts": "\nconst = 1;",
    "outer.ts": "\n\nimport './absent';",
  };
  test.each([
    [["interface A {\n a: 1\n}\nnull.a"], /^nb.ts:13: TypeError.*> 13 \| null.a/s],
    [["import {\n answer\n} from 'p'\nawait 0\nthrow 'text'"], /^nb.ts:14: Thrown: text/],
    [["1\nconst = 2"], /^nb.ts:11: SyntaxError: Unexpected token\n.*> 11 \| const = 2/s],
    [["let a\nlet a"], /^nb.ts:11: SyntaxError/],
    [["function f() {\n throw new Error('x')\n}", "\nf()"], /^nb.ts:11: x.*from nb.ts:21$/s],
    [["import { f } from './throws'\nf()"], /^throws.ts:3: RangeError: no.*from nb.ts:11$/s],
    [["import './broken'"], /^broken.ts:2: SyntaxError.*> 2 \| const = 1;.*from nb.ts:10$/s],
    [["import './outer'"], /^outer.ts:3: Cannot find the module ".\/absent"/],
    [["\nPromise.reject(new Error('late'))"], /^nb.ts:11: late/],
  ])("%j", async (cells, message) => {
    await expect(open(files)(...cells)).rejects.toThrow(message);
  });
});
