import { expect, test } from "vitest";
import { SQUARE, written } from "../written.js";

test("pictures and tables in prose are counted together with those of cells", async () => {
  const cells = [
    "![A](a.svg){#fig-a}",
    "// %%\n//| fig-cap: B\n1",
    "![C](a.svg){#fig-c}\n\na | b\n--|--\n: D {#tbl-d}",
  ];
  const { article, text } = await written(cells, { files: { "a.svg": SQUARE } });
  expect(article.cells[1].exhibit.name).toBe("Figure 2");
  expect(text.match(/(Figure|Table) \d\. \w/g)).toEqual([
    "Figure 1. A",
    "Figure 3. C",
    "Table 1. D",
  ]);
});

test("where a cell follows a paper's numbers, the others count R1, R2", async () => {
  const { text } = await written([
    "// %%\n//| label: tbl-a\n//| number: 3a\n1",
    "a | b\n--|--\n: B {#tbl-b}\n\n@tbl-a",
  ]);
  expect(text).toMatch(/Table R1\. B.*Table 3a/);
});

test("sections are numbered from the highest level, less those that opt out", async () => {
  const source = "## A\n### B\n#### C\n## D {-}\n## E {.unlisted}\n### F";
  const { article } = await written(source, { front: "number-sections: true" });
  expect(article.contents.map(({ html }) => html)).toEqual(["1 A", "1.1 B", "D", "2.1 F"]);
});

test("toc and toc-depth choose what the contents list", async () => {
  const count = async (front) =>
    (await written("## A\n### B\n#### C", { front })).article.contents.length;
  expect([
    await count("toc: false"),
    await count("toc-depth: 2"),
    await count("toc: true"),
    await count("toc-depth: 4"),
  ]).toEqual([0, 1, 2, 3]);
});

test("a first heading is the title even below a comment, and others move down a level", async () => {
  const { article, html } = await written("<!-- draft -->\n\n# The *title*\n\n# A\n\n# A");
  expect([article.title, article.plainTitle]).toEqual(["The <em>title</em>", "The title"]);
  expect(html).toBe('<h2 id="a">A</h2><h2 id="a-2">A</h2>');
});

test("a repeated label stops the build, and a repeated anchor is warned of", async () => {
  await expect(written("## A {#a}\n## B {#a}")).rejects.toThrow(
    ':3: The label "a" is already in use.',
  );
  expect((await written("[a]{#a} [b]{#a}")).warnings).toEqual([
    '2: The label "a" is already in use, and is left out here.',
  ]);
});
