import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import {
  INDEX_EXAMPLE,
  libraryEntries,
  libraryPages,
  unindexed,
} from "../../../scripts/library-doc.js";
import * as library from "../../../src/index.js";
import { transform } from "sucrase";
import { modalAge, repository } from "../../support/cli.js";

const read = (file) => readFileSync(path.join(repository, file), "utf8");
const entries = libraryEntries();
const AsyncFunction = (async () => {}).constructor;

test("the library's pages are those of today's doc comments, and every function is in the index", () => {
  for (const [file, text] of Object.entries(libraryPages(entries))) expect(read(file)).toBe(text);
  expect(unindexed(entries).map(({ name }) => name)).toEqual([]);
  expect(
    entries.filter(({ isType, comment }) => !isType && comment === "").map(({ name }) => name),
  ).toEqual([]);
});

const allExamples = entries.flatMap(({ name, examples }) => examples.map((one) => [name, one]));

test.each([["the index", INDEX_EXAMPLE], ...allExamples])(
  "the example of %s",
  async (_, example) => {
    const code = example
      .replace(/^(```|import ).*/gm, "")
      .replace(/^(.+); \/\/ => (.+)$/gm, "expect($1).toEqual($2);");
    expect(code).toContain("expect(");
    const run = new AsyncFunction(
      "expect",
      ...Object.keys(library),
      `{${transform(code, { transforms: ["typescript"] }).code}\n}`,
    );
    await run(expect, ...Object.values(library));
  },
);

test.each([
  "build",
  "check",
  "serve",
  "export",
  "measure",
  "convert",
  "init",
  "data fetch",
  "data import",
  "data list",
  "kernel install",
])("the page on the command line has every flag of %s", async (command) => {
  const flags =
    (await modalAge([...command.split(" "), "--help"])).stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  const page = read("docs/command-line.md");
  expect([command, ...flags].filter((words) => !page.includes(words))).toEqual([]);
});

/** The anchors that GitHub gives to a page's headings. */
const anchorsIn = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link between the manual's pages leads to a file, and to a heading if it names one", () => {
  const manual = readdirSync(path.join(repository, "docs"), { recursive: true }).map(
    (name) => `docs/${name}`,
  );
  const links = ["README.md", ...manual.filter((name) => name.endsWith(".md"))].flatMap((page) => {
    const prose = read(page).replace(/^(`{3,})[^]*?^\1|`[^`\n]*`/gm, "");
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, to, anchor]) => {
      return { page, file: to === "" ? page : path.join(path.dirname(page), to), anchor };
    });
  });
  const isDead = ({ file, anchor }) =>
    !existsSync(path.join(repository, file)) || (anchor && !anchorsIn(read(file)).includes(anchor));
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(isDead)).toEqual([]);
});
