import katex from "katex";
import { expect, test } from "vitest";
import { inlineExpressions } from "../../../../src/notebook/inline.js";
import { valueAsTex } from "../../../../src/notebook/value-text.js";
import {
  fillPlaceholders,
  liveFormula,
  ownedBy,
  withPlaceholders,
} from "../../../../src/report/prose/values.js";

const storedIn = (html) =>
  JSON.parse(/data-tex="([^"]*)"/.exec(html)[1].replace(/&quot;|&#34;/g, '"'));
const drawing = (html) => html.replace(/<annotation.*<\/annotation>/, "");

test("only a single-backtick span outside fenced code is an expression", () => {
  const prose = "`` `{ts} a` ``\n```\n`{ts} b`\n```\n\\`{ts} c\\`\n\n`{ts} d`";
  expect(inlineExpressions(prose)).toMatchObject([{ code: "d", line: 7 }]);
});

test("an expression in a comment does not count, nor does a stray backtick there", () => {
  expect(inlineExpressions("<!-- `{ts} a`\n` --> `{ts} b`")).toMatchObject([
    { code: "b", line: 2 },
  ]);
});

test("placeholders are filled in order", () => {
  expect(fillPlaceholders(withPlaceholders("`{ts} a` or `{ts} b`"), (at) => `#${at}`)).toBe(
    "#0 or #1",
  );
});

test("a formula without a value is left as it is", () => {
  expect(liveFormula("<b>", { tex: "x", display: false })).toBe("<b>");
});

test("a formula with a value can be set again from what it stores, macros included", () => {
  const macros = {};
  katex.renderToString(String.raw`\gdef\half#1{\frac{\mu x #1}{2}}`, { macros });
  const tex = withPlaceholders(String.raw`\half{´{ts} k´}`.replaceAll("´", "`"));
  const stored = storedIn(liveFormula("", { tex, display: true, macros }));
  expect(stored).toMatchObject({ parts: ["\\half{", 0, "}"], display: true });
  const set = (given) => drawing(katex.renderToString("\\half{3}", { macros: given }));
  expect(set(stored.macros)).toBe(set(macros));
});

test("text in a formula stays text", () => {
  expect([valueAsTex("-1.5"), valueAsTex("5%}")]).toEqual([
    "-1.5",
    "\\text{5\\char37{}\\char125{}}",
  ]);
});

test("a value outside its cell is marked with its owner, and keeps an owner that it has", () => {
  const marked = ownedBy('<span class="value" data-inline="0">1</span>', "title");
  expect(marked).toBe('<span class="value" data-owner="title" data-inline="0">1</span>');
  expect(ownedBy(marked, 3)).toBe(marked);
});
