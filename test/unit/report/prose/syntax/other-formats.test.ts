import { expect, test } from "vitest";
import { written } from "../../written.js";

test.each([
  ["\\cite{a}", "The TeX command \\cite{a} is shown as typed."],
  [
    "\\begin{tabular}{l}\n\\hline\n\\end{tabular}",
    'The TeX environment "tabular" is not supported, and is shown as typed.',
  ],
  ["{{< include a.qmd >}}", "The shortcode {{< include a.qmd >}} is shown as typed."],
  ["```{=latex}\n\\a\n```", "Raw latex is not supported, and is left out."],
  ["a `<w:br/>`{=openxml}", "Raw openxml is not supported, and is left out."],
  ["```{r}\n1\n```", "This block of {r} is shown, but does not run."],
  ["```mermaid\na\n```", "A mermaid diagram is not drawn, and is shown as code."],
  ["---\ntitle: A\n---", "This looks like front matter, but is read as prose."],
  ["% A title", "This looks like front matter, but is read as prose."],
  ["    <!-- a -->", "A comment in this indented code is left out."],
])("%j is warned of once, at its line", async (source, problem) => {
  expect((await written(source)).warnings).toEqual([`2: ${problem}`]);
});

test("a Windows path, an escaped backslash and an escaped shortcode are text", async () => {
  const { text, warnings } = await written("C:\\Users\\me \\\\alpha {{{< a >}}}");
  expect([text, warnings]).toEqual(["C:\\Users\\me \\alpha {{&lt; a &gt;}}", []]);
});

test("meta shows a field of the front matter as text, and page breaks are kept", async () => {
  expect(
    await written("{{< meta study.place >}}\n\n\\newpage\n\n{{< pagebreak >}}", {
      front: "study: {place: <b>}",
    }),
  ).toMatchObject({
    html: '<p>&lt;b&gt;</p><div class="page-break"></div><div class="page-break"></div>',
    warnings: [],
  });
});
