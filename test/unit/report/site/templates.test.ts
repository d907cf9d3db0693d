import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createRender, templateFolders } from "../../../../src/report/site/templates.js";

const nowhere = path.resolve("no such project");
const [shipped] = templateFolders(nowhere);

test.each([
  ["base.njk", ["title", "head", "navigation", "main", "footer", "charts", "scripts"]],
  ["report.njk", ["title", "main", "header", "body", "scripts"]],
  ["index.njk", ["title", "main", "ways"]],
])("%s keeps the blocks that projects extend", (name, blocks) => {
  const found = readFileSync(path.join(shipped, name), "utf8").match(/(?<=\{% block )\w+/g);
  expect(found).toEqual(expect.arrayContaining(blocks));
});

test("a shipped template is also found under the package's name, and escapes its values", () => {
  const article = { contents: [{ id: '"', level: 2, html: "<i>A</i>" }] };
  const html = createRender(nowhere)("modal-age/partials/contents.njk", { article });
  expect(html).toContain('<a href="#&quot;"><i>A</i></a>');
});

test("a template that fails is the user's error", () => {
  expect(() => createRender(nowhere)("absent.njk", {})).toThrow(
    /^A template failed: .*absent\.njk/,
  );
});
