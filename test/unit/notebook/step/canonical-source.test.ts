import { parse } from "acorn";
import { expect, test } from "vitest";
import { canonicalSource } from "../../../../src/notebook/step/canonical-source.js";

const canonical = (code) => canonicalSource(parse(code, { ecmaVersion: "latest" }));

test.each([
  ["spaces and comments", "f(1,2)", "f( 1, /* two */ 2, )"],
  ["quotes", `f("a")`, `f('a')`],
  ["brackets", "a + (b * c)", "a + b * c"],
  ["empty statements", "a;;b", "a\nb"],
  ["the way a number is written", "f(1000)", "f(1e3)"],
  ["a quoted key", "f({ a: 1 })", `f({ "a": 1 })`],
  ["a shorthand property", "f({ a })", "f({ a: a })"],
])("code is the same whatever its %s", (_, one, other) => {
  expect(canonical(one)).toBe(canonical(other));
});

test.each([
  ["a number and its text", "f(1)", `f("1")`],
  ["brackets that change the order", "(a + b) * c", "a + b * c"],
  ["the flags of a pattern", "f(/a/)", "f(/a/g)"],
  ["two patterns", "f(/a/)", "f(/b/)"],
  ["a computed key and a named one", "f({ a: 1 })", "f({ [a]: 1 })"],
  ["the escapes of a template", "String.raw`\\x41`", "String.raw`A`"],
  ["a hole in an array", "f([, 1])", "f([1])"],
])("it tells apart %s", (_, one, other) => {
  expect(canonical(one)).not.toBe(canonical(other));
});
