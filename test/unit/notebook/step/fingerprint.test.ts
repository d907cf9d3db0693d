import { afterEach, describe, expect, test } from "vitest";
import { fingerprint } from "../../../../src/notebook/step/fingerprint.js";
import { record, step } from "./run-cells.js";

afterEach(() => {
  delete globalThis.shared;
  delete Array.prototype.scaled;
  delete Math.scaled;
  delete process.env.STEP_SCALE;
});

// In each case, `@` is 1 when the table is recorded and 2 afterwards. It stands in a statement that
// the step's source does not lead to, so only the values can tell.
const apply = (change) => `const apply = (k) => { ${change} }; apply(@);`;

describe("a record loads as long as nothing changes, and is refused after a change", () => {
  test.each([
    ["an array, through an alias", "const a = [1]; const b = a; b.push(@);", "a[1]", "a"],
    ["a nested object", `const a = { in: {} }; ${apply("a.in.k = k")}`, "a.in.k", "a"],
    ["a variable", `let a; ${apply("a = k")}`, "a", "a"],
    ["a Map's value", `const a = new Map(); ${apply("a.set(0, k)")}`, "a.get(0)", "a"],
    ["a Map's key", `const a = new Map(); ${apply("a.set(k, 0)")}`, "+a.has(1)", "a"],
    ["a Set", `const a = new Set(); ${apply("a.add(k)")}`, "+a.has(1)", "a"],
    ["floats", `const a = new Float64Array(1); ${apply("a[0] = k")}`, "a[0]", "a"],
    ["bytes", `const a = new Uint8Array(2).subarray(1); ${apply("a[0] = k")}`, "a[0]", "a"],
    ["a Date", `const a = new Date(0); ${apply("a.setTime(k)")}`, "+a", "a"],
    ["a field", `class A { k = 0 } const a = new A(); ${apply("a.k = k")}`, "a.k", "a"],
    [
      "a private field",
      "class A { #k; set(k) { this.#k = k } get k() { return this.#k } } const a = new A(); const b = a; b.set(@);",
      "a.k",
      "a",
    ],
    [
      "a private field of a parent class",
      `class A { #k; put(k) { this.#k = k } k() { return this.#k } } class B extends A {} const a = new B(); ${apply("a.put(k)")}`,
      "a.k()",
      "a",
    ],
    ["a static field", `class A { static k = 0 } ${apply("A.k = k")}`, "A.k", "A"],
    [
      "a private static field",
      "class A { static #k; static put(k) { A.#k = k } static k() { return A.#k } } A.put(@);",
      "A.k()",
      "A",
    ],
    [
      "a class that extends Map",
      `class A extends Map { first() { return this.get(0) } } const a = new A(); ${apply("a.set(0, k)")}`,
      "a.first()",
      "a",
    ],
    ["a prototype", `function A() {} const a = new A(); ${apply("A.prototype.k = k")}`, "a.k", "a"],
    [
      "a constructor's prototype",
      `function A() {} ${apply("A.prototype.k = k")}`,
      "new A().k",
      "A",
    ],
    [
      "what a getter reads",
      `let k0; const a = { get k() { return k0 } }; ${apply("k0 = k")}`,
      "a.k",
      "k0",
    ],
    [
      "a closure",
      `const times = (k) => (x) => k * x; let f; ${apply("f = times(k)")}`,
      "f(1)",
      "f",
    ],
    [
      "a counter",
      "function counter() { let n = 0; return { tick() { n++ }, read() { return n } } } const c = counter(); for (let i = 0; i < @; i++) c.tick();",
      "c.read()",
      "c",
    ],
    [
      "a hoisted inner function",
      `function make(k) { return inner; function inner() { return k } } let f; ${apply("f = make(k)")}`,
      "f()",
      "f",
    ],
    [
      "an arrow's this",
      `function make() { return () => this.k } let f; ${apply("f = make.call({ k })")}`,
      "f()",
      "f",
    ],
    ["a function's property", `const f = () => f.k; ${apply("f.k = k")}`, "f()", "f"],
    ["a proxy", `let p; ${apply("p = new Proxy({}, { get: () => k })")}`, "p.any", "p"],
    ["the global object", apply("globalThis.shared = k"), "globalThis.shared", "globalThis.shared"],
    ["a global by its bare name", apply("globalThis.shared = k"), "shared", "shared"],
    ["a new member of Math", apply("Math.scaled = k"), 'Math["scaled"]', "Math.scaled"],
    [
      "the environment",
      apply("process.env.STEP_SCALE = k"),
      "process.env.STEP_SCALE",
      "process.env.STEP_SCALE",
    ],
    [
      "a new method of arrays",
      apply(
        'Object.defineProperty(Array.prototype, "scaled", { value: () => k, configurable: true })',
      ),
      "[].scaled()",
      "a variable of the function around it",
    ],
    [
      "a law",
      `import { gompertz } from "modal-age"; let law; ${apply("law = gompertz({ M: 80 + k, b: 0.1 })")}`,
      "law.hazard(80)",
      "law",
    ],
    [
      "a group of d3",
      `import { group } from "d3-array"; let g; ${apply("g = group([k], (x) => x)")}`,
      "+g.has(1)",
      "g",
    ],
    ["a helper's own state", 'import { put, get } from "./h.ts"; put(@);', "get()", "k in h.ts"],
    [
      "the same through a namespace",
      'import * as h from "./h.ts"; h.put(@);',
      "h.get()",
      "k in h.ts",
    ],
    [
      "the same two modules away",
      'import { put } from "./h.ts"; import { far } from "./far.ts"; put(@);',
      "far()",
      "k in h.ts",
    ],
  ])("of %s", async (_what, setUp, expression, name) => {
    const files = {
      "h.ts": "let k: number; export function put(x) { k = x } export const get = () => k;",
      "far.ts":
        'import * as h from "./h.ts"; export default function () {}\nexport const far = () => h.get();',
    };
    const code = (k) => setUp.replace("@", k) + step(expression);
    const { load, warnings } = await record(code(1), { files });
    expect(warnings).toEqual([]);
    expect(await load()).toBe("loads");
    expect(await load(code(2))).toBe(`${name} has changed since it was recorded`);
  });

  test.each([
    [
      "which function a variable holds",
      "const one = () => 1, two = () => 2; let f;",
      "f = [0, one, two][k]",
    ],
    [
      "which method it holds",
      "const o = { a() { return 1 }, b() { return 2 } }; let f;",
      "f = [0, o.a, o.b][k]",
    ],
    [
      "which method of a class",
      "class O { static a() { return 1 } static b() { return 2 } } let f;",
      "f = [0, O.a, O.b][k]",
    ],
    [
      "which export it holds",
      'import { min, max } from "d3-array"; let f;',
      "f = [0, min, max][k]",
    ],
    ["which built-in it holds", "let f;", "f = [0, Math.min, Math.max][k]"],
  ])("of %s", async (_what, setUp, change) => {
    const code = (k) => `${setUp} ${apply(change).replace("@", k)} ${step("f([3])")}`;
    const { load } = await record(code(1));
    expect(await load()).toBe("loads");
    expect(await load(code(2))).toBe("its code has changed since it was recorded");
  });
});

