import { expect, test } from "vitest";
import { written } from "../../written.js";

const TABLE = "a | b\n--|--";

test.each([
  `Term\n: Sense\n\n${TABLE}\n\n: Caption {#tbl-a}`,
  `Term\n\n: Sense\n\n${TABLE}\n\n: Caption {#tbl-a}`,
  `Term\n: Sense\n\n: Caption {#tbl-a}\n\n${TABLE}`,
  `${TABLE}\n\n: Caption {#tbl-a}\n\nTerm\n: Sense`,
])("a definition and a caption are told apart in %j", async (source) => {
  const { html, warnings } = await written(source);
  expect(html).toMatch(/<dl><dt>Term<\/dt><dd>(<p>)?Sense(<\/p>)?<\/dd><\/dl>/);
  expect(html).toContain("<b>Table 1.</b> Caption</figcaption>");
  expect(warnings).toEqual([]);
});

test("a definition directly below its term is no caption", async () => {
  expect((await written(`Term\n: Sense\n\n${TABLE}`)).html).toMatch(
    /^<dl>.*<\/dl><div class="table-scroll"/,
  );
});
