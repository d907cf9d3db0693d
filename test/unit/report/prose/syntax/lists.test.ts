import { expect, test } from "vitest";
import { written } from "../../written.js";

test.each([
  ["a. x\nb. y", '<ol type="a"><li>x</li><li>y</li></ol>'],
  [
    "iv) x\nv) y",
    '<ol type="i" start="4" class="parenthesis lower-roman"><li>x</li><li>y</li></ol>',
  ],
  [
    "(2) x\n\n(3) y",
    '<ol start="2" class="parentheses decimal"><li><p>x</p></li><li><p>y</p></li></ol>',
  ],
  ["C.  x", '<ol type="A" start="3"><li>x</li></ol>'],
  ["#. x\n#. y", "<ol><li>x</li><li>y</li></ol>"],
  ["1. x\n    a. y", '<ol><li>x\n<ol type="a"><li>y</li></ol></li></ol>'],
  ["Term\n: Its *sense*", "<dl><dt>Term</dt><dd>Its <em>sense</em></dd></dl>"],
  ["| One\n|   two", '<p class="line-block">One<br>\n\u00a0\u00a0two</p>'],
])("%j is a list", async (source, html) => {
  expect((await written(source)).html).toBe(html);
});

test.each(["B. Russell won.", "p. 12 says so.", "(2010) was late.", "Both\n(a) and (b)."])(
  "%j is a paragraph",
  async (source) => {
    expect((await written(source)).html).toBe(`<p>${source}</p>`);
  },
);

test("examples count on through the page, and can be referred to", async () => {
  const { html, text } = await written(["(@) one\n\nSee (@good).", "(@good) two"]);
  expect(html).toContain('<li value="2" id="example-good">two</li>');
  expect(text).toContain("See (2).");
});

test("a task has a box that says whether it is done", async () => {
  const { html } = await written("- [x] a\n- [ ] b");
  expect(html.match(/<input[^>]*> \w/g)).toEqual([
    '<input type="checkbox" disabled checked aria-label="Done"> a',
    '<input type="checkbox" disabled aria-label="To do"> b',
  ]);
});

test("rows without a rule below the first are warned of", async () => {
  expect((await written("| a | b |\n| 1 | 2 |")).warnings).toEqual([
    "2: This looks like a table, but is set as lines of text.",
  ]);
});