test("a record outlives changes to layout, types, comments and all that the step does not reach", async () => {
  const { load } = await record(
    `const w = [1]; const other = [1]; const f = (x) => x * w[0];${step("f(1)")}`,
  );
  const tidied = `const other = [2];\n// Weights.\nconst w: number[] = [1,];\n// %%\nconst f = (x: number) => (x * w[0])`;
  expect(await load(`${tidied};${step("f(1)")}\n// %%\nw.push(2);`)).toBe("loads");
});

test("functions are listed apart from values, and constants and packages not at all", async () => {
  const code = `import { sum } from "d3-array"; const w = [1]; const n = 2; const f = () => sum(w) * n;
    const make = (g) => () => g(); const wrapped = make(f); const lazy = ((k) => () => k)(1);`;
  const { info } = await record(
    code + step("wrapped() * lazy() * Math.PI * (NaN || undefined || 1) / Number.EPSILON"),
  );
  expect(Object.keys(info.dependencies.functions)).toEqual(["ten", "the step", "wrapped"]);
  expect(Object.keys(info.dependencies.values)).toEqual([
    "lazy",
    "n",
    "the inputs",
    "the rounding",
    "w",
  ]);
});

test("a variable that is not yet set when the step runs is no obstacle", async () => {
  const { load, warnings } = await record(
    `const f = (early) => early ? 1 : late;${step("f(true)")}\n// %%\nconst late = 2;`,
  );
  expect([warnings, await load()]).toEqual([[], "loads"]);
});

