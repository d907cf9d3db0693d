import { expect, test } from "vitest";
import { closureOf, enclose } from "../../../../src/notebook/step/closures.js";
import { traceClosures } from "../../../../src/notebook/step/trace-closures.js";
import { variablesOf } from "../../../../src/notebook/step/variables.js";

const trace = (source, path = "") => traceClosures({ source, file: "cell", line: 1 }, path).source;

/** Runs some traced code, and gives its variable `out`. */
const run = (source, path) =>
  new Function("$modalAge", `"use strict";${trace(source, path)}\n;return out;`)({ enclose });

const reachOf = (made) =>
  Object.fromEntries(variablesOf(closureOf(made)).map(({ name, value }) => [name, value]));

test.each([
  ["a name from a declaration", "const f = () => 1; const out = f.name;", "f"],
  ["a name from an assignment", "let f; f = function () {}; const out = f.name;", "f"],
  ["a name from a default", "const [f = () => 1] = []; const out = f.name;", "f"],
  ["a name from a key", 'const out = ({ "a b": () => 1 })["a b"].name;', "a b"],
  ["a name from a field", "class A { f = () => 1 } const out = new A().f.name;", "f"],
  ["no name from a property", "const o = {}; o.f = () => 1; const out = o.f.name;", ""],
  ["no name from an operand", "const f = 0; const out = (f || (() => 1)).name;", ""],
  ["hoisting", "const out = f(); function f() { return g(); function g() { return 2 } }", 2],
  [
    "a function in a case",
    "let out; switch (1) { case 1: out = f(); function f() { return 3 } }",
    3,
  ],
  [
    "a line that ends without a semicolon",
    "let out; const f = () => {}\n[4].forEach((x) => out = x)",
    4,
  ],
  [
    "the same after an assignment",
    "let out, f; f = (a) => (b) => {}\n[4].forEach((x) => out = x)",
    4,
  ],
  ["the same in a class", "class A { f = () => {}\n['k'] = 5 } const out = new A().k", 5],
  ["a function in the head of a loop", "let out; for (let f = () => 6; !out; ) out = f();", 6],
  ["a constructor without a name", "const out = new function () { this.k = 7 }().k;", 7],
  ["no space after a keyword", "function f(){return()=>8} const out = f()();", 8],
  ["super", "const out = ({ __proto__: { k: 9 }, m() { return super.k } }).m();", 9],
  ["the keys of an object", "const out = Reflect.ownKeys({ m() {}, k: 1 }).join();", "m,k"],
  [
    "a function declared twice",
    "function o() { function f() { return 1 } function f() { return 2 } return f() } const out = o();",
    2,
  ],
])("traced code keeps %s", (_what, source, expected) => {
  expect(run(source)).toBe(expected);
  expect(trace(source).split("\n")).toHaveLength(source.split("\n").length);
});

test("code without functions, and code with bad syntax, is left as it is", () => {
  for (const source of [
    "const a: number = 1",
    "const f = () => {",
    "const o = { k: new Map() };",
  ]) {
    expect(trace(source)).toBe(source);
  }
});

test("one source is rewritten once for each module that has it", () => {
  const source = "const k = 1; const out = () => k;";
  expect(trace(source)).toBe(trace(source));
  expect(reachOf(run(source, "a.ts"))).toEqual({ "k in a.ts": 1 });
  expect(reachOf(run(source))).toEqual({ k: 1 });
});

test("a function reaches the present values of its free variables, and not its own", () => {
  const made = run(`let top = 1;
    function make(given) { let local = 2; return function self(own) { const inner = own; return [top, given, local, inner, self, arguments] } }
    const out = make(3); top = 4;`);
  expect(variablesOf(closureOf(made))).toEqual([
    { name: "top", value: 4, isTopLevel: true },
    { name: "given", value: 3, isTopLevel: false },
    { name: "local", value: 2, isTopLevel: false },
  ]);
});

test("an arrow reaches `this` only if it uses the one around it", () => {
  const [uses, viaSuper, nested, ofClass, plain] = run(`const out = ({ k: 1, m() { return [
    () => () => this.k, () => super.k, () => function () { return this }, () => class { k = this }, function () { return this },
  ] } }).m();`);
  expect(variablesOf(closureOf(uses))).toMatchObject([
    { name: "this", value: { k: 1 }, isTopLevel: false },
  ]);
  expect(Object.keys(reachOf(viaSuper))).toEqual(["this"]);
  expect([nested, ofClass, plain].map(reachOf)).toEqual([{}, {}, {}]);
});

test("of a namespace only the named members are reached, and of anything else the whole", () => {
  const made =
    run(`const o = { a: 1 }; const m = { __esModule: true, a: 1, b: { c: 2 }, unused: 3 }; const key = "a";
    const out = () => [o.a, m.a, m["b"].c, Date.now, new Date(), new Date(0), new Map(), Object.prototype.toString, Number.call, Math[key], o.a().b];`);
  expect(reachOf(made)).toEqual({
    o: { a: 1 },
    "m.a": 1,
    "m.b": { c: 2 },
    "Date.now": Date.now,
    ...{ Date, Map, Object, Number, Math },
    key: "a",
  });
  expect(Object.keys(reachOf(run("const out = () => new Date();")))).toEqual(["Date.now"]);
});

test("callbacks of array methods, and functions called at once, are left unmarked", () => {
  const [mapped, kept, computed, called] =
    run(`const keep = (f) => f; const o = { map: keep, remap: keep, maps: keep };
    const out = [o.map(() => 1), [o.remap(() => 1), o.maps(() => 1), keep(() => 1)], o["map"](() => 1), (function self() { return self })()];`);
  expect([closureOf(mapped), closureOf(called)]).toEqual([undefined, undefined]);
  expect([...kept, computed].every(closureOf)).toBe(true);
});

test("of an object literal, only the methods that it surely made are marked", () => {
  const made = run(`const other = { early: Math.max };
    const out = { early() {}, ...other, late() {}, get g() {}, set g(v) {}, foreign: Math.min, ["computed"]() {} };`);
  const { get, set } = Object.getOwnPropertyDescriptor(made, "g");
  expect([made.late, get, set].every(closureOf)).toBe(true);
  expect([made.early, made.foreign, made.computed, made].some(closureOf)).toBe(false);
});

test("a class is marked with its methods, but not with functions that it only holds", () => {
  const made = run(
    "const out = class { #a = 1; static #b = 2; c = 3; #m() {} m() {} static s() {} static held = Math.min };",
  );
  expect([made, made.s, made.prototype.m].every(closureOf)).toBe(true);
  expect(closureOf(made.held)).toBeUndefined();
  const { readPrivate } = closureOf(made);
  expect([readPrivate(new made()), readPrivate(made)]).toEqual([
    [1, undefined],
    [undefined, 2],
  ]);
});

test.each([
  ['import("./helper.ts")', true],
  ['import("other")', true],
  ["import(name)", true],
  ['import("d3-array")', false],
  ['import("modal-age/data")', false],
])("a function with %s imports what cannot be seen: %s", (call, importsLate) => {
  const made = run(`const out = [() => ${call}, () => 1];`);
  expect(made.map((one) => closureOf(one).site.importsLate)).toEqual([importsLate, false]);
});

test("a function that is declared inside an arrow has a `this` of its own", () => {
  expect(reachOf(run("const out = () => { function inner() { return this } };"))).toEqual({});
});
