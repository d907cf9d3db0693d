import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync, existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { FileMap } from "../files/folder-update.js";
import { importIfInstalled } from "./optional-package.js";
import { isRecentOnPath } from "./programs.js";

/** Options as in one of Pandoc's defaults files. */
export type PandocOptions = Record<string, unknown>;

/** An entry of Pandoc's log. */
export interface PandocMessage {
  type: string;
  verbosity: string;
  pretty?: string;
  /** The formula, where the message is about one. */
  contents?: string;
}

export interface Converted {
  bytes: Uint8Array;
  text: string;
  messages: PandocMessage[];
}

/** Converts a document, which can read only the given files. */
export type Pandoc = (options: PandocOptions, input: string, files?: FileMap) => Promise<Converted>;

interface PandocWasm {
  convert: (
    options: PandocOptions,
    input: string,
    files: Record<string, Blob>,
  ) => Promise<{
    stderr: string;
    warnings: PandocMessage[];
    files: Record<string, Blob | undefined>;
  }>;
}

const OUTPUT = "converted";

function converted(bytes: Uint8Array, messages: PandocMessage[]): Converted {
  const warnings = messages.filter(({ verbosity }) => verbosity !== "INFO");
  return { bytes, text: new TextDecoder().decode(bytes), messages: warnings };
}

function fromPackage({ convert }: PandocWasm): Pandoc {
  return async (options, input, files = new Map()) => {
    const blobs = [...files].map(([name, content]): [string, Blob] => [
      name,
      new Blob([content as BlobPart]),
    ]);
    const result = await convert(
      { ...options, "output-file": OUTPUT },
      input,
      Object.fromEntries(blobs),
    );
    const output = result.files[OUTPUT];
    if (!output) throw new Error(`Pandoc wrote nothing. ${result.stderr}`);
    return converted(new Uint8Array(await output.arrayBuffer()), result.warnings);
  };
}

const fromPath: Pandoc = (options, input, files = new Map()) => {
  const cwd = mkdtempSync(path.join(os.tmpdir(), "modal-age-pandoc-"));
  try {
    for (const [name, content] of files) writeFileSync(path.join(cwd, name), content);
    const defaults = { ...options, "output-file": OUTPUT, "log-file": "log.json" };
    writeFileSync(path.join(cwd, "defaults.yaml"), JSON.stringify(defaults));
    execFileSync("pandoc", ["--defaults", "defaults.yaml"], { cwd, input, stdio: "pipe" });
    const logFile = path.join(cwd, "log.json");
    const log = existsSync(logFile) ? readFileSync(logFile, "utf8") : "[]";
    const bytes = readFileSync(path.join(cwd, OUTPUT));
    return Promise.resolve(converted(bytes, JSON.parse(log) as PandocMessage[]));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
};

/** The packaged Pandoc, whose version is the tested one, or else a recent one on the PATH. */
export async function findPandoc(): Promise<Pandoc | undefined> {
  const packaged = await importIfInstalled<PandocWasm>("pandoc-wasm");
  if (packaged) return fromPackage(packaged);
  return isRecentOnPath("Pandoc") ? fromPath : undefined;
}
