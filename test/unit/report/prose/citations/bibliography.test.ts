import { expect, test } from "vitest";
import { written } from "../../written.js";

async function listed(files, front = `bibliography: [${Object.keys(files)}]`) {
  const { article, warnings } = await written("Text.", { front: `${front}\nnocite: "@*"`, files });
  return { entries: article.references.map(({ html }) => html), warnings };
}

test.each([
  [
    String.raw`@article(a, author="M{\"u}ller, H.-G. and van der Berg, G. and D\'{\i}az, Jos\'e", title="50\% of \emph{all}", journal={J}, volume=3, number=2, pages="1--9", year=2001)`,
    "Müller, H.-G., van der Berg, G. and Díaz, J. (2001). 50% of <i>all</i>. <i>J</i> 3(2): 1–9.",
  ],
  [
    String.raw`@misc{a, author={{The Institute}}, title={T}, year={2010b}, howpublished={\url{https://example.org/~a--b}}}`,
    'The Institute (2010b). T. <a href="https://example.org/~a--b">https://example.org/~a--b</a>',
  ],
  [
    String.raw`@online{a, author={Rho, A.}, title={T}, date={2021-05-01}, doi={https://doi.org/10.1/a\_b}}`,
    'Rho, A. (2021). T. <a href="https://doi.org/10.1/a_b">doi:10.1/a_b</a>',
  ],
  [
    String.raw`@phdthesis{a, author={Rho, A.}, title={<script>}, school={U}, year=1990, abstract={\odd{ $ }}}`,
    "Rho, A. (1990). &#60;script&#62;. PhD thesis. U.",
  ],
  [
    "@incollection{a, author={Rho, A.}, title={T}, editor={Pi, L.}, booktitle={B}, pages={3--4}, publisher={P}, address={X}, year=2000}",
    "Rho, A. (2000). T. In: L. Pi (ed.), <i>B</i>, pp. 3–4. X: P.",
  ],
  ["@misc{a, author={Rho, A.}, title={T}, howpublished={Mimeo}}", "Rho, A. (n.d.). T. Mimeo."],
])("BibTeX is read as its author meant it: %s", async (text, entry) => {
  expect(await listed({ "a.bib": text })).toEqual({ entries: [entry], warnings: [] });
});

test("comments and free text are passed over, and abbreviations reach across files", async () => {
  const files = {
    "a.bib": '@string{dr = "Demographic " # "Research"}',
    "b.bib": `% kept by me@example.org\r\n% @book{old, title={Old}}\r\n@Comment{ @book{no, title={No}} }
Ask you@example.org.\n@article{a, author={Rho, A.}, % an open {\n journal=dr, year=2000}`,
  };
  expect((await listed(files)).entries).toEqual(["Rho, A. (2000). <i>Demographic Research</i>."]);
});

test("what cannot be shown is warned of at its entry", async () => {
  const { warnings } = await listed({ "a.bib": "\n@article{a, title={\\odd}, journal=nosuch}" });
  expect(warnings).toEqual([
    '2: In "a", the journal is the abbreviation nosuch, which is not defined.',
    '2: In "a", the TeX command \\odd is shown as typed.',
  ]);
});

test("CSL comes as JSON, as YAML, or in the front matter", async () => {
  const files = {
    "a.json": '[{"id": 1, "title": "A", "issued": {"date-parts": [["2001"]]}}]',
    "b.yaml": "---\nreferences:\n- {id: b, title: B, issued: 2002-03}\n...",
  };
  const front =
    "bibliography: [a.json, b.yaml]\nreferences: [{id: c, title: T, author: Cee, issued: [{year: 2003}]}]";
  expect((await listed(files, front)).entries).toEqual([
    "A (2001).",
    "B (2002).",
    "Cee (2003). T.",
  ]);
});

test.each([
  ["a.bib", "@book{a, title={A}}\n@book{a, title={B}}", 'a.bib:2: The key "a" is repeated.'],
  ["a.bib", "\n@book{a, title={A}", 'a.bib:2: This is not BibTeX: the entry "a" is not closed.'],
  ["a.bib", "\n\n@book{a, title={A} year=1}", "a.bib:3: This is not BibTeX"],
  ["a.json", '[\n{"id" 1}]', "a.json:2: This is not CSL-JSON"],
  ["a.json", '[{"title": "A"}]', 'Work 1 has no "id"'],
])("a broken %s stops the build at its line", async (name, text, message) => {
  await expect(listed({ [name]: text })).rejects.toThrow(message);
});

test("a file of another format is warned of, and a missing one stops the build", async () => {
  expect((await listed({ "a.ris": "TY  - JOUR" })).warnings).toEqual([
    '2: The bibliography "a.ris" holds no work that can be read.',
  ]);
  await expect(listed({}, "bibliography: a.bib")).rejects.toThrow(
    ':2: There is no bibliography "a.bib".',
  );
});

test("Windows-1252 is read, and another code page is warned of", async () => {
  const inLatin1 = (title) => ({ "a.bib": Buffer.from(`@book{a, title={${title}}}`, "latin1") });
  expect(await listed(inLatin1("Väinö"))).toEqual({ entries: ["Väinö (n.d.)."], warnings: [] });
  expect((await listed(inLatin1("Òèðî"))).warnings).toEqual([
    '1: This is not UTF-8 text, so "Òèð" may be misread.',
  ]);
});
