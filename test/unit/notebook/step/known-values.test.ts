import { expect, test } from "vitest";
import {
  isShippedPackage,
  knownValue,
  notePackage,
} from "../../../../src/notebook/step/known-values.js";

const noted = (specifier) => knownValue(notePackage(specifier, { f() {} }).f);

test("an export is known by its name and its package, whichever entry point gave it", () => {
  expect(noted("modal-age/data")).toEqual({
    name: "f of modal-age",
    from: "modal-age",
    isVolatile: false,
  });
  expect(noted("node:path").name).toBe("f of path");
  expect(noted("my-modal-age/data").name).toBe("f of my-modal-age/data");
});

test("an export with several names takes the first in the alphabet, unless it is the default", () => {
  const twin = () => 1;
  const member = () => 2;
  const main = Object.assign(() => 3, { z: member, y: member });
  const exports = notePackage("p", {
    b: twin,
    a: twin,
    alias: main,
    default: main,
    number: 1,
    none: null,
  });
  const names = [exports, twin, main, member].map((value) => knownValue(value).name);
  expect(names).toEqual(["* of p", "a of p", "default of p", "y of p"]);
});

test.each([
  "node:fs",
  "fs",
  "fs/promises",
  "node:sqlite",
  "https",
  "http",
  "./a.cjs",
  "/a.js",
  "#a",
  "file:///a.js",
])("what %s exports may give another result on each run", (specifier) =>
  expect(noted(specifier).isVolatile).toBe(true),
);

test.each(["node:path", "node:assert/strict", "path", "fs-like", "my-fs", "a.b/c", "profile:"])(
  "what %s exports counts by its name",
  (specifier) => expect(noted(specifier).isVolatile).toBe(false),
);

test("built-ins are known by name, and other values not at all", () => {
  const globals =
    "Math JSON Reflect Intl console structuredClone TextDecoder TextEncoder URL URLSearchParams Buffer atob btoa queueMicrotask Map";
  for (const name of globals.split(" "))
    expect(knownValue(globalThis[name])).toEqual({ name, isVolatile: false });
  expect(knownValue(Math.random)).toEqual({ name: "volatile", isVolatile: true });
  expect([{}, () => "{ [native code] }"].map(knownValue)).toEqual([undefined, undefined]);
});

test("the library and three packages of d3 are shipped", () => {
  expect(
    ["modal-age", "modal-age/data", "d3-array", "d3-format", "d3-random"].every(isShippedPackage),
  ).toBe(true);
  expect(["modal-ages", "my-modal-age", "d3-scale"].some(isShippedPackage)).toBe(false);
});
