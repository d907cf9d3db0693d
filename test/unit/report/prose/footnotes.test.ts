import { expect, test } from "vitest";
import { readable, written } from "../written.js";

const notesOf = ({ footnotes }) =>
  footnotes.map(({ html }) => readable(html).replace(/ <a class="screen-only".*?<\/a>/, ""));

test("notes are numbered in the order of their marks, from whichever cell defines them", async () => {
  const { article, html, text } = await written([
    "a[^b] c^[*In* line] d[^a] e[^b]",
    "[^a]: First\n\n    More\n\n[^b]: Second",
  ]);
  expect(text).toBe("a1 c2 d3 e1");
  expect(notesOf(article)).toEqual([
    "<p>Second</p>",
    "<p><em>In</em> line</p>",
    "<p>First</p><p>More</p>",
  ]);
  expect(html.match(/id="fnref-\d"/g)).toHaveLength(3);
  expect(article.footnotes[0].html).toContain('href="#fnref-1"');
});

test("two cells may each have a note of the same name", async () => {
  const { article } = await written(["a[^1]\n\n[^1]: One", "b[^1]\n\n[^1]: Two"]);
  expect(notesOf(article)).toEqual(["<p>One</p>", "<p>Two</p>"]);
});

test("a value in a note is that of the cell that defines the note", async () => {
  const { article } = await written(["`{ts} 1`[^a]", "[^a]: `{ts} 2`"]);
  expect(notesOf(article)[0]).toContain('data-owner="1" data-inline="0">2<');
});

test("a mark without a text and a text without a mark are warned of", async () => {
  const { text, warnings } = await written("a[^x]\n\n[^y]: Lost");
  expect(text).toBe("a[^x]");
  expect(warnings).toEqual([
    "2: The footnote [^x] has no text.",
    "4: Nothing refers to this footnote [^y], so it is left out.",
  ]);
});

test("a note that refers to itself ends", async () => {
  expect((await written("a[^a]\n\n[^a]: b[^a]")).article.footnotes).toHaveLength(1);
});

test("findings stand on top, so their notes come first, and a held-back cell keeps its own", async () => {
  const { article } = await written([
    '// %% [markdown] tags=["rerun-only"]\n// a^[Rerun]',
    "b^[Body]",
    '// %% [markdown] tags=["findings"]\n// c^[Found]',
  ]);
  expect(notesOf(article)).toEqual(["<p>Found</p>", "<p>Body</p>"]);
  expect(article.footnotes.map(({ publishedOnly }) => publishedOnly)).toEqual([true, false]);
  expect(article.cells[0].html).toContain('<li id="fn-3" value="3"><p>Rerun');
});
