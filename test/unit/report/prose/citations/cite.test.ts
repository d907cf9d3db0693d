import { expect, test } from "vitest";
import { citing } from "../../written.js";

const NOTE_STYLE = `<style xmlns="http://purl.org/net/xbiblio/csl" class="note" version="1.0">
<citation><layout suffix="."><text variable="title"/></layout></citation></style>`;

test.each([
  ["[@twin-a; @twin-b]", "(Alpha 2010a; Alpha 2010b)"],
  ["@others, @ring, @soon.", "Beta et al. (2001), Ålpha and Gamma (2003), Delta (in press)."],
  ["@others [p. 3]", "Beta et al. (2001, p. 3)"],
  [
    "[see @others, pp. 3-5 and *passim*; also @soon, chap. 1]",
    "(see Beta et al. 2001, pp. 3–5 and passim; also Delta in press, chap. 1)",
  ],
  ["[-@others] [@others, Table 3]", "(2001) (Beta et al. 2001, Table 3)"],
  [
    "[@10.1093/x/y1] @{10.1093/x/y1}. @soon/@others",
    "(Tau 2016) Tau (2016). Delta (in press)/Beta et al. (2001)",
  ],
  ["[@others; see @eq-a] $$a$$ {#eq-a}", "(Beta et al. 2001; see Equation 1) ⟦a⟧(1)"],
])("%j reads %j", async (source, expected) => {
  expect(await citing(source)).toMatchObject({ text: expected, warnings: [] });
});

test("each work links to its entry, and the words around it stay outside the link", async () => {
  const { html } = await citing("[see @others, *passim*; @soon]");
  expect(html).toBe(
    '<p>(see <a class="reference" href="#ref-others">Beta et al. 2001</a>, <em>passim</em>; <a class="reference" href="#ref-soon">Delta in press</a>)</p>',
  );
});

test("the list holds what is cited, what nocite names and the paper, and templates can read each", async () => {
  const { article, warnings } = await citing("@soon", 'nocite: "@ring, @nosuch"\npaper: others');
  expect(article.references.map(({ html }) => html)).toEqual([
    "Ålpha, O. and Gamma, J. W. (2003). Ring. <i>J</i>.",
    "Beta, A. et al. (2001). North. <i>J</i>.",
    "Delta, L. (in press). Soon. <i>J</i>.",
  ]);
  expect(article.paper).toEqual({
    key: "others",
    names: "Beta et al.",
    year: "2001",
    html: article.references[1].html,
  });
  expect(warnings).toEqual(['3: The bibliography has no "nosuch", which nocite names.']);
  expect((await citing("None.", 'nocite: "@*"')).article.references).toHaveLength(6);
});

test("a report learns nothing from the one before it", async () => {
  await citing("[@twin-a; @twin-b]", "nocite: soon");
  const files = { "refs.bib": "@book{twin-b, author={Other, A.}, title={T}, year=1999}" };
  expect((await citing("[@twin-b]", "", files)).text).toBe("(Other 1999)");
});

test("an unknown key stops the build, and offers the nearest", async () => {
  await expect(citing("[@soon; @rings]")).rejects.toThrow(
    /:5: The bibliography has no "rings"\.\s+Did you mean "ring"/,
  );
});

test("a numeric style counts in the order of the text, notes included, and says what it drops", async () => {
  const { text, article, warnings } = await citing(
    "@soon^[@ring] [@others, p. 33]",
    "csl: vancouver",
  );
  expect(text).toBe("Delta (1)1 (3)");
  expect(article.references.map(({ key }) => key)).toEqual(["soon", "ring", "others"]);
  expect(warnings).toEqual(['6: The citation style leaves out the place "33" in "others".']);
});

test("a style of notes makes footnotes, and the default style lists the works if it has no list", async () => {
  const { text, article } = await citing("So [@ring]. @soon agrees.", "csl: a.csl", {
    "a.csl": NOTE_STYLE,
  });
  expect(text).toBe("So.1 Delta2 agrees.");
  expect(article.footnotes[0].html).toContain('href="#ref-ring">Ring.</a>');
  expect(article.references).toHaveLength(2);
});

test.each([
  [{}, "there is no such file"],
  [{ "a.csl": "<html></html>" }, "it is not a whole CSL style"],
  [
    { "a.csl": '<style><link rel="independent-parent" href="http://a.org/b"/></style>' },
    'it only points to the style "b"',
  ],
])("a style that cannot be used is warned of", async (files, reason) => {
  expect(await citing("[@soon]", "csl: a.csl", files)).toMatchObject({
    text: "(Delta in press)",
    warnings: [`3: The default style is used in place of "a.csl": ${reason}.`],
  });
});

test("citations are worded in the report's language, or say that they are not", async () => {
  expect((await citing("[@ring, p. 3]", "lang: de-CH")).text).toBe("(Ålpha und Gamma 2003, S. 3)");
  expect((await citing("[@ring]", "lang: it")).warnings).toEqual([
    '3: Citations are worded in English, since their terms in "it" are not at hand.',
  ]);
});

test.each(["## References", "## Sources\n\n::: {#refs}\n:::"])(
  "%j at the end gives way to the page's own list",
  async (end) => {
    expect(await citing(`@soon\n\n${end}`)).toMatchObject({
      text: "Delta (in press)",
      warnings: [],
    });
  },
);
