import { expect, test } from "vitest";
import { parseIpynb } from "../../../../src/notebook/ipynb.js";
import { composed, SQUARE, written } from "../written.js";

const files = {
  "a b.svg": SQUARE,
  "a.pdf": "%PDF",
  "../../data/x.txt": "raw",
  "x.png": { link: "../../data/x.txt" },
};

test("a picture goes into the page, with its size, alignment and text alternative", async () => {
  const { html } = await written(
    '![](a b.svg){width=50% height=2inch fig-align="right" fig-alt="Grey"}',
    { files },
  );
  expect(html).toBe(
    '<p><img src="data:image/svg+xml" alt="Grey" style="width:50%;height:2in;display:block;margin:0 0 0 auto"></p>',
  );
});

test("a pasted picture shows", async () => {
  const attachments = { "a b.png": { "image/png": ["AAAA\n", "BBBB"] } };
  const cells = [{ cell_type: "markdown", attachments, source: "![](attachment:a%20b.png)" }];
  const { article } = await composed(parseIpynb(JSON.stringify({ nbformat: 4, cells }), "a.ipynb"));
  expect(article.cells[0].html).toContain('src="data:image/png;base64,AAAABBBB"');
});

test("a missing picture stops the build in Markdown, and is warned of in HTML", async () => {
  await expect(written("![](https://a.org/a.png)")).rejects.toThrow(
    ':2: There is no picture "https://a.org/a.png".',
  );
  await expect(written("![](attachment:a.png)")).rejects.toThrow(
    ':2: This cell has no pasted picture "a.png".',
  );
  expect(await written('<img src="a.png">')).toMatchObject({
    html: "",
    warnings: ['2: There is no picture "a.png".'],
  });
});

test.each(["a.pdf", "../../data/x.txt", "x.png"])(
  "%s is no picture, and is not published as one",
  async (name) => {
    expect(await written(`![](${name})`, { files })).toMatchObject({
      html: "",
      warnings: [`2: A page cannot show "${name}" as a picture, so it is left out.`],
    });
  },
);

test("a size that is no length is warned of", async () => {
  expect((await written('![](a b.svg){width="1;x:y"}', { files })).warnings).toEqual([
    '2: A picture\'s width cannot be "1;x:y".',
  ]);
});
