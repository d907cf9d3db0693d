import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { libraryEntries, libraryPage } from "../../../scripts/library-doc.js";
import * as library from "../../../src/index.js";
import { transform } from "sucrase";
import { modalAge, repository } from "../../support/cli.js";

const read = (file) => readFileSync(path.join(repository, file), "utf8");
const entries = libraryEntries();
const AsyncFunction = (async () => {}).constructor;

test("the library's page is that of today's doc comments, and every function has one", () => {
  expect(read("docs/library.md")).toBe(libraryPage(entries));
  expect(
    entries.filter(({ isType, comment }) => !isType && comment === "").map(({ name }) => name),
  ).toEqual([]);
});

test.each(entries.flatMap(({ name, examples }) => examples.map((example) => [name, example])))(
  "the example of %s",
  async (_, example) => {
    const code = example
      .replace(/^```.*/gm, "")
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

test("every link between the manual's pages leads to a file", () => {
  const pages = [
    "README.md",
    ...readdirSync(path.join(repository, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) =>
      path.join(repository, path.dirname(page), link),
    ),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((link) => !existsSync(link))).toEqual([]);
});
