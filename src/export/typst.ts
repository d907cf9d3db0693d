import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { messageOf } from "../errors.js";
import type { FileMap } from "../files/folder-update.js";
import { warn } from "../warnings.js";
import { findTypstCommand, findTypstPackage, type Compile, type Engine } from "./typst-engines.js";

/** Sets Typst's markup as a PDF. The markup can read only the given files. */
export type Typst = (source: string, files: FileMap) => Uint8Array;

const BEYOND_LATIN_1 = /(?![\0-\xFF])[\p{L}\p{N}\p{P}\p{S}]/gu;

/** Typst draws a box for a letter that no font has. It says so only when asked for PDF/A. */
function lettersLacking(compile: Compile, letters: string[]): string[] {
  if (letters.length === 0) return [];
  try {
    compile(letters.join(" "), "a-2b");
    return [];
  } catch (error) {
    return letters.filter((letter) => messageOf(error).includes(letter));
  }
}

/** Uses only the fonts that we bring if they will do, so that the PDF is the same everywhere. */
function compilerFor(letters: string[], workspace: string, engine: Engine): Compile {
  const withOurs = engine({ workspace, systemFonts: false });
  if (lettersLacking(withOurs, letters).length === 0) return withOurs;

  const withMore = engine({ workspace, systemFonts: true });
  const lacking = lettersLacking(withMore, letters);
  if (lacking.length > 0) {
    warn(`No font on this machine has these characters: ${lacking.slice(0, 20).join(" ")}`, {
      hint: "Install a font for their script, such as one of the Noto family, and export again.",
    });
  }
  return withMore;
}

/** The packaged Typst, whose version is the tested one, or else a recent one on the PATH. */
export async function findTypst(): Promise<Typst | undefined> {
  const engine = (await findTypstPackage()) ?? findTypstCommand();
  if (!engine) return undefined;
  return (source, files) => {
    const workspace = mkdtempSync(path.join(os.tmpdir(), "modal-age-typst-"));
    try {
      for (const [name, content] of files) writeFileSync(path.join(workspace, name), content);
      const texts = [source, ...files.values()].filter((content) => typeof content === "string");
      const letters = new Set(texts.join("").match(BEYOND_LATIN_1));
      return compilerFor([...letters], workspace, engine)(source);
    } finally {
      rmSync(workspace, { recursive: true, force: true });
    }
  };
}
