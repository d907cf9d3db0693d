// The two ways to reach Typst: a package of npm, and the `typst` command.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type * as TypstPackage from "@myriaddreamin/typst-ts-node-compiler";
import { chartFontFiles, chartFontPaths } from "./chart-font.js";
import { importIfInstalled } from "./optional-package.js";
import { isRecentOnPath } from "./programs.js";

/** Sets markup as a PDF, of a standard such as PDF/A if one is named. */
export type Compile = (source: string, standard?: string) => Uint8Array;

/** Gives a compiler that can read only the files of the workspace. */
export type Engine = (setting: { workspace: string; systemFonts: boolean }) => Compile;

const SYSTEM_FONT_FOLDERS = [
  "/usr/share/fonts",
  "/usr/local/share/fonts",
  "/System/Library/Fonts",
  "/Library/Fonts",
  "C:\\Windows\\Fonts",
  ...[".fonts", ".local/share/fonts", "Library/Fonts"].map((name) => path.join(os.homedir(), name)),
];

const failure = (reason: string): Error => new Error(`Typst could not set the document: ${reason}`);

function packagedEngine({ NodeCompiler }: typeof TypstPackage): Engine {
  return ({ workspace, systemFonts }) => {
    const ourFonts = { fontBlobs: chartFontFiles() };
    const fontPaths = SYSTEM_FONT_FOLDERS.filter((folder) => existsSync(folder));
    const fontArgs = systemFonts ? [ourFonts, { fontPaths }] : [ourFonts];
    const compiler = NodeCompiler.create({ workspace, fontArgs });
    return (source, pdfStandard) => {
      const outcome = compiler.compile({ mainFileContent: source });
      if (!outcome.result) {
        const faults = (outcome.takeDiagnostics()?.shortDiagnostics ?? []) as { message: string }[];
        throw failure(`${faults.map(({ message }) => message).join("; ")}.`);
      }
      if (pdfStandard === undefined) return compiler.pdf(outcome.result);
      return compiler.pdf(outcome.result, { pdfStandard, creationTimestamp: 0 });
    };
  };
}

const commandEngine: Engine = ({ workspace, systemFonts }) => {
  const fontFlags = chartFontPaths().flatMap((file) => ["--font-path", path.dirname(file)]);
  if (!systemFonts) fontFlags.push("--ignore-system-fonts");
  return (source, standard) => {
    writeFileSync(path.join(workspace, "main.typ"), source);
    // The long format quotes the source, and so would name letters that are not at fault.
    const flags = [...fontFlags, "--root", ".", "--diagnostic-format", "short"];
    if (standard !== undefined) flags.push("--pdf-standard", standard);
    const { status, stderr } = spawnSync("typst", ["compile", ...flags, "main.typ", "main.pdf"], {
      cwd: workspace,
      encoding: "utf8",
    });
    if (status !== 0) throw failure(stderr.trim());
    return readFileSync(path.join(workspace, "main.pdf"));
  };
};

export async function findTypstPackage(): Promise<Engine | undefined> {
  const found = await importIfInstalled<typeof TypstPackage>(
    "@myriaddreamin/typst-ts-node-compiler",
  );
  return found && packagedEngine(found);
}

export function findTypstCommand(): Engine | undefined {
  return isRecentOnPath("Typst") ? commandEngine : undefined;
}
