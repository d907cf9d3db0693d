import { expect, test } from "vitest";
import { blankComments, withoutComments } from "../../../src/notebook/prose-comments.js";

test.each([
  ["a <!-- bc --> d", "a <!--    --> d"],
  ["<!-- a\n\nlonger b -->", "<!---->\n<!---->\n<!--     -->"],
  ["<!-- `a -->`b`", "<!--    -->`b`"],
  ["<!--\n```\n-->\n<!-- a -->", "<!---->\n<!---->\n<!---->\n<!--   -->"],
  ["a <!-- not closed", "a <!--        -->"],
  ["```{=html}\n<!-- a -->\n```", "```{=html}\n<!--   -->\n```"],
  ["[//]: # (a remark)", "[//]: #"],
])("the comments of %j are emptied, and no line moves", (source, blanked) => {
  expect(blankComments(source)).toBe(blanked);
});

test.each([
  "`<!-- a -->`",
  "```html\n<!-- a -->\n```",
  "> ~~~\n> <!-- a -->\n> ~~~",
  "\\<!-- a -->",
])("%j holds no comment", (source) => {
  expect(blankComments(source)).toBe(source);
});

test("only prose loses its comments", () => {
  const cells = ["markdown", "code"].map((kind) => ({ kind, source: "<!--a-->" }));
  expect(withoutComments({ cells }).cells.map(({ source }) => source)).toEqual([
    "<!-- -->",
    "<!--a-->",
  ]);
});
