import { expect, test } from "vitest";
import { written } from "../../written.js";

const rowsOf = (html) =>
  html
    .match(/<tr>.*?<\/tr>/gs)
    .map((row) => Array.from(row.matchAll(/<t[dh]\b[^>]*>(.*?)<\/t[dh]>/gs), ([, cell]) => cell));

test("a bar within a formula or code does not end a cell", async () => {
  const { html, warnings } = await written(
    "| A | B |\n|---|---|\n| $P(a|b)$ | 0.25 |\n| $\\|x\\|$ | `a|b` |\n| a\\|b | `c\\|d` |",
  );
  expect(rowsOf(html).slice(1)).toEqual([
    ["⟦P(a|b)⟧", "0.25"],
    ["⟦\\|x\\|⟧", "<code>a|b</code>"],
    ["a|b", "<code>c|d</code>"],
  ]);
  expect(warnings).toEqual([]);
});

test("currency signs in neighbouring cells make no formula", async () => {
  const { html } = await written("|US$|CA$|\n|-|-|\n|$5|$6|");
  expect(rowsOf(html)).toEqual([
    ["US$", "CA$"],
    ["$5", "$6"],
  ]);
});

test("a row with too many cells keeps them all, and is warned of", async () => {
  const { html, warnings } = await written("a | b\n--|--\n1 | 2 | 3");
  expect(rowsOf(html)[1]).toEqual(["1", "2", "3"]);
  expect(warnings).toEqual(["4: This row has 3 cells, but the table has 2 columns."]);
});

test("an empty header is left out, a comment is no row, and colons align", async () => {
  const { html } = await written("| | |\n|:-:+--:|\n<!-- | x | y | -->\n| 1 | 2 |");
  expect(html).toContain(
    '<table><tbody><tr><td style="text-align:center">1</td><td style="text-align:right">2</td></tr></tbody>',
  );
});

test.each([
  ["below", "a | b\n--|--\n\n: The *caption* {#tbl-a}"],
  ["directly below", "a | b\n--|--\nTable: The *caption* {#tbl-a}"],
  ["above, after one line of text", "A line.\n\n: The *caption* {#tbl-a}\n\na | b\n--|--"],
])("a caption may stand %s", async (_, source) => {
  const { html } = await written(source);
  expect(html).toContain(
    '<figure id="tbl-a"><figcaption><b>Table 1.</b> The <em>caption</em></figcaption><div',
  );
});

test("tbl-colwidths sets the widths of the columns", async () => {
  const { html } = await written('a | b\n--|--\n\n: Widths {tbl-colwidths="[75,25]"}');
  expect(html).toContain('<th width="75%">a</th><th width="25%">b</th>');
});

test("a simple table aligns a column to the side on which its header is flush", async () => {
  const { html } = await written(
    "  Right Left    Mid   Any\n------- ------ -----  ---\n     12 a        b    c",
  );
  expect(html).toContain(
    '<td style="text-align:right">12</td><td style="text-align:left">a</td><td style="text-align:center">b</td><td>c</td>',
  );
});

test("a multiline table joins the lines of a row", async () => {
  const { html } = await written(
    "-----------\nOne   Two\nhead\n----- -----\na     b\n      c\n\nd     e\n-----------",
  );
  expect(rowsOf(html)).toEqual([
    ["One\nhead", "Two"],
    ["a", "b\nc"],
    ["d", "e"],
  ]);
});

test("a table without a header needs a closing rule, and a rule alone stays a rule", async () => {
  expect(rowsOf((await written("--- ---\na   b\n--- ---")).html)).toEqual([["a", "b"]]);
  expect((await written("--- ---\nText")).html).toBe("<hr><p>Text</p>");
});

test("a word that runs across columns is warned of", async () => {
  const { warnings } = await written("A   B\n--- ---\nlonger");
  expect(warnings).toEqual(["4: A word in this row runs from one column into the next."]);
});

test("a grid table has spans and blocks, and keeps its columns around values and wide letters", async () => {
  const { html, warnings } = await written(`+-----------------+
| Head            |
+=====+===========+
| - a | \`{ts} 12\` |
| - b +-----------+
|     | 日本      |
+-----+-----------+`);
  expect(html).toContain('<thead><tr><th colspan="2">Head</th></tr></thead>');
  expect(html).toContain('<td rowspan="2"><ul><li>a</li><li>b</li></ul></td>');
  expect(html).toContain('data-inline="0">12</span></td></tr><tr><td>日本</td>');
  expect(warnings).toEqual([]);
});

test.each([
  "+---+---+\n| a | b  |\n+---+---+",
  "+---+---+\n| a  | b|\n+---+---+\n| c | d |\n+---+---+",
])("a grid whose borders do not line up is shown as typed, with a warning", async (source) => {
  const { html, warnings } = await written(source);
  expect(html).toContain(`<code>${source}\n</code>`);
  expect(warnings).toEqual([
    "2: The borders of this grid table do not line up, so it is shown as typed.",
  ]);
});
