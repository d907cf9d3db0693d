import { expect, test } from "vitest";
import { written } from "../written.js";

test("a heading is found by its words, by Jupyter's anchor and by Pandoc's", async () => {
  const { html, warnings } = await written([
    "[1. Old Age] [a](#1.-Old-Age) [b](#old-age)",
    "## 1. Old Age",
  ]);
  expect(html.match(/href="#1-old-age"/g)).toHaveLength(3);
  expect(warnings).toEqual([]);
});

test("a link's name may be defined in another cell, but a cell's own comes first", async () => {
  const { html } = await written([
    "[a][1] [b][2]\n\n[1]: https://a.org",
    "[1]: https://c.org\n[2]: https://b.org",
  ]);
  expect(html).toBe('<p><a href="https://a.org">a</a> <a href="https://b.org">b</a></p>');
});

test("a link to no anchor is warned of", async () => {
  const { warnings } = await written('[a](#provenance) [b](#own) <a name="own"></a>\n[c](#none)');
  expect(warnings).toEqual([
    '3: Nothing on this page has the anchor "none", so this link leads nowhere.',
  ]);
});
