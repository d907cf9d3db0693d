import { expect, test } from "vitest";
import { readByline } from "../../../../src/report/article/authors.js";
import { warningsOf } from "../../warned.js";

const byline = (frontMatter) => readByline({ file: "a.ts", frontMatter });

test.each([
  [{ author: "A" }, ["A"]],
  [{ author: ["A", { name: "B", degrees: "PhD" }] }, ["A", "B, PhD"]],
  [{ authors: { name: { given: "A", "non-dropping-particle": "de", family: "B" } } }, ["A de B"]],
  [{}, []],
])("%j names its authors", (frontMatter, names) => {
  expect(byline(frontMatter).authors.map(({ name }) => name)).toEqual(names);
});

test("an affiliation is listed once, whether it is repeated or referred to", () => {
  const { authors, affiliations } = byline({
    author: [
      { name: "A", affiliation: ["X", { ref: "y" }] },
      { name: "B", affiliations: [{ name: "X" }] },
    ],
    affiliations: [{ id: "y", name: "Y", department: "D", city: "C" }],
  });
  expect(affiliations).toEqual(["X", "D, Y, C"]);
  expect(authors.map((author) => author.affiliations)).toEqual([[1, 2], [1]]);
});

test("contacts become web addresses, never scripts, and attributes become notes", () => {
  const author = {
    name: "A",
    url: "javascript:x",
    orcid: "0000-1",
    corresponding: true,
    roles: ["a", { b: "lead" }],
  };
  expect(byline({ author }).authors[0]).toMatchObject({
    url: "https://javascript:x",
    orcid: "https://orcid.org/0000-1",
    notes: ["Corresponding author", "Roles: a, b (lead)"],
  });
});

test("a field that is not shown and an unknown affiliation are warned of", () => {
  const warnings = warningsOf(() =>
    byline({ author: { name: "A", emial: "a", affiliation: { ref: "z" } } }),
  );
  expect(warnings.map(({ problem }) => problem)).toEqual([
    'No affiliation has the id "z".',
    'The "emial" of A is not shown.',
  ]);
});

test("an author without a name is an error", () => {
  expect(() => byline({ author: [{ email: "a" }] })).toThrow(
    'the author {"email":"a"} has no name',
  );
});
