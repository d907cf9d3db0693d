import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type * as TypstPackage from "@myriaddreamin/typst-ts-node-compiler";
import { messageOf } from "../errors.js";
import type { FileMap } from "../files/folder-update.js";
import { warn } from "../warnings.js";
import { chartFontFiles } from "./chart-font.js";
import { importIfInstalled } from "./optional-package.js";

/** Sets Typst's markup as a PDF. The markup can read only the given files. */
export type Typst = (source: string, files: FileMap) => Uint8Array;

type Compiler = TypstPackage.NodeCompiler;

const BEYOND_LATIN_1 = /(?![\0-\xFF])[\p{L}\p{N}\p{P}\p{S}]/gu;
const SYSTEM_FONT_FOLDERS = [
  "/usr/share/fonts",
  "/usr/local/share/fonts",
  "/System/Library/Fonts",
  "/Library/Fonts",
  "C:\\Windows\\Fonts",
  ...[".fonts", ".local/share/fonts", "Library/Fonts"].map((name) => path.join(os.homedir(), name)),
];

function compile(compiler: Compiler, source: string): TypstPackage.NodeTypstDocument {
  const outcome = compiler.compile({ mainFileContent: source });
  if (outcome.result) return outcome.result;
  const faults = (outcome.takeDiagnostics()?.shortDiagnostics ?? []) as { message: string }[];
  throw new Error(
    `Typst could not set the document: ${faults.map(({ message }) => message).join("; ")}.`,
  );
}

/** Typst draws a box for a letter that no font has. It says so only when asked for PDF/A. */
function lettersLacking(compiler: Compiler, letters: string[]): string[] {
  if (letters.length === 0) return [];
  try {
    compiler.pdf(compile(compiler, letters.join(" ")), {
      pdfStandard: "a-2b",
      creationTimestamp: 0,
    });
    return [];
  } catch (error) {
    return letters.filter((letter) => messageOf(error).includes(letter));
  }
}

/** Uses only the fonts that we bring if they will do, so that the PDF is the same everywhere. */
function compilerFor(
  letters: string[],
  workspace: string,
  { NodeCompiler }: typeof TypstPackage,
): Compiler {
  const ownFonts = { fontBlobs: chartFontFiles() };
  const compiler = NodeCompiler.create({ workspace, fontArgs: [ownFonts] });
  if (lettersLacking(compiler, letters).length === 0) return compiler;

  const fontPaths = SYSTEM_FONT_FOLDERS.filter((folder) => existsSync(folder));
  const withMore = NodeCompiler.create({ workspace, fontArgs: [ownFonts, { fontPaths }] });
  const lacking = lettersLacking(withMore, letters);
  if (lacking.length > 0) {
    warn(`No font on this machine has these characters: ${lacking.slice(0, 20).join(" ")}`, {
      hint: "Install a font for their script, such as one of the Noto family, and export again.",
    });
  }
  return withMore;
}

export async function findTypst(): Promise<Typst | undefined> {
  const found = await importIfInstalled<typeof TypstPackage>(
    "@myriaddreamin/typst-ts-node-compiler",
  );
  if (!found) return undefined;
  return (source, files) => {
    const workspace = mkdtempSync(path.join(os.tmpdir(), "modal-age-typst-"));
    try {
      for (const [name, content] of files) writeFileSync(path.join(workspace, name), content);
      const texts = [source, ...files.values()].filter((content) => typeof content === "string");
      const letters = new Set(texts.join("").match(BEYOND_LATIN_1));
      const compiler = compilerFor([...letters], workspace, found);
      return compiler.pdf(compile(compiler, source));
    } finally {
      rmSync(workspace, { recursive: true, force: true });
    }
  };
}
