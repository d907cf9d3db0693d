import { expect, test } from "vitest";
import { written } from "../written.js";

const files = {
  "sub/a b.csv": "kept",
  ".env": "hidden",
  "raw/deaths.txt": "raw",
  "../../data/deaths.txt": "raw",
  "../../notes.txt": "outside",
  "../two.ts": "// %%\n1;",
  "to-data.txt": { link: "../../data/deaths.txt" },
  "to-outside": { link: "../.." },
};

test("a file beside the notebook is copied, whether Markdown or HTML links to it", async () => {
  const { article, html, warnings } = await written(
    '[a](sub/a%20b.csv) <a href="./sub/a b.csv">b</a>',
    { files },
  );
  expect(html.match(/<a download href="files\/sub\/a%20b.csv">/g)).toHaveLength(2);
  expect([...article.files].map(([name, bytes]) => [name, String(bytes)])).toEqual([
    ["files/sub/a b.csv", "kept"],
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  ["../../data/deaths.txt", "it lies in the data folder"],
  ["to-data.txt", "it lies in the data folder"],
  ["raw/deaths.txt", "it lies in the data folder"],
  ["../../notes.txt", "it lies outside the notebook's folder"],
  ["to-outside/notes.txt", "it lies outside the notebook's folder"],
  [".env", "it is a hidden file"],
])("%s is never published", async (name, reason) => {
  const { article, html, warnings } = await written(`[a](${name})`, {
    files,
    dataFolder: "notebooks/one/raw",
  });
  expect([article.files.size, html]).toEqual([0, "<p><a>a</a></p>"]);
  expect(warnings).toEqual([`2: "${name}" is not published, because ${reason}.`]);
});

test("a link to another notebook leads to its report", async () => {
  expect((await written("[a](../two.ts#sec-a)", { files })).html).toContain(
    'href="../two/index.html#sec-a"',
  );
});

test.each([
  "claims.csv",
  "tables/a.csv",
  "one.ipynb",
  "../two/index.html",
  "../two/",
  "../claims.html",
  "mailto:a@example.org",
])("a link to %s stays as it is", async (address) => {
  expect(await written(`[a](${address})`)).toMatchObject({
    html: `<p><a href="${address}">a</a></p>`,
    warnings: [],
  });
});

test("a link to no file is warned of", async () => {
  expect((await written("[a](www.example.org)")).warnings).toEqual([
    '2: There is no file "www.example.org", so this link leads nowhere.',
  ]);
});