describe("the hash of a value", () => {
  const take = (value, standIn = () => undefined) =>
    fingerprint({ value }, { standIn, skipped: new Set() });
  const partOf = (value) => take(value).parts.get("value");

  test("stays what format 2 has stored", () => {
    const value = {
      a: [1, 0.5, "x", null, undefined, true, 2n],
      m: new Map([[1, new Set([2])]]),
      d: new Date(0),
    };
    expect(partOf(value)).toEqual({ hash: "94982dc9ed97ae26", holdsData: true, isComplete: true });
  });

  test("of a function stays what format 2 has stored", async () => {
    const code = `import { sum } from "d3-array"; import o from "other"; class A { #k = 1; k() { return this.#k } }
      const a = new A(); const f = (x) => sum([x, a.k(), Math.exp(0), o.thrice(0)]);`;
    const { functions, values } = (await record(code + step("f(1)"))).info.dependencies;
    expect([functions.f, values.a]).toEqual(["828d0adb41a154d1", "0a58df10e0bfef67"]);
  });

  test("keeps twelve digits of a fraction, all of a whole number, and all in the exact hash", () => {
    expect(partOf(0.1 + 0.2).hash).toBe(partOf(0.3).hash);
    expect(partOf(1.000000000001).hash).toBe(partOf(1).hash);
    expect(partOf(1.00000000001).hash).not.toBe(partOf(1).hash);
    expect(partOf(2 ** 52 + 1).hash).not.toBe(partOf(2 ** 52).hash);
    expect(take(0.1 + 0.2).exactHash).not.toBe(take(0.3).exactHash);
    expect(take(1).exactHash).not.toBe(take(2).exactHash);
  });

  test("tells apart values that print alike", () => {
    const shared = [1];
    const values = [
      ...[0, -0, "0", 0n, NaN, null, "null", undefined, Symbol("a"), Symbol("b"), false],
      ...[[], {}, [[]], [1], ["1"], [1, 2], ["1,2"], new Array(1), [undefined], { 0: 1 }],
      ...[
        Object.assign([1], { x0: 1 }),
        Object.assign([1], { x0: 2 }),
        Object.assign(new Array(1), { x0: 1 }),
      ],
      ...[
        { a: 1, b: 2 },
        { b: 2, a: 1 },
        { [Symbol("a")]: 1 },
        Object.defineProperty({}, "a", { value: 1 }),
        { a: 1 },
      ],
      ...[[shared, shared], [[1], [1]], Object.create({ a: 1 }), Object.create({ a: 2 })],
      ...[
        new Map(),
        new Set(),
        new Map([[1, 2]]),
        new Set([1, 2]),
        Object.assign(new Map(), { a: 1 }),
      ],
      ...[/a/, /a/g, /b/, Object.assign(/a/g, { lastIndex: 1 }), new Error("a"), new Error("b")],
      ...[
        Object.assign(new Error("a"), { code: 1 }),
        Object(1),
        Object(2),
        Object("a"),
        Object(true),
        Object(false),
      ],
      ...[
        new Uint8Array([1]),
        new Int8Array([1]),
        new Uint8Array([1]).buffer,
        new Uint8Array([2]).buffer,
      ],
      ...[new URL("a:1"), new URL("a:2"), new URLSearchParams("a=1"), new URLSearchParams("a=2")],
      ...[new TextDecoder(), new TextDecoder("latin1"), new TextDecoder("utf-8", { fatal: true })],
      ...[new TextDecoder("utf-8", { ignoreBOM: true }), new TextEncoder()],
      ...[new Intl.NumberFormat("en"), new Intl.NumberFormat("de"), Math, JSON, console, URL],
      (function (..._) {
        return Reflect.apply(new Function("return arguments"), null, _);
      })(1),
    ];
    const parts = values.map(partOf);
    expect(parts.filter(({ isComplete }) => !isComplete)).toEqual([]);
    expect(new Set(parts.map(({ hash }) => hash)).size).toBe(values.length);
  });

  test("rounds floats in a typed array too, and ignores where an error was made", () => {
    expect(partOf(Float64Array.of(0.1 + 0.2))).toEqual(partOf(Float64Array.of(0.3)));
    const first = new Error("a");
    expect(partOf(first)).toEqual(partOf(new Error("a")));
    expect(partOf(Buffer.from([1]))).toEqual(partOf(Uint8Array.of(1)));
  });

  test("ends on a cycle and on a very long chain", () => {
    const cycle = {};
    cycle.self = cycle;
    let chain = {};
    for (let link = 0; link < 20_000; link++) chain = [chain];
    expect([partOf(cycle).isComplete, partOf(chain).isComplete]).toEqual([true, true]);
  });

  test("takes the value of a package's getter", () => {
    const lazy = (k) => Object.defineProperty({}, "k", { get: () => k, enumerable: true });
    expect(partOf(lazy(1))).toEqual(partOf({ k: 1 }));
  });

  test.each([
    ["a WeakMap", new WeakMap()],
    ["a promise", [Promise.resolve()]],
    ["an iterator", [1].values()],
    ["a function of a package", { f: () => 1 }],
    ["a bound function", Math.max.bind(null, 1)],
    ["an instance of a package's class", new (class {})()],
    ["a getter that throws", Object.defineProperty({}, "k", { get: () => JSON.parse("{") })],
    ...[Math.random, Date.now, eval, Function].map((native) => [native.name, native]),
  ])("is incomplete for %s", (_what, value) => {
    expect(partOf(value).isComplete).toBe(false);
  });

  test("uses a stand-in where one is offered, and passes over skipped variables", () => {
    const owner = { f: () => 1 };
    const standingFor = (k) =>
      take(owner, (_value, by) => (by === owner ? k : undefined)).parts.get("value");
    expect(standingFor(1).isComplete).toBe(true);
    expect(standingFor(1).hash).not.toBe(standingFor(2).hash);
    const found = fingerprint({ a: 1, b: 2 }, { standIn: () => undefined, skipped: new Set("a") });
    expect([[...found.parts.keys()], found.skipped]).toEqual([["b"], ["a"]]);
  });
});
