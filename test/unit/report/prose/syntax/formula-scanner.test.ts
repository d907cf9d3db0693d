import { expect, test } from "vitest";
import { formulaAt } from "../../../../../src/report/prose/syntax/formula-scanner.js";

const first = (text) => formulaAt(text, text.search(/[$\\]/));

test.each([
  ["${}_nL_x$ years", "{}_nL_x", false],
  ["$\\text{if $x$} y$", "\\text{if $x$} y", false],
  ["$\\$5$", "\\$5", false],
  ["$ x_1 $", " x_1 ", false],
  ["$ x $", " x ", false],
  ["$$ a $$", " a ", true],
  ["a \\(x\\)", "x", false],
  ["\\[x^2\\]", "x^2", true],
  ["\\\\(a\\\\)", "a", false],
  ["\\begin{cases}a\\end{cases} b", "\\begin{cases}a\\end{cases}", true],
])("%j starts with a formula", (text, tex, display) => {
  expect(first(text)).toMatchObject({ tex, display });
});

test.each([
  "$5 or $6",
  "$5-$6",
  "5 $ and 6 $",
  "$ in file_name costs $",
  "$$a$",
  "\\[1\\]",
  "\\(a\\) item",
  "\\begin{align} a",
])("%j is text", (text) => {
  expect(first(text)).toBeUndefined();
});
