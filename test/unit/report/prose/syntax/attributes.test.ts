import { expect, test } from "vitest";
import { written } from "../../written.js";

test.each([
  ["## Notes {#n .unnumbered}", '<h2 id="n" class="unnumbered">Notes</h2>'],
  ["## A [b]{.c}", '<h2 id="a-b-c">A <span class="c">b</span></h2>'],
  ['[a *b*]{.smallcaps lang="de"}', '<p><span class="smallcaps" lang="de">a <em>b</em></span></p>'],
  [
    "[a](https://a.org){target=_blank} `b`{.c}",
    '<p><a href="https://a.org" target="_blank">a</a> <code class="c">b</code></p>',
  ],
  ["The set {a, b} and {x=1}", "<p>The set {a, b} and {x=1}</p>"],
])("%j takes its attributes", async (source, html) => {
  expect(await written(source)).toMatchObject({ html, warnings: [] });
});

test("an attribute that could run code, or that nothing reads, is left out with a warning", async () => {
  expect(
    await written('[a]{onclick="x()"}\n[b](https://a.org){href="javascript:x"}'),
  ).toMatchObject({
    html: '<p><span>a</span><a href="https://a.org">b</a></p>',
    warnings: [
      '2: The attribute onclick="x()" is not supported here, and is left out.',
      '3: The attribute href="javascript:x" is not supported here, and is left out.',
    ],
  });
});

test("attributes that belong to nothing are warned of", async () => {
  expect((await written("Text {#fig-a}")).warnings).toEqual([
    "2: The attributes {#fig-a} belong to nothing, and are shown as typed.",
  ]);
});
