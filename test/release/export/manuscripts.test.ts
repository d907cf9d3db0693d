import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { modalAge, scratch, writeFiles } from "../../support/cli.js";
import {
  bitmapCount,
  compileLatex,
  manuscriptProject,
  MARKUP_LIKE,
  pdfText,
  wordParts,
} from "../../support/manuscripts.js";
import { describeWith } from "../../support/needs.js";
import { oneNotebook } from "../../support/project.js";
import { papers } from "../../support/shipped.js";

const UNSETTLED = /undefined references|multiply.defined|Missing character|Overfull \\vbox/;

describeWith(["latex", "poppler"], "the four papers", () => {
  test.each(papers)("%s is exported in all four formats, with the same exhibits", async (name) => {
    const out = scratch();
    for (const to of ["md", "pdf", "docx", "tex"]) {
      const flags = ["--to", to, "--out", path.join(out, to), "--strict"];
      expect(await modalAge(["export", name, ...flags])).toMatchObject({ code: 0 });
    }
    const fileOf = (ending) => path.join(out, ending, `${name}.${ending}`);
    const markdown = readFileSync(fileOf("md"), "utf8").replaceAll("\u00A0", " ");
    const exhibits = markdown
      .match(/(?<=\*\*)(Figure|Table) \S+(?=\*\*)/g)
      .map((exhibit) => exhibit.replaceAll("\\", ""));
    const pictures = [...markdown.matchAll(/\]\((figures\/[^)]+)\)/g)].map(([, file]) => file);
    const latex = compileLatex(fileOf("tex"));
    const word = wordParts(fileOf("docx"));

    expect(exhibits.length).toBeGreaterThan(5);
    expect(pictures.filter((file) => !existsSync(path.join(out, "md", file)))).toEqual([]);
    expect(word.pictures).toHaveLength(pictures.length);
    expect(bitmapCount(fileOf("pdf"))).toBe(0);
    expect(latex.log).not.toMatch(UNSETTLED);
    for (const text of [pdfText(fileOf("pdf")), word.text("document"), latex.text]) {
      expect([...exhibits, "loaded as recorded"].filter((words) => !text.includes(words))).toEqual(
        [],
      );
    }
  });
});

describeWith(["latex", "poppler"], "LaTeX", () => {
  test.each(["pdflatex", "xelatex"])(
    "compiles under %s, and a user's text stays text",
    async (engine) => {
      const { folder, run } = manuscriptProject();
      expect(await run("export", "note", "--to", "tex", "--code", "--strict")).toMatchObject({
        code: 0,
      });
      writeFiles(folder, { "exports/note-tex/secret.txt": "THE-SECRET" });
      const { log, text } = compileLatex(path.join(folder, "exports/note-tex/note.tex"), engine);
      const straight = text.replace(/[“”]/g, '"');

      expect(log).not.toMatch(UNSETTLED);
      expect(text).not.toContain("THE-SECRET");
      expect(
        [...MARKUP_LIKE, "Figure 2", "Equation 3"].filter((words) => !straight.includes(words)),
      ).toEqual([]);
    },
  );
});

test("a Word file takes the styles of a journal's, which it never replaces", async () => {
  const { folder, run, read } = manuscriptProject();
  await run("export", "note", "--to", "docx");
  const { parts, xml } = wordParts(path.join(folder, "exports/note.docx"));
  const styles = xml("styles").replace('<w:sz w:val="16"/>', '<w:sz w:val="77"/>');
  const notebook = "notebooks/note/notebook.ts";
  writeFiles(folder, {
    "notebooks/note/journal.docx": zipSync({ ...parts, "word/styles.xml": strToU8(styles) }),
    [notebook]: read(notebook).replace("// date:", "// reference-doc: journal.docx\n// date:"),
  });
  const exportWith = (...flags) => run("export", "note", "--to", "docx", ...flags);

  expect(await exportWith("--strict")).toMatchObject({ code: 0 });
  expect(wordParts(path.join(folder, "exports/note.docx")).xml("styles")).toContain('w:val="77"');
  expect((await exportWith("--out", "notebooks/note/journal.docx")).stderr).toContain(
    "its own reference document",
  );
  expect((await exportWith("--reference-doc", notebook)).stderr).toContain("is not a .docx file");
});

test("a macro that is defined twice means in each formula what it meant there", async () => {
  const prose =
    "// $\\newcommand{\\k}{\\alpha}$ First $\\k$, $\\renewcommand{\\k}{\\beta}$ then $\\k$.";
  const { run, read } = oneNotebook(`// %% [markdown]\n${prose}\n`);
  expect(await run("export", "one", "--to", "md")).toMatchObject({ code: 0 });
  expect(read("exports/one-md/one.md")).toMatch(/First \$`\\alpha`\$, +then \$`\\beta`\$/);
});

test("a character that no font has is warned of, and stops a strict export", async () => {
  const { folder, run } = oneNotebook("// %% [markdown]\n// An old letter: \u{1E290}\n");
  const { code, stderr } = await run("export", "one", "--to", "pdf", "--strict");
  expect(code).not.toBe(0);
  expect(stderr).toContain("No font on this machine has these characters: \u{1E290}");
  expect(existsSync(path.join(folder, "exports"))).toBe(false);
});
