import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { project } from "./project.js";

/** Labels of the sample manuscript that a format could take for its own markup. */
export const MARKUP_LIKE = ["\\input{secret.txt}", '#read("secret.txt")', "5% of A&B_c"];

/** A project with one notebook, `note`, that has some of all that a manuscript can hold. */
export function manuscriptProject() {
  const made = project({});
  cpSync(fileURLToPath(new URL("manuscript", import.meta.url)), made.folder, { recursive: true });
  return made;
}

export const pdfText = (file) =>
  execFileSync("pdftotext", ["-layout", file, "-"], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  }).replaceAll("\u00A0", " ");

/** How many bitmaps a PDF holds. */
export const bitmapCount = (file) =>
  execFileSync("pdfimages", ["-list", file], { encoding: "utf8" }).trim().split("\n").length - 2;

export function wordParts(file) {
  const parts = unzipSync(readFileSync(file));
  const xml = (name) => strFromU8(parts[`word/${name}.xml`]);
  const text = (name) =>
    xml(name)
      .replace(/<[^>]*>/g, "")
      .replaceAll("&quot;", '"')
      .replaceAll("&amp;", "&")
      .replaceAll("\u00A0", " ");
  const pictures = Object.keys(parts).filter((name) => name.startsWith("word/media/"));
  return { parts, xml, text, pictures: pictures.map((name) => Buffer.from(parts[name])) };
}

/** Compiles a LaTeX file until its references are settled, and gives the log and the PDF's text. */
export function compileLatex(file, engine = "pdflatex") {
  const options = { cwd: path.dirname(file), stdio: "pipe" as const };
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  execFileSync(engine, [...flags, path.basename(file)], options);
  execFileSync(engine, [...flags, path.basename(file)], options);
  return {
    log: readFileSync(file.replace(/tex$/, "log"), "utf8"),
    text: pdfText(file.replace(/tex$/, "pdf")),
  };
}
