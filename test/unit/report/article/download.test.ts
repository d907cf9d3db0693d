import { expect, test } from "vitest";
import { parseIpynb, toIpynb } from "../../../../src/notebook/ipynb.js";
import { parsePercent, writePercent } from "../../../../src/notebook/percent.js";
import { citing, composed, notebookText, SQUARE, written } from "../written.js";

const sourcesOf = ({ article }) => article.download.cells.map(({ source }) => source);

test.each([
  ['Is `{ts} "*a*"` $x = `{ts} 2`$? <!-- private -->', "Is \\*a\\* $x = 2$?"],
  ["## A {#sec-a}\n\n@sec-a", '## A <a class="label" id="sec-a"></a>\n\n[“A”](#sec-a)'],
  ["$$a$$ {#eq-a}", '<a class="label" id="eq-a"></a>\n\n$$\na \\tag{1}\n$$'],
  ["a^[b]", "a<sup>1</sup>\n\n<sup>1</sup> b"],
  ["::: callout-tip\n- [x] a\n  - b\n:::", "> **Tip**\n>\n> - [x] a\n>   - b"],
  [
    "a | b\n--|-:\n$P(a|b)$ | H~2~",
    "| a | b |\n| --- | --: |\n| $P(a\\vert{}b)$ | H<sub>2</sub> |",
  ],
  ["# The `{ts} 1`\n\nText", "# The 1\n\nText"],
  ["Term\n: sense", "**Term**\n\n> sense"],
])("%j is resolved", async (source, resolved) => {
  expect(sourcesOf(await written(source))).toEqual([resolved]);
});

test("a cell that reads well as it is stays untouched", async () => {
  const source = "# Title\n\nSome  _plain_ $x$ and [a](https://a.org).\n\n* one";
  expect((await written(source)).article.download.cells[0]).toMatchObject({ source });
});

test("citations are set, the references follow, and a caption is an output", async () => {
  const report = await citing(["// %%\n//| fig-cap: After @soon\n1", "[@soon, p. 3]"]);
  expect(sourcesOf(report).slice(1)).toEqual([
    "([Delta in press, p. 3](#ref-soon))",
    '## References\n\n<a id="ref-soon"></a>Delta, L. (in press). Soon. <i>J</i>.',
  ]);
  expect(report.article.download.cells[0].outputs.at(-1).data["text/plain"]).toBe(
    "Figure 1. After Delta (in press)",
  );
});

const CELLS = [
  "## A {#sec-a}\n\n![B](a.svg){#fig-b} <!-- c -->\n\n$$d$$ {#eq-d}\n\n@soon",
  "@sec-a @eq-d `{ts} 1`",
];

test("reading the download gives the original back", async () => {
  const front = "bibliography: refs.bib\nabstract: By @soon.";
  const { article } = await citing(CELLS, "abstract: By @soon.", { "a.svg": SQUARE });
  expect(article.download.cells).toHaveLength(4);
  expect(Object.keys(article.download.cells[1].metadata.attachments)).toEqual(["1-a.svg"]);
  const original = writePercent(parsePercent(notebookText(CELLS, front), "a.ts"));
  expect(writePercent(parseIpynb(toIpynb(article.download), "a.ipynb"))).toBe(original);
});

test("an edited cell keeps its edit, its picture, its labels and its citations", async () => {
  const { article } = await citing(CELLS, "", { "a.svg": SQUARE });
  const json = JSON.parse(toIpynb(article.download));
  json.cells[1].source.push("\n\nEdited.");
  const rebuilt = await composed(parseIpynb(JSON.stringify(json), article.download.file));
  expect(rebuilt.text).toMatch(/Edited\.“A” Equation 1 1$/);
  expect(rebuilt.html).toContain('<img src="data:image/svg+xml"');
  expect([rebuilt.article.references.length, rebuilt.warnings]).toEqual([1, []]);
});
