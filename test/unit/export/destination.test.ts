import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { destinationOf, writeFolder } from "../../../src/export/destination.js";

const project = mkdtempSync(path.join(os.tmpdir(), "modal-age-"));
afterAll(() => rmSync(project, { recursive: true }));
const at = (...names) => path.join(project, ...names);
const place = (ending, out) => {
  const { folder, fileName } = destinationOf({
    name: "note",
    ending,
    isFolder: ending === "tex",
    project,
    out,
  });
  return path.relative(project, path.join(folder, fileName));
};
const write = (folder, files) =>
  writeFolder({ folder: at(folder), fileName: "note.tex" }, new Map(Object.entries(files)));

test("an export goes under exports/, to the file that --out names, or into its folder", () => {
  expect(place("pdf", undefined)).toBe("exports/note.pdf");
  expect(place("tex", undefined)).toBe("exports/note-tex/note.tex");
  expect(place("tex", at("paper/main.tex"))).toBe("paper/main.tex");
  expect(place("pdf", at("paper"))).toBe("paper/note.pdf");
});

test("--out with another format's ending, or that of a notebook, is refused", () => {
  expect(() => place("pdf", at("a.docx"))).toThrow("neither a folder nor a .pdf file");
  expect(() => place("pdf", at("notebook.ts"))).toThrow("neither a folder nor a .pdf file");
});

test("a second export replaces the first, and removes the figures that are gone", async () => {
  await write("twice", { "note.tex": "1", "figures/old.pdf": "1" });
  await write("twice", { "note.tex": "2", "figures/new.pdf": "2" });
  expect(readFileSync(at("twice/note.tex"), "utf8")).toBe("2");
  expect(existsSync(at("twice/figures/old.pdf"))).toBe(false);
});

test("a file of the user's own is never replaced, and then nothing is written", async () => {
  await write("own", { "note.tex": "1" });
  writeFileSync(at("own/references.bib"), "mine");
  await expect(write("own", { "note.tex": "2", "references.bib": "ours" })).rejects.toThrow(
    "which it did not write",
  );
  expect(
    ["note.tex", "references.bib"].map((name) => readFileSync(at("own", name), "utf8")),
  ).toEqual(["1", "mine"]);
});
