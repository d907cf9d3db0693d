import path from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../../support/cli.js";
import {
  bitmapCount,
  manuscriptProject,
  MARKUP_LIKE,
  pdfText,
  wordParts,
} from "../../support/manuscripts.js";
import { describeWith } from "../../support/needs.js";

const { folder, run, read } = manuscriptProject();
const IN_EVERY_FORMAT = [
  "Ages at death in Utopia",
  "Second Author",
  "Institute_One & Co",
  "The mode is 85 years",
  "Figure 2",
  "Table 1",
  "Equation 3",
  "80.2 ≈ 80.0",
  "70.0 ≠ 75.0",
  "Every analysis table was recomputed",
  "An invented article",
  ...MARKUP_LIKE,
];
const lacking = (text) =>
  IN_EVERY_FORMAT.filter((words) => !text.toLowerCase().includes(words.toLowerCase()));
const NEVER = /THE-SECRET|A private remark|lineChart|\{ts\}/;

describeWith(["poppler"], "a PDF", () => {
  test("has the whole report as text, vector charts, and a long table's header on each page", async () => {
    expect(await run("export", "note", "--to", "pdf", "--strict")).toMatchObject({ code: 0 });
    const file = path.join(folder, "exports/note.pdf");
    const text = pdfText(file);
    expect(lacking(text)).toEqual([]);
    expect(text).not.toMatch(NEVER);
    expect(text).toContain("The first note cites");
    expect(text.match(/Exact age +Square/g).length).toBeGreaterThan(1);
    expect(bitmapCount(file)).toBe(0);
  });
});

test("a Word file has real equations, tables, styles, notes and links, and pictures fit for print", async () => {
  expect(await run("export", "note", "--to", "docx", "--strict")).toMatchObject({ code: 0 });
  const { xml, text, pictures } = wordParts(path.join(folder, "exports/note.docx"));
  const document = xml("document");
  const matches = (pattern) => [...document.matchAll(pattern)].map(([, name]) => name);

  expect(lacking(text("document"))).toEqual([]);
  expect(text("document")).not.toMatch(NEVER);
  expect(text("document")).not.toContain("\\widehat");
  expect(text("footnotes")).toContain("The first note cites");
  for (const part of [
    "<m:oMathPara>",
    "<w:tblHeader",
    " SEQ Figure ",
    '"Heading1"',
    '"TableCaption"',
    '"ImageCaption"',
  ]) {
    expect(document).toContain(part);
  }
  expect(matches(/w:anchor="([^"]+)"/g).length).toBeGreaterThan(10);
  expect(matches(/<w:bookmarkStart [^>]*w:name="([^"]+)"/g)).toEqual(
    expect.arrayContaining(matches(/w:anchor="([^"]+)"/g)),
  );
  const widestPicture = Math.max(...pictures.map((png) => png.readUInt32BE(16)));
  expect(widestPicture / 6.25).toBeGreaterThanOrEqual(300);
});

test("Markdown follows --param and --code, and a failed export leaves it whole", async () => {
  const flags = ["export", "note", "--to", "md", "--out", "paper"];
  expect(await run(...flags, "--code", "--param", "mode=90")).toMatchObject({ code: 0 });
  const markdown = read("paper/note.md");
  expect(markdown).toContain("The mode is 90 years");
  expect(markdown).toContain("This is not the published analysis");
  expect(markdown).toContain("lineChart(");
  expect(markdown).toContain("P(A\\vert B)");
  expect(read("paper/figures/fig-deaths.svg")).toContain("5% of A&amp;B_c");
  expect(read("paper/references.bib")).toContain("author = {{Société Imaginaire}}");

  const file = "notebooks/note/notebook.ts";
  writeFiles(folder, { [file]: `${read(file)}\nthrow new Error("Broken.");\n` });
  expect(await run(...flags)).toMatchObject({ code: 1 });
  expect(read("paper/note.md")).toBe(markdown);
});
