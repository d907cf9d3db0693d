import { expect, test } from "vitest";
import { written } from "../written.js";

test("a macro lasts to the end of the page, and may replace a command", async () => {
  const { article, warnings } = await written([
    "\\newcommand{\\R}{\\aleph}\n\\DeclareMathOperator{\\logit}{logit}",
    "$\\R \\logit \\mbox{ a}$ $\\newcommand{\\R}{\\beth}$ $\\R$",
  ]);
  expect(article.cells[0].html).toBe("");
  expect(article.cells[1].html).toMatch(/ℵ.*logit.*ℶ/s);
  expect([article.macros.length, warnings]).toEqual([2, []]);
});

test("a macro does not reach the next report", async () => {
  await written("$\\gdef\\mine{1}$");
  await expect(written("$\\mine$")).rejects.toThrow(
    'notebook.ts:2: The formula "\\mine" cannot be set.',
  );
});

test.each(["align", "align*", "gather", "equation", "multline", "eqnarray", "displaymath"])(
  "the environment %s needs no dollar signs, and has no number without a label",
  async (name) => {
    const { article, warnings } = await written(`\\begin{${name}}\na\n\n\\end{${name}}`);
    expect(article.cells[0].html).toContain("katex-display");
    expect(article.cells[0].html).not.toContain("eqn-num");
    expect(warnings).toEqual([]);
  },
);

test("each labelled row has a number, and a tag stands in for one", async () => {
  const { html, text } =
    await written(`\\begin{align}a \\label{a} \\\\ b \\\\ c \\label{c}\\end{align}

$$d \\tag{A1}$$ {#eq-d}

So $$e \\label{eq:e}$$ \\eqref{c}, \\ref{a}, @eq-d, @eq:e, $\\eqref{a}$`);
  expect(html).toContain("a \\tag{1} \\\\ b \\\\ c \\tag{2}");
  expect(html.match(/id="[^"]+"/g)).toEqual(['id="a"', 'id="c"', 'id="eq-d"', 'id="eq:e"']);
  expect(text).toMatch(/\(3\)\s+\(2\), 1, Equation A1, Equation 3, ⟦\\text\{\(1\)\}⟧$/);
});

test("a value in a formula is text, whatever it holds", async () => {
  const { article } = await written('$a = `{ts} "\\\\b}"`$');
  expect(article.cells[0].html).toContain("\\char92{}b\\char125{}");
});

test.each([
  ["\\(\\nosuch\\)", 'The formula "\\nosuch" cannot be set.'],
  ["$$ a", "This $$ has no partner, and is shown as typed."],
  ["\\eqref{a}", 'Nothing has the label "a".'],
  ["$\\ref{a}$", 'Nothing has the label "a".'],
])("%j is warned of", async (source, problem) => {
  expect((await written(source)).warnings).toEqual([`2: ${problem}`]);
});

test("a line of a formula within a sentence starts no list and no heading", async () => {
  const { text, warnings } = await written("So $$\na\n=\nb\n- c\n$$ holds.\n- item");
  expect([text, warnings]).toEqual(["So ⟦a\n=\nb\n- c⟧\n holds.item", []]);
});
