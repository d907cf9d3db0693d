import { expect, test } from "vitest";
import { written } from "../written.js";

test("the abstract is Markdown, and templates still read the front matter as it was", async () => {
  const front =
    "author: [{name: A}]\nabstract: |\n  One *two*.\n\n  Three.\nkeywords: a\ndate: 2024-05-01";
  const { article, warnings } = await written("Text.", { front });
  expect(article.manuscript).toMatchObject({
    abstract: "<p>One <em>two</em>.</p>\n<p>Three.</p>\n",
    keywords: ["a"],
    date: "2024-05-01",
  });
  expect(article.frontMatter).toMatchObject({ author: ["A"], keywords: "a" });
  expect(warnings).toEqual([]);
});

test("each key that has no effect is warned of at its line", async () => {
  const { warnings } = await written("Text.", {
    front: "title: A\ndate: today\nformat: pdf\nexecute:\n  echo: false",
  });
  expect(warnings.sort()).toEqual([
    '3: In the front matter, "date" cannot be "today", and is ignored.',
    '4: In the front matter, "format" cannot be "pdf", and is ignored.',
    '5: In the front matter, "execute" has no effect.',
  ]);
});

test("a key that the project's own templates read has an effect", async () => {
  const files = {
    "../../templates/partials/footer.njk":
      "{{ article.frontMatter.funder }} {{ article.frontMatter['grant-id'] }}",
  };
  const { warnings } = await written("Text.", { front: "funder: A\ngrant-id: 1\nfund: B", files });
  expect(warnings).toEqual(['4: In the front matter, "fund" has no effect.']);
});

test("a footnote in the title is warned of, since the front page could not show it", async () => {
  const { article, warnings } = await written("Text.", { front: "title: A^[Thanks]" });
  expect([article.title, warnings]).toEqual([
    "A",
    ["2: A title or a description cannot have a footnote, so it is left out."],
  ]);
});
