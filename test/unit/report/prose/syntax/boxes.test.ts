import { expect, test } from "vitest";
import { SQUARE, written } from "../../written.js";

const files = { "a.svg": SQUARE };

test.each([
  [
    "::: {.callout-note}\nText\n:::",
    '<div class="callout callout-note"><p class="callout-title">Note</p><p>Text</p></div>',
  ],
  [
    "> [!TIP]\n> Text",
    '<div class="callout callout-tip"><p class="callout-title">Tip</p><p>Text</p></div>',
  ],
  [
    '::: {.callout-tip collapse="true"}\n## Why\nText\n:::',
    '<details class="callout callout-tip"><summary class="callout-title">Why</summary><p>Text</p></details>',
  ],
  [
    "::: proof\nText\n:::",
    '<div class="theorem proof"><p class="theorem-title"><b>Proof.</b></p><p>Text</p></div>',
  ],
  [
    '::: {#lem-a name="Gap"}\nText\n:::',
    '<div id="lem-a" class="theorem"><p class="theorem-title"><b>Lemma 1</b> (Gap).</p><p>Text</p></div>',
  ],
  [
    "::: outer :::\n::: {#in}\nText\n:::\n:::::",
    '<div class="outer"><div id="in"><p>Text</p></div></div>',
  ],
  ["::: a\n```\n:::\n```\n:::", '<div class="a"><pre tabindex="0"><code>:::\n</code></pre></div>'],
])("%j is set apart", async (source, expected) => {
  expect(await written(source)).toMatchObject({ html: expected, warnings: [] });
});

test("the heading of a callout is not in the contents", async () => {
  expect((await written("::: callout-note\n## Title\n:::")).article.contents).toEqual([]);
});

test("a div that reaches beyond its cell is warned of at both ends", async () => {
  expect((await written(["::: a\nText", ":::"])).warnings).toEqual([
    "2: This div is not closed, so it ends with its cell.",
    "5: This ::: closes nothing, and is left out.",
  ]);
});

test.each([
  ["::: callout-hint\n:::", 'There is no callout "hint".'],
  [
    "::: panel-tabset\n:::",
    'The class "panel-tabset" is not supported, so its content is set as usual.',
  ],
  ["::: {.a, b}\n:::", "The attributes {.a, b} cannot be read, and are left out."],
  ["::: {layout-ncol=two}\n:::", 'A layout cannot have "two" columns or rows.'],
])("%j is warned of", async (source, problem) => {
  expect((await written(source)).warnings).toEqual([`2: ${problem}`]);
});

test("text for other formats is left out, but its macros count", async () => {
  const { html } = await written(`::: {.hidden}\n$\\def\\a{1}$ secret\n:::\n
::: {.content-visible when-format="pdf"}\nprint\n:::\n
$\\a$ [x]{.content-hidden when-format="html"}[y]{.content-hidden when-format="pdf"}`);
  expect(html).toBe('<p>⟦\\a⟧ <span class="content-hidden">y</span></p>');
});

test("a lone picture is a figure, unless a file's name describes it or a backslash follows", async () => {
  const { html } = await written("![A *square*](a.svg)\n\n![a.svg](a.svg)\n\n![Plain](a.svg)\\", {
    files,
  });
  expect(html.match(/<figcaption>.*?<\/figcaption>/g)).toEqual([
    "<figcaption>A <em>square</em></figcaption>",
  ]);
  expect(html.match(/alt="[^"]*"/g)).toEqual(['alt="A square"', 'alt="a.svg"', 'alt="Plain"']);
  expect(html).not.toContain("\\");
});

test("the parts of a figure get letters, and its last paragraph is its caption", async () => {
  const source =
    "::: {#fig-all layout-ncol=2}\n![L](a.svg){#fig-l}\n\n![R](a.svg){#fig-r}\n\nBoth\n:::\n\n@fig-r";
  const { html, text } = await written(source, { files });
  expect(text).toBe("(a) L(b) RFigure 1. BothFigure 1 (b)");
  expect(html).toContain("repeat(2,");
});

test("a listing has a number and a caption", async () => {
  const { text } = await written('```{#lst-a .sql lst-cap="A query"}\nSELECT\n```\n\n@lst-a');
  expect(text).toBe("Listing 1. A querySELECT\nListing 1");
});
